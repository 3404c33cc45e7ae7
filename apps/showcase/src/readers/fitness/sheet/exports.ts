import type { KnownExport } from '../../table/known-export.js';
import type { Rank } from '../duplicates/rank.js';
import type { Field } from './format.js';

export interface StepsExport extends KnownExport<Field> {
  /** What a row stands for, where a small file might not show it. Of a source's rows for one day, the highest counts. */
  readonly rowIs?: 'a minute' | 'a day';
  /** Whether times that name no zone are in UTC. */
  readonly isInUtc?: boolean;
  /** For the columns whose headers name none. */
  readonly units?: Readonly<Partial<Record<Field, string>>>;
  readonly rank?: Rank;
  /** The source that is the app's own sum of the others, and so counts alone. */
  readonly mergedSource?: string;
  /** See `Part`. */
  readonly isFallback?: boolean;
}

const SAMSUNG_BOOKKEEPING = /^(deviceuuid|datauuid|createtime|updatetime|sourcetype)$/;

export const STEPS_EXPORTS: readonly StepsExport[] = [
  { name: "Fitbit's account export", signature: ['date', 'steps', 'minutes sedentary'] },
  { name: "Fitbit's daily table", signature: ['id', 'activity date', 'total steps'] },
  { name: "Google Fit's daily metrics", signature: ['date', 'step count', 'move minutes count'] },
  {
    name: "Google Health's steps",
    signature: ['timestamp', 'steps', 'data source'],
    rowIs: 'a minute',
    // A tracker goes by its model or its code name, such as "Radiance". Only the others can be told.
    rank: (name) => (/phone|mobile|health ?(connect|kit)|\bapp\b/i.test(name) ? 1 : 0),
    isFallback: true,
  },
  {
    name: "Samsung Health's daily trend",
    signature: ['day time', 'count', SAMSUNG_BOOKKEEPING],
    headers: { date: ['day time'], steps: ['count'], source: ['source type', 'deviceuuid'] },
    rowIs: 'a day',
    mergedSource: '-2',
  },
  {
    name: "Samsung Health's day summary",
    signature: ['day time', 'step count', SAMSUNG_BOOKKEEPING],
    headers: { date: ['day time'], source: ['deviceuuid'], 'active-minutes': ['active time'] },
    rowIs: 'a day',
    units: { 'active-minutes': 'ms' },
    isFallback: true,
  },
  {
    name: "Samsung Health's step counts",
    signature: ['com.samsung.health.step_count.count'],
    headers: {
      date: ['com.samsung.health.step_count.start_time'],
      steps: ['com.samsung.health.step_count.count'],
      'utc-offset': ['com.samsung.health.step_count.time_offset', 'time offset'],
      calories: ['com.samsung.health.step_count.calorie'],
      source: ['com.samsung.health.step_count.deviceuuid'],
    },
    rowIs: 'a minute',
    isInUtc: true,
    isFallback: true,
  },
];

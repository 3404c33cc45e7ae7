import type { Figure } from '../../../scenarios/fitness/day.js';
import { quoted } from '../../../scenarios/wording.js';
import type { Attribute } from '../../text/xml.js';
import { DAY_SECONDS } from '../calendar.js';
import { KCAL_PER_KJ } from '../figures.js';
import type { Sample } from '../duplicates/samples.js';
import type { MomentReader } from './moment.js';

const LONGEST_RECORD_DAYS = 10_000;
const LARGEST_VALUE = 1e9;

export interface RecordType {
  readonly figure: Figure;
  /** What each unit is worth. A record that names none is in steps, minutes or kilocalories. */
  readonly units: ReadonlyMap<string, number>;
}

export const RECORD_TYPES: ReadonlyMap<string, RecordType> = new Map([
  recordType('StepCount', 'steps', { count: 1 }),
  recordType('AppleExerciseTime', 'activeMinutes', { min: 1, s: 1 / 60, hr: 60 }),
  // HealthKit's Cal is the kilocalorie, and its cal the small calorie.
  recordType('ActiveEnergyBurned', 'calories', {
    kcal: 1,
    Cal: 1,
    cal: 1 / 1000,
    kJ: KCAL_PER_KJ,
    J: KCAL_PER_KJ / 1000,
  }),
]);

function recordType(name: string, figure: Figure, units: Record<string, number>): [string, RecordType] {
  return [`HKQuantityTypeIdentifier${name}`, { figure, units: new Map(Object.entries(units)) }];
}

/** A `Record` as a sample, or else the words for what is wrong with it. */
export function sampleOf(
  attribute: Attribute,
  { units }: RecordType,
  momentOf: MomentReader,
): Sample | string {
  const startDate = attribute('startDate') ?? '';
  const endDate = attribute('endDate') ?? startDate;
  const value = attribute('value') ?? '';
  const unit = attribute('unit');
  const start = momentOf(startDate);
  const end = momentOf(endDate);
  if (!start) return `startDate ${quoted(startDate)} is not a date and time`;
  if (!end) return `endDate ${quoted(endDate)} is not a date and time`;
  const endSeconds = (end.day - start.day) * DAY_SECONDS + end.seconds;
  if (endSeconds < start.seconds) return `endDate ${quoted(endDate)} is before the startDate`;
  if (end.day - start.day > LONGEST_RECORD_DAYS)
    return `endDate ${quoted(endDate)} is decades after the startDate`;

  const worth = unit === undefined ? 1 : units.get(unit);
  if (!worth) return `unit ${quoted(unit ?? '')} is none of ${[...units.keys()].join(', ')}`;
  if (!/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value)) return `value ${quoted(value)} is not a number`;
  const amount = Number(value) * worth;
  if (amount < 0) return `value ${quoted(value)} is negative`;
  if (amount > LARGEST_VALUE) return `value ${quoted(value)} is too large to be right`;
  return { day: start.day, start: start.seconds, end: endSeconds, value: amount };
}

import { win32 } from 'node:path';
import { UserError } from '../../../errors.js';
import { quoted } from '../../../scenarios/wording.js';
import { warnLeftOut } from '../../options.js';
import { readingOf, type Text } from '../../text/text.js';
import { DAY_SECONDS, dayNumber } from '../calendar.js';
import { warnAddedUp } from '../duplicates/rows.js';
import type { Measure } from '../figures.js';
import type { DaysOptions } from '../options.js';
import type { Part } from '../part.js';
import { remembered } from '../remembered.js';
import { parseDate } from '../sheet/date-spelling.js';
import { splitTime } from '../time-of-day.js';
import type { JsonFormat } from './format.js';
import { forEachItem } from './items.js';
import { DailySums } from './daily-sums.js';

const FORMAT = "Fitbit's JSON";
const OPENING = /^\s*\[(?=\s*(\]|\{\s*"(dateTime|value)"))/;

/** All of Fitbit's files look alike: only the name, such as `steps-2026-03-14.json`, says what one measures. */
const MEASURES: readonly (readonly [RegExp, Measure])[] = [
  [/^calories/i, 'calories'],
  [/^moderately_active_minutes/i, 'fairlyActiveMinutes'],
  [/^very_active_minutes/i, 'veryActiveMinutes'],
  [/steps/i, 'steps'],
];
const OTHER_MEASURE = /distance|altitude|floors|heart_rate|_minutes|vo2_max|swim_lengths/i;

/** `[{ "dateTime": "03/14/26 11:00:00", "value": "120" }]`, in Takeout's `Global Export Data`. */
export const FITBIT_JSON: JsonFormat = {
  opening: OPENING,
  isNamed: (name) => /\.json$/i.test(name) && measureNamed(name) !== undefined,
  isWanted: OPENING,
  read,
};

async function read(text: Text, options: DaysOptions): Promise<Part> {
  const { name } = text;
  const measure = measureOf(name, options);
  // Steps are dated in UTC, unless they are whole days'. Calories and minutes go by the wearer's clock.
  const isInUtc = measure === 'steps' && /[ T](?!00:00:00)\d\d?:\d\d/.test(text.preview);
  const sums = new DailySums(name, measure, isInUtc ? options.timeZone : undefined);
  const momentOf = momentReader();

  const leftOut: number[] = [];
  const addedUp: number[] = [];
  let previous: { moment?: number; value?: unknown } = {};
  await forEachItem(text, OPENING, ({ dateTime, value }, record) => {
    const moment = typeof dateTime === 'string' ? momentOf(dateTime) : NaN;
    if (Number.isNaN(moment)) throw sums.fault(record, 'dateTime', dateTime, 'is not like 03/31/26 23:59:00');
    const isDuplicate = moment === previous.moment && value === previous.value;
    if (moment === previous.moment) (isDuplicate ? leftOut : addedUp).push(record);
    if (!isDuplicate) sums.add(record, moment, value);
    previous = { moment, value };
  });

  warnLeftOut(options.warn, name, leftOut, 'repeating the one before', 'record');
  warnAddedUp(options.warn, name, addedUp, 'record');
  options.onRead?.(readingOf(text, FORMAT));
  return { ...sums.toPart(FORMAT), isInUtc };
}

function measureNamed(fileName: string): Measure | undefined {
  return MEASURES.find(([pattern]) => pattern.test(fileName))?.[1];
}

function measureOf(path: string, { warn }: DaysOptions): Measure {
  const fileName = win32.basename(path);
  const measure = measureNamed(fileName);
  if (measure) return measure;
  if (OTHER_MEASURE.test(fileName)) {
    throw new UserError(
      `${path} is Fitbit's, but holds no steps. Give the steps-….json files, or their folder.`,
    );
  }
  warn(
    `Took the values in ${quoted(fileName)} for steps. Fitbit's files say what they measure only in their names.`,
  );
  return 'steps';
}

/** Seconds since 1970, or NaN. Ten years of minutes have few dates, and fewer times of day. */
function momentReader(): (text: string) => number {
  const dayOf = remembered((date) => dayNumber(parseDate(date).mdy ?? ''));
  const secondsOf = remembered((clock) => {
    const { rest, time = { seconds: 0 } } = splitTime(clock);
    return rest.trim() === '' ? time.seconds - (time.offset ?? 0) : NaN;
  });
  return (text) => {
    const gap = text.search(/[ T]|$/);
    return dayOf(text.slice(0, gap)) * DAY_SECONDS + secondsOf(text.slice(gap + 1));
  };
}

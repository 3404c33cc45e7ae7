import { UserError } from '../../../errors.js';
import { readingOf, type Text } from '../../text/text.js';
import type { DaysOptions } from '../options.js';
import type { Part } from '../part.js';
import type { JsonFormat } from './format.js';
import { forEachItem } from './items.js';
import { DailySums } from './daily-sums.js';

const FORMAT = "Google Fit's JSON";
const OPENING = /^\s*\{\s*"Data Source"\s*:\s*"([^"]*)"\s*,\s*"Data Points"\s*:\s*\[/;
const STEPS = 'com.google.step_count.delta';
/** In seconds since 1970: from 2001 to 2286. */
const [EARLIEST, LATEST] = [1e9, 1e10];

type FitValue =
  readonly ({ readonly value?: { readonly intVal?: unknown } | null } | null)[] | null | undefined;

/** A stream of points, in Takeout's `Fit/All Data`. */
export const GOOGLE_FIT_JSON: JsonFormat = {
  opening: OPENING,
  isNamed: (name) => name.startsWith(`derived_${STEPS}`) && name.endsWith('.json'),
  // Of the dozens of streams, the one that the app shows. Their file names are cut off before they differ.
  isWanted: /^\s*\{\s*"Data Source"\s*:\s*"[^"]*estimated_steps"/,
  read,
};

async function read(text: Text, options: DaysOptions): Promise<Part> {
  if (!OPENING.exec(text.preview)?.[1]?.includes(STEPS)) {
    throw new UserError(
      `${text.name} is Google Fit's, but holds no steps. Give the whole folder, or the zip.`,
    );
  }
  const sums = new DailySums(text.name, 'steps', options.timeZone);
  await forEachItem(text, OPENING, ({ startTimeNanos, fitValue }, record) => {
    const moment = Number(startTimeNanos) / 1e9;
    if (!(moment >= EARLIEST && moment < LATEST)) {
      throw sums.fault(record, 'startTimeNanos', startTimeNanos, 'is not a time in nanoseconds');
    }
    sums.add(record, moment, (fitValue as FitValue)?.[0]?.value?.intVal);
  });
  options.onRead?.(readingOf(text, FORMAT));
  return { ...sums.toPart(FORMAT), isInUtc: true, isFallback: true };
}

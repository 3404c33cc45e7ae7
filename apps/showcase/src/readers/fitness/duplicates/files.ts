import { seq } from '@patterns/iterator';
import type { Day } from '../../../scenarios/fitness/day.js';
import { toDay, type Measure, type Sums } from '../figures.js';
import type { Part } from '../part.js';

export interface History {
  /** Oldest first, as are the lists of dates. */
  readonly days: readonly Day[];
  /** The dates that have only minutes or calories. */
  readonly stepless: readonly string[];
  /** The dates for which the files give different steps. */
  readonly disputed: readonly string[];
  /** The files whose steps were taken for some day. */
  readonly counted: readonly Part[];
}

/** A day's total of one measure: from one file, or from several that each hold a different stretch of the day. */
interface DayTotal {
  readonly parts: [Part, ...Part[]];
  sum: number;
}

/** Makes one history of several files. A day that two of them hold counts once. */
export function reconcileFiles(parts: readonly Part[]): History {
  const byDate = seq(parts)
    .flatMap((part) => part.totals.map((total) => ({ ...total, part })))
    .groupBy(({ date }) => date);

  const days: Day[] = [];
  const stepless: string[] = [];
  const disputed: string[] = [];
  const counted = new Set<Part>();
  for (const [date, files] of [...byDate].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [best, ...others] = rankedTotals('steps', files);
    // A day's figures come from the app that gave its steps, if it has them: apps mean different things by calories.
    const day = toDay(date, (measure) => {
      const totals = rankedTotals(measure, files);
      return (totals.find((total) => total.parts[0].format === best?.parts[0].format) ?? totals[0])?.sum;
    });
    if (!best || !day) {
      stepless.push(date);
      continue;
    }
    days.push(day);
    for (const part of best.parts) counted.add(part);
    if (others.some(({ sum }) => Math.round(sum) !== day.steps)) disputed.push(date);
  }
  return { days, stepless, disputed, counted: [...counted] };
}

/** Best first. The highest wins among equals, since an older export has only the beginning of its last day. */
function rankedTotals(measure: Measure, files: readonly { part: Part; sums: Sums }[]): DayTotal[] {
  const measured = files.flatMap(({ part, sums: { [measure]: sum } }) =>
    sum === undefined ? [] : { part, sum },
  );
  const totals: DayTotal[] = [];
  for (const { part, sum } of measured.sort((a, b) => b.sum - a.sum)) {
    const continued = totals.find(({ parts }) => parts.every((other) => continues(part, other)));
    if (continued) {
      continued.parts.push(part);
      continued.sum += sum;
    } else {
      totals.push({ parts: [part], sum });
    }
  }
  return totals.sort((a, b) => rankOf(a) - rankOf(b) || b.sum - a.sum);
}

/**
 * Files are cut by the month in UTC, and so in the middle of someone's day. Two that run side by side are
 * two devices', even on a day when their times happen to differ.
 */
function continues(a: Part, b: Part): boolean {
  if (a.format !== b.format || !a.span || !b.span) return false;
  return a.span[1] <= b.span[0] || b.span[1] <= a.span[0];
}

/** A tracker that lay in a drawer exports zeros, which must not hide what a phone counted. */
function rankOf({ parts, sum }: DayTotal): number {
  return parts[0].isFallback || sum === 0 ? 1 : 0;
}

import { UserError } from '../../../errors.js';
import { FIGURES, type Figure } from '../../../scenarios/fitness/day.js';
import { dateOfDay } from '../calendar.js';
import { isChosenSource } from '../chosen-source.js';
import type { Sums } from '../figures.js';
import type { DaysOptions } from '../options.js';
import type { DaysTable } from '../sheet/format.js';
import type { Tallied } from '../sheet/tally-rows.js';
import type { Tally } from '../sheet/tally.js';
import { sheetRank } from './rank.js';
import { MOST_SOURCES, reconcileFigures, Sources, type Reconciled } from './sources.js';

/** Devices cut a walk into different stretches, of up to an hour, and a row without an end does not say how. */
const REACH_SECONDS = 30 * 60;

/** Of whole days the best source's total counts. Stretches of a day are reconciled as samples. */
export function reconcileSheet(
  table: DaysTable,
  tallied: Tallied,
  options: DaysOptions,
): Reconciled<string, Sums> {
  const { rank = sheetRank, mergedSource } = table.known ?? {};
  const rankOf = ({ source, steps }: Tally): number => {
    if (source === mergedSource) return -1;
    return steps > 0 ? rank(source) : Number.MAX_SAFE_INTEGER;
  };

  const totals = new Map<string, Sums>();
  const overlapped = new Set<string>();
  const sampledDates = new Set<string>();
  for (const [date, bySource] of tallied.byDate) {
    const ranked = [...bySource.values()]
      .filter(({ source }) => isChosenSource(source, options))
      .sort((a, b) => rankOf(a) - rankOf(b) || b.steps - a.steps);
    const [best, ...others] = ranked;
    if (!best) continue;

    const bestSum = (figure: Figure): number | undefined =>
      ranked.map(({ sums }) => sums[figure]).find((sum) => sum !== undefined);
    totals.set(date, Object.fromEntries(FIGURES.map((figure) => [figure, bestSum(figure)])));
    if (others.length === 0 || best.source === mergedSource) continue;
    if (tallied.isByTime && ranked.every((tally) => tally.hasClockTimes)) sampledDates.add(date);
    else for (const { source, steps } of others) if (steps > 0) overlapped.add(source);
  }

  const sources = samplesOn(sampledDates, table.name, tallied);
  const reachSeconds = table.headers.end === undefined ? REACH_SECONDS : 0;
  const sampled = reconcileFigures((figure) => sources.of(figure), { rank, reachSeconds });
  for (const [day, sums] of sampled.totals) Object.assign(totals.get(dateOfDay(day)) ?? {}, sums);
  return { totals, overlapped: [...overlapped, ...sampled.overlapped] };
}

function samplesOn(dates: ReadonlySet<string>, file: string, { rows, clock }: Tallied): Sources {
  const sources = new Sources();
  if (dates.size === 0) return sources;
  for (const { row, day, time, source, figures } of rows.filter(({ date }) => dates.has(date))) {
    const start = Number(time);
    const end = start + clock.durationOf(row);
    for (const figure of FIGURES) {
      const value = figures[figure];
      // A watch on its charger writes zeros, which must not cover what the phone counted.
      if (value && sources.add(figure, source, { day, start, end, value }) > MOST_SOURCES) {
        throw new UserError(`${file} is over the limit of ${MOST_SOURCES} sources.`);
      }
    }
  }
  return sources;
}

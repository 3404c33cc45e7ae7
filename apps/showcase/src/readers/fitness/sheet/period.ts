import { seq } from '@patterns/iterator';
import { UserError } from '../../../errors.js';
import { daysBetween } from '../../../scenarios/fitness/day.js';
import type { Warn } from '../../../scenarios/reading/notice.js';
import type { Total } from '../part.js';

/** Few people walk this far on an average day, and most do in a week. */
const MORE_THAN_DAILY_STEPS = 30_000;

/** Totals are often dated by their first or last day, which gives them away only by their spacing and size. */
export function checkPeriod(name: string, days: readonly Total[], warn: Warn): void {
  if (days.length < 2) return;
  const gaps = seq(days.map(({ date }) => date).sort())
    .windows(2)
    .map(([from = '', to = '']) => daysBetween(from, to));
  const period = gaps.every((gap) => gap >= 28) ? 'monthly' : gaps.every((gap) => gap % 7 === 0) && 'weekly';
  if (!period) return;

  const average = days.reduce((sum, { sums }) => sum + (sums.steps ?? 0), 0) / days.length;
  if (average >= MORE_THAN_DAILY_STEPS) {
    throw new UserError(`${name} holds ${period} totals, not days. Export a row for each day.`);
  }
  // Two dates may be that far apart by chance.
  if (days.length === 2) return;
  // So are the first twelve days of a month, read with the month first.
  const hint = period === 'monthly' ? ' Are day and month the right way round?' : '';
  warn(`${name}: the rows are read as single days, but are spaced like ${period} totals.${hint}`);
}

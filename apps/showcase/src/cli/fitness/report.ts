import { spanText } from '../../scenarios/fitness/day.js';
import { goalDates, longestStreak, type GoalDay } from '../../scenarios/fitness/goals.js';
import { counted, numberText } from '../../scenarios/wording.js';
import type { Report } from '../shell/output.js';
import { colors } from '../shell/terminal.js';
import { chartLines } from './chart.js';

/** The JSON fields that `fitness` and `history` share. */
export function daysJson(person: string, days: readonly GoalDay[]): Report['json'] {
  const dates = goalDates(days);
  return { person, days, goalDays: dates.length, longestStreak: longestStreak(dates) };
}

/** The chart, the goal days and the longest streak, for at least one day. */
export function* daysLines(days: readonly GoalDay[]): Generator<string> {
  yield* chartLines(days, process.stdout.isTTY ? process.stdout.columns : 80);
  yield '';

  const dates = goalDates(days);
  const [goal = 0, ...otherGoals] = new Set(days.map((day) => day.goal));
  const which = otherGoals.length === 0 ? `Goal of ${counted(goal, 'step')}` : "The day's goal";
  yield `${which} reached on ${colors.bold(numberText(dates.length))} of ${counted(days.length, 'day')}.`;

  const streak = longestStreak(dates);
  if (streak) {
    const when = spanText([streak.from, streak.to]);
    yield `Longest streak: ${colors.bold(counted(streak.days, 'day'))}, ${when}.`;
  }
}

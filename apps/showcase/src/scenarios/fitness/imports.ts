import { FIGURES, type Day, type Figure } from './day.js';
import type { GoalDay } from './goals.js';

/** How many of a person's latest imports can be undone. */
export const UNDOABLE_IMPORTS = 20;

/** One run of `fitness`, or one replay of a file on the page. */
export interface Import {
  readonly id: number;
  /** When its first day was saved, as an ISO time in UTC. */
  readonly at: string;
  readonly files: readonly string[];
  /** How many days it holds. */
  readonly days: number;
  /** How many of those were saved already, and got another figure or goal. */
  readonly changed: number;
}

/** What undoing an import did to the history, by date. */
export interface Undone {
  readonly undone: Import;
  /** No other import has these days. */
  readonly removed: readonly string[];
  /** These have their earlier figures or goal again. */
  readonly restored: readonly string[];
}

/** The saved days that an import touches, each as it was before. */
export interface Overlap {
  readonly before: readonly GoalDay[];
  /** Those that get another figure or goal. */
  readonly changed: readonly GoalDay[];
  /** Those of which a figure is lost. */
  readonly replaced: readonly GoalDay[];
  readonly withOtherGoal: readonly GoalDay[];
}

/** What saving `days` with `goal` does to the `saved` ones. A figure that a new day lacks erases nothing. */
export function overlapOf(saved: readonly GoalDay[], days: readonly Day[], goal: number): Overlap {
  const incoming = new Map(days.map((day) => [day.date, day]));
  const otherFigures = (old: Day): Figure[] =>
    FIGURES.filter((figure) => (incoming.get(old.date)?.[figure] ?? old[figure]) !== old[figure]);
  const before = saved.filter(({ date }) => incoming.has(date));
  return {
    before,
    changed: before.filter((old) => old.goal !== goal || otherFigures(old).length > 0),
    replaced: before.filter((old) => otherFigures(old).some((figure) => old[figure] !== null)),
    withOtherGoal: before.filter((old) => old.goal !== goal),
  };
}

// `entries` holds each day as each import gave it, in the order of saving. `days` is what replaying them comes to,
// so saving, undoing and forgetting all change the entries, and then replay the dates that they touched.

import { DEFAULT_PERSON, type Day } from '../scenarios/fitness/day.js';
import { withGoal, type GoalDay } from '../scenarios/fitness/goals.js';
import type { Database } from './database.js';

const ON_DATES = 'person = ? AND date IN (SELECT value FROM json_each(?))';

/** Oldest first: all of a person's days, or those on `dates`. */
export function loggedDays(database: Database, person: string, dates?: readonly string[]): GoalDay[] {
  const [where, ...values] = dates ? [ON_DATES, person, JSON.stringify(dates)] : ['person = ?', person];
  return database
    .all<Day & { goal: number }>(
      `SELECT date, steps, active_minutes AS activeMinutes, calories, goal FROM days WHERE ${where} ORDER BY date`,
      ...values,
    )
    .map((day) => withGoal(day, day.goal));
}

export function countDays(database: Database, person: string): number {
  return (
    database.all<{ days: number }>('SELECT count(*) AS days FROM days WHERE person = ?', person)[0]?.days ?? 0
  );
}

export function loggedPeople(database: Database): string[] {
  return database
    .all<{ person: string }>('SELECT DISTINCT person FROM days ORDER BY person')
    .map(({ person }) => person);
}

/** Whose days to show when nobody is named: the only person in the log, or else the default one. */
export function usualPerson([only, ...others]: readonly string[]): string {
  return only !== undefined && others.length === 0 ? only : DEFAULT_PERSON;
}

/** Removes these days from every import, and returns the dates that the log had. Call it in a transaction. */
export function forgetDays(database: Database, person: string, dates: readonly string[]): string[] {
  return dates.filter((date) => {
    database.run('DELETE FROM entries WHERE person = ? AND date = ?', person, date);
    return database.run('DELETE FROM days WHERE person = ? AND date = ?', person, date) > 0;
  });
}

/** A later entry wins, but a figure that it lacks does not erase one that an earlier entry had. */
export function replayEntries(database: Database, person: string, dates: readonly string[]): void {
  const values = [person, JSON.stringify(dates)];
  database.run(`DELETE FROM days WHERE ${ON_DATES}`, ...values);
  database.run(
    `INSERT INTO days
     SELECT person, date, steps, active_minutes, calories, goal FROM entries WHERE ${ON_DATES} ORDER BY date, position
     ON CONFLICT (person, date) DO UPDATE SET
       steps = excluded.steps,
       active_minutes = coalesce(excluded.active_minutes, active_minutes),
       calories = coalesce(excluded.calories, calories),
       goal = excluded.goal`,
    ...values,
  );
}

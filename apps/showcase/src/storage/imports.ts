// What writes here must be called in a transaction. An entry whose `import` is NULL is permanent.

import { isDeepStrictEqual } from 'node:util';
import { datesOf, type Day } from '../scenarios/fitness/day.js';
import {
  overlapOf,
  UNDOABLE_IMPORTS,
  type Import,
  type Overlap,
  type Undone,
} from '../scenarios/fitness/imports.js';
import type { Database } from './database.js';
import { loggedDays, replayEntries } from './days.js';

/** How many of a person's imports are still known when a batch of theirs comes late, or comes again. */
const REMEMBERED_IMPORTS = 1000;

export interface Batch {
  readonly person: string;
  /** Kept with each day, so that a new goal does not rewrite the past. */
  readonly goal: number;
  readonly days: readonly Day[];
  readonly files?: readonly string[] | undefined;
  /** Shared by the batches of one import. A batch without one is an import by itself. */
  readonly key?: string | undefined;
  /** How many days the import's earlier batches had. */
  readonly offset?: number | undefined;
}

export interface ImportRow {
  readonly id: number;
  /** How many days have come, forgotten ones included. */
  readonly received: number;
  readonly state: 'undoable' | 'undone' | 'permanent';
}

/** Saves the days that have not come before, unless their import was undone. */
export function saveBatch(database: Database, batch: Batch): Overlap & ImportRow {
  const { person, goal, offset = 0 } = batch;
  const row = findImport(database, batch) ?? beginImport(database, batch);
  const days = row.state === 'undone' ? [] : batch.days.slice(Math.max(0, row.received - offset));
  const overlap = overlapOf(loggedDays(database, person, datesOf(days)), days, goal);
  const changed = new Set(datesOf(overlap.changed));
  const importId = row.state === 'undoable' ? row.id : null;
  for (const { date, steps, activeMinutes, calories } of days) {
    database.run(
      `INSERT INTO entries
       SELECT ?1, ?2, coalesce(max(position), 0) + 1, ?, ?, ?, ?, ?, ? FROM entries WHERE person = ?1 AND date = ?2`,
      ...[person, date, steps, activeMinutes, calories, goal, importId, Number(changed.has(date))],
    );
  }
  replayEntries(database, person, datesOf(days));
  database.run(
    'UPDATE imports SET received = max(received, ?) WHERE id = ?',
    offset + batch.days.length,
    row.id,
  );
  return { ...overlap, ...row };
}

/** Those that can be undone and still hold a day, oldest first. */
export function listImports(database: Database, person: string): Import[] {
  const isFormatOne = database.all("SELECT 1 FROM sqlite_master WHERE name = 'imports'").length === 0;
  if (isFormatOne) return [];
  return database
    .all<Omit<Import, 'files'> & { files: string }>(
      `SELECT id, at, files, days, changed FROM imports JOIN (
         SELECT import AS id, count(DISTINCT date) AS days, count(DISTINCT date) FILTER (WHERE changed) AS changed
         FROM entries WHERE person = ? GROUP BY import
       ) USING (id) ORDER BY id`,
      person,
    )
    .map((row) => ({ ...row, files: JSON.parse(row.files) as string[] }));
}

/** Leaves the history as it would be had the import never been made. */
export function undoImport(database: Database, person: string, undone: Import): Undone {
  const before = loggedDays(database, person);
  const touched = database.all<Day>(
    'DELETE FROM entries WHERE person = ? AND import = ? RETURNING date',
    person,
    undone.id,
  );
  database.run("UPDATE imports SET state = 'undone', files = '[]' WHERE id = ?", undone.id);
  replayEntries(database, person, datesOf(touched));

  const after = new Map(loggedDays(database, person).map((day) => [day.date, day]));
  const dates = datesOf(before.filter((day) => !isDeepStrictEqual(day, after.get(day.date))));
  return {
    undone,
    removed: dates.filter((date) => !after.has(date)),
    restored: dates.filter((date) => after.has(date)),
  };
}

export function findImport(
  database: Database,
  { person, key }: Pick<Batch, 'person' | 'key'>,
): ImportRow | undefined {
  return database.all<ImportRow>(
    'SELECT id, received, state FROM imports WHERE person = ? AND key = ?',
    person,
    key ?? null,
  )[0];
}

export function beginImport(
  database: Database,
  { person, key, files = [] }: Omit<Batch, 'goal' | 'days'>,
): ImportRow {
  const [row] = database.all<ImportRow>(
    'INSERT INTO imports (person, key, at, files) VALUES (?, ?, ?, ?) RETURNING id, received, state',
    ...[person, key ?? null, new Date().toISOString(), JSON.stringify(files)],
  ) as [ImportRow];
  foldOldImports(database, person);
  return row;
}

/** Keeps the file from growing with the number of imports. No day changes, now or at any later undo. */
function foldOldImports(database: Database, person: string): void {
  const tooOld = `SELECT id FROM imports WHERE person = ?1 AND state = 'undoable'
                  ORDER BY id DESC LIMIT -1 OFFSET ${UNDOABLE_IMPORTS}`;
  const statements = [
    `UPDATE entries SET import = NULL WHERE person = ?1 AND import IN (${tooOld})`,
    `UPDATE imports SET state = 'permanent', files = '[]' WHERE id IN (${tooOld})`,
    // A permanent entry that a later one hides in every figure can never show again.
    `DELETE FROM entries AS old WHERE person = ?1 AND import IS NULL AND EXISTS (
       SELECT 1 FROM entries WHERE person = ?1 AND date = old.date AND position > old.position AND import IS NULL
         AND (active_minutes IS NOT NULL OR old.active_minutes IS NULL)
         AND (calories IS NOT NULL OR old.calories IS NULL))`,
    `DELETE FROM imports WHERE state != 'undoable' AND id IN (
       SELECT id FROM imports WHERE person = ?1 ORDER BY id DESC LIMIT -1 OFFSET ${REMEMBERED_IMPORTS})`,
  ];
  for (const statement of statements) database.run(statement, person);
}

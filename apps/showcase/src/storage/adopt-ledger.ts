import { seq } from '@patterns/iterator';
import type { LedgerEntry } from '../scenarios/fitness/schemas.js';
import type { Database } from './database.js';
import { beginImport, findImport } from './imports.js';

interface Ledger {
  readonly key: string;
  readonly files: readonly string[];
  readonly entries: readonly LedgerEntry[];
}

/**
 * Makes an import of the days that a ledger names, and changes none of them. They were saved in format 1, so their
 * entries have position 0, and what they replaced goes before that. A day changed or removed since is left out.
 */
export function adoptLedger(database: Database, { key, files, entries }: Ledger): void {
  for (const [person, days] of seq(entries).groupBy((entry) => entry.person)) {
    if (findImport(database, { person, key })) continue;
    const { id } = beginImport(database, { person, key, files });
    for (const { date, steps, before } of days) {
      const adopted = database.run(
        `UPDATE entries SET import = ?, changed = ?
         WHERE person = ? AND date = ? AND steps = ? AND position = 0 AND import IS NULL`,
        ...[id, Number(before !== undefined), person, date, steps],
      );
      if (!adopted || !before) continue;
      const { day, goal } = before;
      database.run(
        'INSERT OR IGNORE INTO entries VALUES (?, ?, -1, ?, ?, ?, ?, NULL, 0)',
        ...[person, date, day.steps, day.activeMinutes, day.calories, goal],
      );
    }
  }
}

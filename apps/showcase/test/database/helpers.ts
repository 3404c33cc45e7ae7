import Libsql from 'libsql';
import { copyFileSync } from 'node:fs';
import type { Database } from '../../src/storage/database.js';
import { saveBatch, type Batch } from '../../src/storage/imports.js';
import { scratchLog } from '../fitness/helpers.js';
import { fixture } from '../harness.js';

// The fixtures were written by the command, and are never edited: a later format gets one of its own.
function copyOf(name: string) {
  const path = scratchLog();
  copyFileSync(fixture(`database/${name}`), path);
  return path;
}

/** The log that the first release wrote: three days of "me", one of "222", and a bookmark. */
export const versionOneLog = () => copyOf('version-1.db');

/** That log, after an import of two days and another import that was undone. */
export const versionTwoLog = () => copyOf('version-2.db');

export const save = (database: Database, days: Batch['days'], batch: Partial<Batch> = {}) =>
  database.transaction(() => saveBatch(database, { person: 'me', goal: 1, days, ...batch }));

/** Changes a file behind the product's back. */
export function altered(path: string, sql: string) {
  const connection = new Libsql(path);
  connection.exec(sql);
  connection.close();
  return path;
}

/** The log that goes with page/version-1.json: it has the one day that the ledger names. */
export const logOfVersionOnePage = () =>
  altered(
    versionOneLog(),
    "DELETE FROM days; INSERT INTO days VALUES ('me', '2026-01-03', 7000, NULL, NULL, 7500)",
  );

import envPaths from 'env-paths';
import type Libsql from 'libsql';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, codeOf } from '../causes.js';
import { UserError } from '../errors.js';
import { loadLibsql } from './libsql.js';
import { APPLICATION_ID, MIGRATIONS } from './schema.js';

const LOCK_WAIT_MS = 60_000;
const NOT_A_DATABASE = 'it is not a database';

/** No booleans or buffers: binding either aborts the process inside libsql. */
export type SqlValue = string | number | null;

/** The only door to libsql. Its failures come out as errors that name the file. */
export interface Database extends Disposable {
  /** Runs one statement, and returns how many rows it changed. */
  run(sql: string, ...values: SqlValue[]): number;
  /** Reads every row at once: libsql's own iterator keeps a lock when it is left early. */
  all<Row>(sql: string, ...values: SqlValue[]): Row[];
  /** All or nothing. Waits for other writers first. */
  transaction<T>(work: () => T): T;
}

export interface OpenOptions {
  /** How long a statement waits for another program's lock. The whole process waits with it. */
  readonly lockWaitMs?: number;
  /** Leaves a file of an older format as it is, so that it can be read where it cannot be written. */
  readonly onlyReads?: boolean;
}

/** Whether a use of a database failed only because another program had it locked. */
export function isLocked(error: unknown): boolean {
  return error instanceof UserError && (codeOf(error.cause)?.startsWith('SQLITE_BUSY') ?? false);
}

export function defaultDatabasePath(): string {
  return join(envPaths('patterns', { suffix: '' }).data, 'patterns.db');
}

/** Opens the user's file, creating or upgrading it as needed. A foreign or newer file is refused untouched. */
export function openDatabase(path: string, options?: OpenOptions): Database {
  const Connection = loadLibsql();
  // Resolved, so that libsql cannot take the path for a URL or for `:memory:`.
  const file = resolve(path);
  const open = (): Libsql.Database => {
    // For the owner alone: the log is health data.
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    const found = statSync(file, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw new Error('it is a folder');
    // SQLite would take a device, or a file of one byte, for an empty database and write over it.
    if (found && (!found.isFile() || found.size === 1)) throw new Error(NOT_A_DATABASE);
    return new Connection(file);
  };
  const database = connect(path, open, options);
  try {
    const neededFormat = options?.onlyReads ? 1 : MIGRATIONS.length;
    if (formatVersion(database, path) < neededFormat) migrate(database, path);
    return database;
  } catch (error) {
    database[Symbol.dispose]();
    throw error;
  }
}

/** For commands that add nothing: where there is no file, none is made. */
export function openExistingDatabase(path: string, options?: OpenOptions): Database | undefined {
  return existsSync(path) ? openDatabase(path, options) : undefined;
}

/** A database with the usual tables that lasts only as long as the process. */
export function openMemoryDatabase(): Database {
  const Connection = loadLibsql();
  const database = connect('in memory', () => new Connection(':memory:'));
  migrate(database, 'in memory');
  return database;
}

function formatVersion(database: Database, path: string): number {
  // One statement, so that another process cannot create the tables between these three readings.
  const [{ id, version, tables } = { id: 0, version: 0, tables: 0 }] = database.all<{
    id: number;
    version: number;
    tables: number;
  }>(
    `SELECT application_id AS id, user_version AS version, (SELECT count(*) FROM sqlite_master) AS tables
     FROM pragma_application_id, pragma_user_version`,
  );
  if (id !== APPLICATION_ID && (id !== 0 || version !== 0 || tables > 0)) {
    throw new UserError(`${path} is another program's database. Choose another file with --db.`);
  }
  if (version > MIGRATIONS.length) {
    throw new UserError(
      `${path} is from a newer release (format ${version}; this one reads up to ${MIGRATIONS.length}). ` +
        'Upgrade, or choose another file with --db.',
    );
  }
  return version;
}

function migrate(database: Database, path: string): void {
  database.transaction(() => {
    // Asked again under the lock: another process may have got here first.
    for (const statement of MIGRATIONS.slice(formatVersion(database, path)).flat()) database.run(statement);
    database.run(`PRAGMA application_id = ${APPLICATION_ID}`);
    database.run(`PRAGMA user_version = ${MIGRATIONS.length}`);
  });
}

function connect(
  path: string,
  open: () => Libsql.Database,
  { lockWaitMs = LOCK_WAIT_MS }: OpenOptions = {},
): Database {
  const explained = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new UserError(
        `Cannot use the database ${path}: ${sqliteCause(error)}. Choose another file with --db.`,
        {
          cause: error,
        },
      );
    }
  };
  const connection = explained(open);
  const exec = (sql: string): unknown => explained(() => connection.exec(sql));
  exec(`PRAGMA busy_timeout = ${lockWaitMs}`);

  const statements = new Map<string, Libsql.Statement>();
  const prepared = (sql: string): Libsql.Statement => {
    const statement = statements.get(sql) ?? connection.prepare(sql);
    statements.set(sql, statement);
    return statement;
  };

  return {
    run: (sql, ...values) => explained(() => prepared(sql).run(values.map(storable)).changes),
    all: <Row>(sql: string, ...values: SqlValue[]) =>
      explained(() => prepared(sql).all(values.map(storable)) as Row[]),
    transaction(work) {
      exec('BEGIN IMMEDIATE');
      try {
        const result = work();
        exec('COMMIT');
        return result;
      } catch (error) {
        // After some failures, such as a full disk, SQLite has already rolled back.
        if (connection.inTransaction) exec('ROLLBACK');
        throw error;
      }
    },
    [Symbol.dispose]: () => void connection.close(),
  };
}

/** libsql reads text back only as far as its first NUL, and a key that is cut short finds nothing. */
function storable(value: SqlValue): SqlValue {
  return typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value;
}

function sqliteCause(error: unknown): string {
  const code = codeOf(error) ?? '';
  if (code === 'SQLITE_NOTADB') return NOT_A_DATABASE;
  if (code.startsWith('SQLITE_CORRUPT')) return 'it is damaged';
  if (code.startsWith('SQLITE_BUSY')) return 'another program keeps it locked';
  if (code === 'SQLITE_FULL') return 'the disk is full';
  if (code === 'SQLITE_IOERR_WRITE') return 'a write failed, perhaps at a quota or a file size limit';
  const cause = causeOf(error);
  const unwritable = /^SQLITE_(READONLY|CANTOPEN)/.test(code) || /Unable to open connection/.test(cause);
  return unwritable ? 'it or its folder is not writable' : cause;
}

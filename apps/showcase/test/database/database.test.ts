import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openDatabase, openMemoryDatabase } from '../../src/storage/database.js';
import { loggedDays, loggedPeople } from '../../src/storage/days.js';
import { MIGRATIONS } from '../../src/storage/schema.js';
import { day, scratchLog, stepsByDate } from '../fitness/helpers.js';
import { patternsJson, scratchFile, scratchFolder } from '../harness.js';
import { save, versionOneLog, versionTwoLog } from './helpers.js';

describe('a version 1 file', () => {
  it('keeps its days', async () => {
    const db = versionOneLog();
    expect((await patternsJson(['history', '--db', db, '--person', 'me'])).days).toEqual([
      { ...day('2026-03-01', 9999, 80, 1652.3), goal: 10_000, goalReached: false },
      { ...day('2026-03-02', 10_000), goal: 10_000, goalReached: true },
      { ...day('2026-03-03', 8000, 0, 0), goal: 7500, goalReached: true },
    ]);
    expect((await patternsJson(['history', '--db', db, '--person', '222'])).days).toMatchObject([
      { steps: 4000 },
    ]);
  });

  it('keeps its bookmark', () => {
    using database = openDatabase(versionOneLog());
    expect(database.all('SELECT playlist, play_order, seed, position FROM bookmarks')).toEqual([
      { playlist: '/music/road-trip.m3u8', play_order: 'shuffle', seed: '7', position: 1 },
    ]);
  });
});

describe('a version 2 file', () => {
  it('keeps its days, and its imports can be undone', async () => {
    const db = versionTwoLog();
    const history = (...args: string[]) => patternsJson(['history', '--db', db, '--person', 'me', ...args]);
    expect(stepsByDate((await history()).days)).toEqual({
      '2026-03-01': 9999,
      '2026-03-02': 10_000,
      '2026-03-03': 500,
      '2026-03-04': 600,
    });
    expect((await history('--imports')).imports).toMatchObject([
      { id: 1, files: ['march.csv'], days: 2, changed: 1 },
    ]);
    await history('--undo');
    expect(await history()).toEqual(
      await patternsJson(['history', '--db', versionOneLog(), '--person', 'me']),
    );
  });
});

describe.each([versionOneLog, versionTwoLog])('a file of each format', (released) => {
  it('has, once opened, the tables of a new file: a released migration never changes', () => {
    const schemaOf = (path: string) => {
      using database = openDatabase(path);
      return database.all('SELECT sql, user_version FROM sqlite_master, pragma_user_version ORDER BY name');
    };
    expect(schemaOf(released())).toEqual(schemaOf(scratchLog()));
  });
});

describe('a database', () => {
  it('is made in an empty file, with its format recorded', () => {
    using database = openDatabase(scratchFile('empty.db', ''));
    expect(database.all('PRAGMA user_version')).toEqual([{ user_version: MIGRATIONS.length }]);
  });

  it.skipIf(process.platform === 'win32')('gets a folder that only its owner can read', () => {
    const path = join(scratchFolder(), 'new', 'log.db');
    openDatabase(path)[Symbol.dispose]();
    expect(statSync(dirname(path)).mode & 0o777).toBe(0o700);
  });

  it.each([':memory:', 'file:log.db?mode=memory'])('is a plain file when it is called %s', async (name) => {
    const options = { cwd: scratchFolder(), stdin: 'date,steps\n2026-03-01,5\n' };
    await patternsJson(['fitness', '-', '--db', name], options);
    expect((await patternsJson(['history', '--db', name], options)).days).toHaveLength(1);
  });

  it('finds a person again whose name holds a NUL', () => {
    using database = openMemoryDatabase();
    save(database, [day('2026-03-01', 5)], { person: 'a\0b' });
    for (const person of ['a\0b', ...loggedPeople(database)])
      expect(loggedDays(database, person)).toHaveLength(1);
  });

  it('saves all days or none, and goes on after a failure', () => {
    using database = openMemoryDatabase();
    expect(() => save(database, [day('2026-03-01', 5), day('2026-03-02', 0.5)])).toThrow(
      'Cannot use the database',
    );
    save(database, [day('2026-03-03', 7)]);
    expect(loggedDays(database, 'me')).toMatchObject([day('2026-03-03', 7)]);
  });
});

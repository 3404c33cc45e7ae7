import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchLog, sheetOfDays } from '../fitness/helpers.js';
import { CLI, fixture, patterns, patternsError, scratchFile, scratchFolder } from '../harness.js';
import { altered, versionOneLog, versionTwoLog } from './helpers.js';

const BASIC = fixture('fitness/basic.csv');

function cutShort(path: string) {
  truncateSync(path, 5000);
  return path;
}

describe('a file that cannot be the log', () => {
  it.each([
    ['is from a newer release (format 99', () => altered(versionOneLog(), 'PRAGMA user_version = 99')],
    ["is another program's database", () => altered(scratchLog(), 'CREATE TABLE days (note)')],
    ["is another program's database", () => altered(scratchLog(), 'PRAGMA application_id = 7')],
    ['is not a database', () => scratchFile('notes.txt', sheetOfDays(100, 5))],
    ['is not a database', () => scratchFile('short.txt', 'note')],
    ['is not a database', () => scratchFile('line.txt', '\n')],
    ['is damaged', () => cutShort(versionOneLog())],
  ])('is refused untouched: %s', async (cause, make) => {
    const db = make();
    const state = () => [readdirSync(dirname(db)), readFileSync(db).toString('base64')];
    const before = state();
    for (const command of [['fitness', BASIC], ['history']]) {
      const message = await patternsError([...command, '--db', db]);
      for (const part of [db, cause, '--db']) expect(message).toContain(part);
    }
    expect(state()).toEqual(before);
  });

  it('is refused if it is a folder, or lies under a file', async () => {
    expect(await patternsError(['history', '--db', scratchFolder()])).toContain('it is a folder');
    expect(await patternsError(['fitness', BASIC, '--db', join(BASIC, 'log.db')])).toContain('not a folder');
  });
});

describe('a folder that cannot be written to', () => {
  // Root may write anywhere, so there the command runs as nobody, if nobody may read the build.
  const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [CLI, ...args], { ...user, encoding: 'utf8' });
  const canRun = process.platform !== 'win32' && run('--version').status === 0;

  it.runIf(canRun)('fails an import, and still lets history read', () => {
    const db = versionOneLog();
    const folder = dirname(db);
    chmodSync(folder, 0o555);
    try {
      for (const path of [db, join(folder, 'new.db'), join(folder, 'new', 'log.db')]) {
        expect(run('fitness', BASIC, '--db', path)).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(
            /^read: .*\nerror: Cannot use the database .*(not writable|permission denied).*--db\.\n$/,
          ),
        });
      }
      expect(run('history', '--db', db).stdout).toContain('2 of 3 days');
    } finally {
      chmodSync(folder, 0o700);
    }
  });
});

describe('when the logger fails', () => {
  it('the other observers still run, and the command exits 1', async () => {
    const { status, stdout } = await patterns(['fitness', BASIC, '--db', scratchFolder()]);
    expect(status).toBe(1);
    expect(stdout).toContain('12,500 steps, 101 active minutes');
    expect(stdout.match(/Goal reached/g)).toHaveLength(2);
    expect(stdout).not.toContain('Logged');
  });

  it('at the last day, no day is saved, and the JSON says so', async () => {
    const db = altered(
      versionTwoLog(),
      `CREATE TRIGGER fail BEFORE INSERT ON days WHEN NEW.date = '2026-03-03' BEGIN SELECT RAISE(ABORT, 'no room'); END`,
    );
    const before = readFileSync(db);
    const { status, stdout, stderr } = await patterns(['fitness', BASIC, '--db', db, '--json']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('no room')]);
    expect(JSON.parse(stdout)).toMatchObject({ saved: false, goalDays: 2, warnings: [] });
    expect(readFileSync(db).equals(before)).toBe(true);
  });
});

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { CLI, fixture, patternsJson, startPatterns } from '../harness.js';
import { altered, versionOneLog } from './helpers.js';

const BASIC = fixture('fitness/basic.csv');

const history = (db: string, ...args: string[]) =>
  patternsJson(['history', '--db', db, '--person', 'me', ...args]);

async function expectToUpgrade(db: string) {
  const before = await history(versionOneLog());
  expect(await history(db)).toEqual(before);
  await patternsJson(['fitness', BASIC, '--db', db]);
  expect(await history(db)).not.toEqual(before);
  await history(db, '--undo');
  expect(await history(db)).toEqual(before);
}

describe('the upgrade from format 1', () => {
  it('keeps the days under the first import, for its undo to restore', () =>
    expectToUpgrade(versionOneLog()));

  it('is not made by a command that only reads', async () => {
    const db = versionOneLog();
    await history(db);
    expect((await history(db, '--imports')).imports).toEqual([]);
    expect(readFileSync(db).equals(readFileSync(versionOneLog()))).toBe(true);
  });

  it('loses nothing when it is killed with megabytes written to the file', async () => {
    // The days seem to have no end, so the upgrade is still copying them when it is killed.
    const db = altered(
      versionOneLog(),
      `ALTER TABLE days RENAME TO real_days;
       CREATE VIEW days AS WITH RECURSIVE endless(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM endless)
       SELECT * FROM real_days UNION ALL SELECT 'more', n, 0, 0, 0, 0 FROM endless`,
    );
    const before = readFileSync(db);
    const { child, finished } = startPatterns(['fitness', BASIC, '--db', db]);
    await vi.waitUntil(() => statSync(db).size > 2_000_000, { timeout: 100_000 });
    child.kill('SIGKILL');
    await finished;
    expect([child.signalCode, existsSync(`${db}-journal`)]).toEqual(['SIGKILL', true]);

    expect(readFileSync(altered(db, 'SELECT * FROM bookmarks')).equals(before)).toBe(true);
    await expectToUpgrade(altered(db, 'DROP VIEW days; ALTER TABLE real_days RENAME TO days'));
  });

  it.skipIf(process.platform === 'win32')('loses nothing when the file cannot grow', async () => {
    const db = versionOneLog();
    const script = `ulimit -f ${statSync(db).size / 512 + 8} && exec "$@"`;
    const command = [process.execPath, CLI, 'fitness', BASIC, '--db', db];
    expect(spawnSync('sh', ['-c', script, 'sh', ...command], { encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a write failed'),
    });
    expect(readFileSync(db).equals(readFileSync(versionOneLog()))).toBe(true);
    await expectToUpgrade(db);
  });
});

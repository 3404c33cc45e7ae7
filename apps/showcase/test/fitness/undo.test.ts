import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fixture, patterns, patternsError, patternsJson } from '../harness.js';
import { lines, scratchLog } from './helpers.js';

const BASIC = fixture('fitness/basic.csv');
const WALKS = lines('date,steps', '03/02/2026,7000', '04/02/2026,8000');

async function withImport() {
  const db = scratchLog();
  await patternsJson(['fitness', BASIC, '--db', db]);
  return {
    db,
    walks: (...args: string[]) =>
      patternsJson(['fitness', '-', '--db', db, '--date-order', 'mdy', ...args], { stdin: WALKS }),
    history: (...args: string[]) => patternsJson(['history', '--db', db, ...args]),
    refusal: (...args: string[]) => patternsError(['history', '--db', db, ...args]),
  };
}

it('lists the imports, undoes the one with the wrong date order, and says what changed', async () => {
  const { db, walks, history } = await withImport();
  const before = await history();
  expect((await walks()).warnings).toEqual([expect.stringContaining('history --undo 2')]);
  expect((await history('--imports')).imports).toEqual([
    { id: 1, at: expect.stringMatching(/^\d{4}-.*Z$/), files: [BASIC], days: 3, changed: 0 },
    { id: 2, at: expect.any(String), files: ['-'], days: 2, changed: 1 },
  ]);
  expect((await patterns(['history', '--db', db, '--imports'])).stdout).toMatch(
    /^Import +Saved +Days +Changed +Files\n.*\n +2 +\d{4}-\d\d-\d\d \d\d:\d\d +2 +1 +-\n$/,
  );

  expect((await patterns(['history', '--db', db, '--undo'])).stdout).toBe(
    lines('Undid import 2 of "me": -', 'Restored 1 day, 2026-03-02.', 'Removed 1 day, 2026-04-02.'),
  );
  expect(await history()).toEqual(before);
});

it('undoes an earlier import, and never gives its id to another', async () => {
  const { walks, history, refusal } = await withImport();
  await walks();
  expect(await history('--undo', '1')).toMatchObject({
    person: 'me',
    undone: { id: 1, days: 3 },
    removed: ['2026-03-01', '2026-03-03'],
    restored: ['2026-03-02'],
  });
  await history('--undo');
  expect(await refusal('--undo')).toContain('no import to undo');
  await walks();
  expect(await refusal('--undo', '1')).toContain('no import 1 to undo');
});

it('does not bring back a day that was forgotten', async () => {
  const { walks, history } = await withImport();
  await walks();
  await history('--forget', '--from', '2026-03-02', '--to', '2026-03-02');
  expect((await history('--undo')).restored).toEqual([]);
  expect((await history()).days).toMatchObject([{ date: '2026-03-01' }, { date: '2026-03-03' }]);
});

it("asks whose import is meant when the latest is another person's", async () => {
  const { walks, history, refusal } = await withImport();
  await walks('--person', 'Ana');
  expect(await refusal('--undo')).toContain('The latest import is of "Ana"');
  expect(await refusal('--undo', '2', '--person', 'me')).toContain('no import 2 of "me"');
  expect(await history('--undo', '--person', 'me')).toMatchObject({ undone: { id: 1 } });
  expect(await history('--undo', '2')).toMatchObject({ person: 'Ana' });
});

it('makes no file to list or undo nothing', async () => {
  const db = scratchLog();
  expect((await patternsJson(['history', '--db', db, '--imports'])).imports).toEqual([]);
  expect(await patternsError(['history', '--db', db, '--undo'])).toContain('nothing to undo');
  expect(existsSync(db)).toBe(false);
});

it.each(['--undo last', '--undo --from 2026-03-01', '--undo --imports', '--imports --out days.csv'])(
  'takes %s for a wrong call',
  async (args) => {
    expect(await patternsError(['history', ...args.split(' ')], 2)).toMatch(/--undo|--imports/);
  },
);

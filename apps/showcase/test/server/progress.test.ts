import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { openDatabase } from '../../src/storage/database.js';
import { patternsJson, scratchFile } from '../harness.js';
import { serveApp } from './serve.js';

const day = (date: string, steps: number) => ({ date, steps, activeMinutes: null, calories: 12.5 });
const saving = (log: string, ...days: object[]) => JSON.stringify({ log, goal: 100, days });

it('saves to the log that `history` reads', async () => {
  const { post, historyPath } = await serveApp();
  const reply = await post('/api/progress', saving('history', day('2026-03-01', 100), day('2026-03-02', 99)));
  expect(reply).toEqual({ status: 200, person: 'me', logged: 2, replaced: [] });
  expect((await patternsJson(['history', '--db', historyPath])).days).toMatchObject([
    { ...day('2026-03-01', 100), goalReached: true },
    { ...day('2026-03-02', 99), goalReached: false },
  ]);
});

it('keeps the sample apart from the history', async () => {
  const { post, historyPath } = await serveApp();
  expect((await post('/api/progress', saving('sample', day('2026-03-01', 1)))).logged).toBe(1);
  expect(existsSync(historyPath)).toBe(false);
  expect((await post('/api/progress', saving('history', day('2026-03-02', 1)))).logged).toBe(1);
});

it('says which days it replaced', async () => {
  const { post } = await serveApp();
  await post('/api/progress', saving('history', day('2026-03-01', 1), day('2026-03-02', 2)));
  const again = await post('/api/progress', saving('history', day('2026-03-01', 1), day('2026-03-02', 3)));
  expect(again).toMatchObject({ logged: 2, replaced: ['2026-03-02'] });
});

it.each([
  ['days[1].date', saving('history', day('2026-03-01', 1), day('2026-02-30', 1))],
  ['days[0].steps', saving('history', day('2026-03-01', -1))],
  ['log', saving('other.db')],
  ['The request', '{'],
])('refuses a bad %s, and saves none of it', async (place, body) => {
  const { post, historyPath } = await serveApp();
  expect(await post('/api/progress', body)).toEqual({
    status: 400,
    error: expect.stringContaining(`${place}: `),
  });
  expect(existsSync(historyPath)).toBe(false);
});

it('leaves a file that is no database alone, and says why', async () => {
  const { post, historyPath } = await serveApp({ historyPath: scratchFile('notes.txt', 'my notes') });
  expect(await post('/api/progress', saving('history', day('2026-03-01', 1)))).toEqual({
    status: 500,
    error: expect.stringContaining('it is not a database'),
  });
  expect(readFileSync(historyPath, 'utf8')).toBe('my notes');
});

it('says which days had another goal', async () => {
  const { post } = await serveApp();
  await post('/api/progress', saving('history', day('2026-03-01', 1)));
  const days = [day('2026-03-01', 1), day('2026-03-02', 2)];
  const again = await post('/api/progress', JSON.stringify({ log: 'history', goal: 5, days }));
  expect(again).toMatchObject({ logged: 2, replaced: [], goalChanged: ['2026-03-01'] });
});

it('gives the saved days, and makes no file to do so', async () => {
  const { post, send, historyPath } = await serveApp();
  const get = async (query = '') => JSON.parse((await send(`/api/progress${query}`)).body);
  expect(await get()).toEqual({ person: 'me', people: [], days: [] });
  expect(await post('/api/progress/forget', '{"log":"history","to":"2026-03-01"}')).toMatchObject({
    removed: [],
  });
  expect(existsSync(historyPath)).toBe(false);

  const days = [day('2026-03-01', 100)];
  await post('/api/progress', JSON.stringify({ log: 'history', person: 'Ana', goal: 100, days }));
  expect(await get()).toEqual({
    person: 'Ana',
    people: ['Ana'],
    days: [{ ...days[0], goal: 100, goalReached: true }],
  });
  expect((await get('?person=Bo')).days).toEqual([]);
  expect((await get('?log=sample')).days).toEqual([]);
});

it.each([
  [{ from: '2026-03-02' }, ['2026-03-02', '2026-03-03']],
  [{ from: '2026-03-02', to: '2026-03-02' }, ['2026-03-02']],
  [{ dates: ['2026-03-01', '2026-03-03', '2026-04-01'] }, ['2026-03-01', '2026-03-03']],
  [{ dates: [] }, []],
])('removes the days of %j', async (which, removed) => {
  const { post } = await serveApp();
  await post('/api/progress', saving('history', ...[1, 2, 3].map((n) => day(`2026-03-0${n}`, n))));
  const reply = await post('/api/progress/forget', JSON.stringify({ log: 'history', ...which }));
  expect(reply).toEqual({ status: 200, person: 'me', logged: 3 - removed.length, removed });
  expect((await post('/api/progress', saving('history'))).logged).toBe(3 - removed.length);
});

it('removes nothing without a range or dates', async () => {
  const { post } = await serveApp();
  expect((await post('/api/progress/forget', '{"log":"history"}')).status).toBe(400);
});

it.each(['BEGIN IMMEDIATE', 'BEGIN EXCLUSIVE'])('answers others while a save waits for %s', async (lock) => {
  const { post, send, historyPath } = await serveApp();
  using other = openDatabase(historyPath);
  other.run(lock);
  const saved = post('/api/progress', saving('history', day('2026-03-01', 1)));
  expect(await Promise.race([saved, sleep(300, 'waiting')])).toBe('waiting');
  expect((await send('/')).body).toBe('the page');
  other.run('COMMIT');
  expect(await saved).toMatchObject({ status: 200, logged: 1 });
});

it('makes one import of the batches with one key, lists it and undoes it', async () => {
  const { post, send } = await serveApp();
  const batch = (offset: number, ...days: object[]) =>
    post(
      '/api/progress',
      JSON.stringify({ log: 'history', goal: 100, key: 'k', files: ['a.csv'], offset, days }),
    );
  const undo = () => post('/api/progress/undo', '{"log":"history","id":1}');
  await batch(0, day('2026-03-01', 1));
  expect(await batch(1, day('2026-03-02', 2))).toMatchObject({
    logged: 2,
    import: { id: 1, isUndone: false },
  });
  expect(JSON.parse((await send('/api/progress?withImports=true')).body).imports).toMatchObject([
    { id: 1, files: ['a.csv'], days: 2 },
  ]);

  expect(await undo()).toMatchObject({ status: 200, removed: ['2026-03-01', '2026-03-02'], restored: [] });
  expect(await undo()).toEqual({ status: 404, error: expect.stringContaining('undone already') });
  expect(await batch(2, day('2026-03-03', 3))).toMatchObject({ logged: 0, import: { isUndone: true } });
});

it('gives the days that a save wrote over, if asked to', async () => {
  const { post } = await serveApp();
  await post('/api/progress', saving('history', day('2026-03-01', 1), day('2026-03-02', 2)));
  const body = { log: 'history', goal: 5, withBefore: true, days: [day('2026-03-02', 3)] };
  expect((await post('/api/progress', JSON.stringify(body))).before).toEqual([
    { ...day('2026-03-02', 2), goal: 100, goalReached: false },
  ]);
});

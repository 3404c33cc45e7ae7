import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openDatabase } from '../../src/storage/database.js';
import { forgetDays } from '../../src/storage/days.js';
import { day } from '../fitness/helpers.js';
import { scratchFile } from '../harness.js';
import {
  expectCounted,
  expectDaysShown,
  expectNote,
  expectSaved,
  logOf,
  openDays,
  openFitness,
  WALKS,
} from './fitness-page.js';
import { eventually, fileOf, read, until } from './open-page.js';

const SAVING = /progress$/;

async function withWalks(db?: string) {
  const page = await openFitness(db);
  await openDays(page.model, WALKS);
  const { outbox } = page.model;
  return { ...page, outbox, expectWaiting: () => eventually(() => outbox.waiting.get()) };
}

it('saves the days that it held for a stopped server when the goal is set, and keeps the goal', async () => {
  const { model, server, db, outbox, expectWaiting, reload } = await withWalks();
  const restart = server.stop();
  model.advance(1);
  await until(() => outbox.failure.get());
  model.advance(1);
  await expectWaiting().toBe(2);

  restart();
  model.setGoal(7500);
  await expectSaved(db).toEqual(['2026-03-01 7000/10000', '2026-03-02 8000/10000']);
  const { model: again } = await reload();
  await expectDaysShown(again).toBe(3);
  expect(again.run.get().days.map(({ goalReached }) => goalReached)).toEqual([false, true, false]);
  expect(again.run.get().goal).toBe(7500);
});

it('saves held days after a reload, and discards them only when told to', async () => {
  const { model, server, db, outbox, expectWaiting, reload } = await withWalks();
  const restart = server.stop();
  model.advance(Infinity);
  await until(() => outbox.failure.get());
  outbox.discard();
  model.restart();
  model.advance(1);
  await until(() => outbox.failure.get());
  await expectWaiting().toBe(1);

  restart();
  await reload();
  await expectSaved(db).toEqual(['2026-03-01 7000/10000']);
});

it('counts no day as saved while the server hangs', async () => {
  const { model, server, expectWaiting } = await withWalks();
  const release = server.hold();
  model.advance(1);
  model.advance(Infinity);
  await expectWaiting().toBe(3);
  await expectCounted(model).toBeUndefined();
  expect(model.savedDays.get()).toBe(0);
  release();
  await expectCounted(model).toBe(3);
  await eventually(() => model.savedDays.get()).toBe(3);
  await expectNote(model).toContain('Your history has 3 days');
});

it('keeps the days that the log could not take, and saves them at the next try', async () => {
  const { model, db, outbox } = await withWalks(scratchFile('notes.txt', 'my notes'));
  expect(model.forecast.get()).toEqual({ text: 'What it would change is not known.', isWarning: true });
  model.advance(Infinity);
  await eventually(() => outbox.failure.get()).toContain('it is not a database');
  expect(model.slots.notifier.daysHeard.get()).toBe(3);

  rmSync(db);
  await outbox.send();
  await expectCounted(model).toBe(3);
  expect(outbox.failure.get()).toBeUndefined();
});

it('goes on serving while another program has the log locked, and saves the days afterwards', async () => {
  const { model, server, db, outbox } = await withWalks(logOf([day('2026-01-03', 4444)]));
  using other = openDatabase(db);
  other.run('BEGIN EXCLUSIVE');
  model.advance(Infinity);
  await until(() => server.requests.some(({ path }) => SAVING.test(path)));

  await read(model.days.file, fileOf('later.csv', 'date,steps\n2026-04-01,1\n'));
  // A frozen server would have read the file only once the save had failed.
  expect([model.run.get().days.length, outbox.waiting.get(), outbox.failure.get()]).toEqual([
    1,
    3,
    undefined,
  ]);
  other.run('COMMIT');
  await expectSaved(db).toHaveLength(4);
});

it('sends a day again whose reply was lost, which does not bring it back once it is forgotten', async () => {
  const { model, server, db, outbox, expectWaiting } = await withWalks();
  const mend = server.intercept(SAVING, (_, pass) =>
    pass().then(() => Promise.reject(new TypeError('Lost'))),
  );
  model.advance(1);
  await until(() => outbox.failure.get());
  using database = openDatabase(db);
  expect(forgetDays(database, 'me', ['2026-03-01'])).toHaveLength(1);
  model.advance(1);
  await expectWaiting().toBe(2);

  mend();
  await outbox.send();
  await expectSaved(db).toEqual(['2026-03-02 8000/10000']);
});

it('loses the waiting days of neither of two tabs, and counts those of both', async () => {
  const first = await withWalks();
  const second = await first.openTab();
  await openDays(second.model, [day('2026-03-03', 1), day('2026-04-01', 2)], 'later.csv');
  const restart = first.server.stop(SAVING);
  for (const { model } of [first, second]) {
    model.advance(Infinity);
    await until(() => model.outbox.failure.get());
  }
  expect(await first.outbox.countUnsaved()).toBe(5);

  first.close();
  restart();
  await second.reload();
  await expectSaved(first.db).toEqual([
    '2026-03-01 7000/10000',
    '2026-03-02 8000/10000',
    '2026-03-03 1/10000',
    '2026-04-01 2/10000',
  ]);
});

it('does not send the days that another tab has discarded', async () => {
  const first = await withWalks();
  const restart = first.server.stop(SAVING);
  first.model.advance(2);
  await until(() => first.outbox.failure.get());
  const second = await first.openTab();
  await until(() => second.model.outbox.failure.get());
  second.model.outbox.discard();
  await first.expectWaiting().toBe(0);
  expect(first.outbox.failure.get()).toBeUndefined();

  restart();
  first.model.advance(1);
  await expectSaved(first.db).toEqual(['2026-03-03 5000/10000']);
});

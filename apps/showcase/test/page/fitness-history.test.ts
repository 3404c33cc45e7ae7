import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { goalDates } from '../../src/scenarios/fitness/goals.js';
import { logOfVersionOnePage } from '../database/helpers.js';
import { day } from '../fitness/helpers.js';
import { fixture } from '../harness.js';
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

it('opens on the saved history, by its own goals, which a replay leaves alone', async () => {
  const { model, db } = await openFitness(logOf(WALKS));
  await expectDaysShown(model).toBe(3);
  expect(goalDates(model.run.get().days)).toHaveLength(2);
  model.advance(Infinity);
  await expectCounted(model).toBe(3);
  expect(model.savedDays.get()).toBe(3);
  await expectNote(model).toContain('To a scratch');
  await expectSaved(db).toEqual(['2026-03-01 7000/6000', '2026-03-02 8000/6000', '2026-03-03 5000/6000']);

  model.days.showSample();
  await expectDaysShown(model).toBe(31);
  await openDays(model, [day('2026-03-03', 5000), day('2026-03-04', 1)]);
  model.advance(Infinity);
  await expectNote(model).toBe('Your history has 4 days for “me”. This replay changed 1 saved day.');
  await model.days.showHistory();
  await expectDaysShown(model).toBe(4);
});

it('goes on with a replay when the history is fetched again and is the same', async () => {
  const { model } = await openFitness(logOf(WALKS));
  await expectDaysShown(model).toBe(3);
  model.advance(1);
  model.days.saved.fetched.refresh();
  await model.days.saved.fetched.ready();
  expect(model.run.get().played.get()).toBe(1);
});

it('shows each person of a log that has several, without what was said of another', async () => {
  const { model, confirm } = await openFitness(
    logOf([day('2026-01-01', 5)], logOf(WALKS, undefined, 'ann'), 'bo'),
  );
  const { saved, history } = model.days;
  await expectDaysShown(model).toBe(3);
  await Promise.all([saved.remove(history.get()!, { to: '2026-03-01' }), confirm(true)]);
  await expectDaysShown(model).toBe(2);
  expect(saved.outcome.get()?.title).toBe('Removed 1 day, 1 Mar 2026');
  saved.person.set('bo');
  expect(saved.outcome.get()).toBeUndefined();
  await expectDaysShown(model).toBe(1);
});

it('calls the history out of date until it has been fetched with the days just saved', async () => {
  const { model, server } = await openFitness(logOf(WALKS));
  await openDays(model, [day('2026-04-01', 1)]);
  const release = server.hold(/progress\?/);
  model.advance(Infinity);
  await expectCounted(model).toBe(1);
  expect(model.loggerNote.get()).toBe('Your history has 3 days for “me”.');
  await model.days.showHistory();
  expect([model.days.saved.fetched.get().status, model.run.get().days.length]).toEqual(['loading', 3]);
  release();
  await expectDaysShown(model).toBe(4);
  expect(model.days.saved.fetched.get().status).toBe('ready');
});

it('saves no day before it has said whose history changes, and keeps a typed name for that file alone', async () => {
  const { model, server, db, reload } = await openFitness(logOf(WALKS));
  const file = fileOf('bo.csv', 'date,steps\n03/01/2026,1\n04/01/2026,2\n');
  await read(model.days.file, file, { 'date-order': 'mdy' });
  await eventually(() => model.forecast.get()).toEqual({
    text: 'Playing it gives “me” 1 new day, and changes 1 saved day.',
    isWarning: true,
  });

  const release = server.hold(/progress\?/);
  for (const name of [' ', ' Bo ']) {
    model.days.setOwner(name);
    model.advance(1);
    expect(model.run.get().played.get()).toBe(0);
  }
  release();
  await read(model.days.file, file, { 'date-order': 'dmy' });
  const { model: again } = await reload();
  await eventually(() => again.forecast.get().text).toContain('gives “Bo” 2 new days, and changes 0');
  again.advance(Infinity);
  await expectSaved(db, 'Bo').toEqual(['2026-01-03 1/10000', '2026-01-04 2/10000']);
  await expectSaved(db).toHaveLength(3);
  await eventually(() => again.forecast.get().text).toBe('“Bo” has all of these days already.');

  await openDays(again, WALKS);
  expect(again.days.owner.get()).toBe('me');
});

it('undoes the import that is being played, once the user has agreed, and starts over', async () => {
  const { model, db, confirm } = await openFitness(logOf([day('2026-03-01', 4444)]));
  await openDays(model, WALKS);
  model.advance(2);
  const latest = await until(() => model.days.history.get()?.imports[1]);
  await Promise.all([model.undo(model.days.history.get()!, latest), confirm(false)]);
  await expectSaved(db).toHaveLength(2);

  await Promise.all([model.undo(model.days.history.get()!, latest), confirm(true)]);
  await expectSaved(db).toEqual(['2026-03-01 4444/6000']);
  expect(model.days.saved.outcome.get()?.title).toBe('Undid walks.csv: restored 1 day, and removed 1 day');
  expect(model.run.get().played.get()).toBe(0);
  await expectNote(model).toBe('Your history has 1 day for “me”.');
});

it('says so when another tab has undone the import, and saves no more of it', async () => {
  const { model, db, openTab } = await openFitness();
  await openDays(model, WALKS);
  model.advance(1);
  await expectCounted(model).toBe(1);
  const other = await openTab();
  const history = await until(() => other.model.days.history.get());
  await Promise.all([other.model.undo(history, history.imports[0]!), other.confirm(true)]);
  expect(other.model.days.saved.outcome.get()?.title).toBe('Undid walks.csv: removed 1 day');
  model.days.saved.fetched.refresh();
  await expectNote(model).toBe('Its days were removed. Start over to save them.');
  expect(model.savedDays.get()).toBe(0);
  model.advance(1);
  await expectNote(model).toContain('This import was undone');
  await expectSaved(db).toEqual([]);
});

it('says that an undo changed no day where another import has them all', async () => {
  const { model, confirm } = await openFitness(logOf(WALKS, logOf(WALKS)));
  const history = await until(() => model.days.history.get());
  await Promise.all([model.undo(history, history.imports[1]!), confirm(true)]);
  expect(model.days.saved.outcome.get()?.title).toBe('Undid days.csv: no day changed');
});

it('stops counting played days as saved once they are removed', async () => {
  const { model, confirm } = await openFitness();
  const { saved, history } = model.days;
  await openDays(model, WALKS);
  model.advance(Infinity);
  await eventually(() => model.savedDays.get()).toBe(3);
  await saved.remove(history.get()!, { from: '2026-03-03', to: '2026-03-02' });
  expect(saved.outcome.get()?.detail).toBe('From is after To.');
  await Promise.all([saved.remove(history.get()!, { from: '2026-03-02' }), confirm(true)]);
  await eventually(() => model.savedDays.get()).toBe(1);
});

it('forecasts only the days that are still to be played', async () => {
  const { model } = await openFitness();
  await openDays(model, WALKS);
  model.setAttached(model.slots.logger, false);
  model.advance(1);
  model.setAttached(model.slots.logger, true);
  expect(model.forecast.get().text).toBe('Playing on gives “me” 2 new days, and changes 0 saved days.');
  model.advance(Infinity);
  await eventually(() => model.forecast.get().text).toContain('Playing it gives “me” 1 new day,');
});

it('says so when the history has the days that are still to be played', async () => {
  const { model } = await openFitness();
  await openDays(model, WALKS);
  model.advance(Infinity);
  await eventually(() => model.savedDays.get()).toBe(3);
  model.restart();
  model.advance(1);
  expect(model.forecast.get().text).toBe('“me” has the rest of these days already.');
});

it('makes imports of the ledger and the outbox that version 1 stored, once', async () => {
  const first = await openFitness(logOfVersionOnePage());
  const stored = JSON.parse(readFileSync(fixture('page/version-1.json'), 'utf8'));
  for (const key of ['fitness.ledger', 'fitness.outbox']) first.workStore.write(key, stored[key]);

  const restart = first.server.stop();
  const offline = await first.reload();
  await until(() => offline.model.outbox.failure.get());
  restart();
  const online = await offline.reload();
  await expectSaved(first.db).toEqual(['2026-01-03 7000/7500', '2026-03-01 7000/7500']);
  await eventually(() => online.model.outbox.waiting.get()).toBe(0);

  const requests = first.server.requests.length;
  const { model, confirm } = await online.reload();
  const history = await until(() => model.days.history.get());
  expect(first.server.requests.slice(requests).filter(({ body }) => body)).toEqual([]);
  expect(history.imports).toMatchObject(Array(2).fill({ files: ['walks.csv'], days: 1 }));
  await Promise.all([model.undo(history, history.imports[0]!), confirm(true)]);
  await expectSaved(first.db).toEqual(['2026-03-01 7000/7500']);
});

import type { Day } from '../../src/scenarios/fitness/day.js';
import { openDatabase, openExistingDatabase } from '../../src/storage/database.js';
import { loggedDays } from '../../src/storage/days.js';
import type { FitnessModel } from '../../src/web/fitness/model.js';
import { save } from '../database/helpers.js';
import { day, scratchLog } from '../fitness/helpers.js';
import { eventually, fileOf, openPage, read, until } from './open-page.js';

export const WALKS = [day('2026-03-01', 7000), day('2026-03-02', 8000), day('2026-03-03', 5000)];

/** Starts as the page does: first the days that wait, then the screen. */
export const openFitness = (db = scratchLog()) =>
  openPage(
    async () => {
      const { outbox } = await import('../../src/web/fitness/log/outbox.js');
      const { upgradeKeptWork } = await import('../../src/web/fitness/log/upgrade.js');
      const { model } = await import('../../src/web/fitness/model.js');
      void upgradeKeptWork().then(() => outbox.send());
      return Object.assign(model, { outbox });
    },
    { db },
  );

/** A log with one more import, whose goal is 6,000. */
export function logOf(days: Day[], db = scratchLog(), person = 'me') {
  using database = openDatabase(db);
  save(database, days, { person, goal: 6000, files: ['days.csv'] });
  return db;
}

export async function openDays(model: FitnessModel, days: Day[], name = 'walks.csv') {
  await read(
    model.days.file,
    fileOf(name, `date,steps\n${days.map((each) => `${each.date},${each.steps}\n`).join('')}`),
  );
  await until(() => model.mayPlay.get());
}

export const expectSaved = (db: string, person = 'me') =>
  eventually(() => {
    using database = openExistingDatabase(db);
    return database
      ? loggedDays(database, person).map((each) => `${each.date} ${each.steps}/${each.goal}`)
      : [];
  });

export const expectDaysShown = (model: FitnessModel) => eventually(() => model.run.get().days.length);

export const expectCounted = (model: FitnessModel) =>
  eventually(() => model.run.get().store.saved.get()?.days);

export const expectNote = (model: FitnessModel) => eventually(() => model.loggerNote.get());

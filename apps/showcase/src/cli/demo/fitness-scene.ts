import { DEFAULT_PERSON } from '../../scenarios/fitness/day.js';
import { FitnessData } from '../../scenarios/fitness/fitness-data.js';
import { DEFAULT_GOAL, GoalNotifier } from '../../scenarios/fitness/goal-notifier.js';
import { LiveActivityDisplay } from '../../scenarios/fitness/live-activity-display.js';
import { ProgressLogger } from '../../scenarios/fitness/progress-logger.js';
import { SAMPLE_DATE, SAMPLE_PUSHES } from '../../scenarios/fitness/samples.js';
import { counted } from '../../scenarios/wording.js';
import { openMemoryDatabase } from '../../storage/database.js';
import { loggedDays } from '../../storage/days.js';
import { saveBatch } from '../../storage/imports.js';
import { hasSqlite } from '../../storage/libsql.js';
import { colors } from '../shell/terminal.js';
import { labelled, leftOutWithoutSqlite, type Scene } from './scene.js';

export const fitness: Scene = {
  title: 'Observer: fitness',
  point: 'One tracker, and three observers that it knows nothing about.',
  async *lines() {
    using database = hasSqlite() ? openMemoryDatabase() : undefined;
    const said: string[] = [];
    const logger = new ProgressLogger({
      save: (days) =>
        void database?.transaction(() =>
          saveBatch(database, { person: DEFAULT_PERSON, goal: DEFAULT_GOAL, days }),
        ),
    });

    const data = new FitnessData(SAMPLE_DATE);
    data.registerObserver(new LiveActivityDisplay((text) => said.push(labelled('display', text))));
    data.registerObserver(logger);
    data.registerObserver(new GoalNotifier((text) => said.push(labelled('notifier', colors.green(text)))));

    for (const push of SAMPLE_PUSHES) data.newFitnessDataPushed(...push);
    if (database) {
      await logger.commit();
      for (const { date, steps } of loggedDays(database, DEFAULT_PERSON)) {
        said.push(labelled('logger', `${counted(steps, 'step')} on ${date}, read back from SQLite`));
      }
    } else {
      said.push(leftOutWithoutSqlite('logger'));
    }

    said.push(`  ${colors.dim('The logger is removed, and a new day begins.')}`);
    data.removeObserver(logger);
    data.dailyReset();
    yield* said;
  },
};

import type { DaysOptions } from '../../readers/fitness/options.js';
import { datesOf, DEFAULT_PERSON, spanText } from '../../scenarios/fitness/day.js';
import { FitnessData, type Reading } from '../../scenarios/fitness/fitness-data.js';
import { GoalNotifier } from '../../scenarios/fitness/goal-notifier.js';
import { withGoal } from '../../scenarios/fitness/goals.js';
import type { Overlap } from '../../scenarios/fitness/imports.js';
import { LiveActivityDisplay } from '../../scenarios/fitness/live-activity-display.js';
import { ProgressLogger } from '../../scenarios/fitness/progress-logger.js';
import { Replay } from '../../scenarios/fitness/replay.js';
import { counted, numberText, quoted, someOf } from '../../scenarios/wording.js';
import { defaultDatabasePath, openDatabase } from '../../storage/database.js';
import { saveBatch } from '../../storage/imports.js';
import { createOutput, type OutputOptions } from '../shell/output.js';
import { colors, printable } from '../shell/terminal.js';
import { readImport } from './read-import.js';
import { daysJson, daysLines } from './report.js';

/** Of what the display and the notifier say, only the end is printed: the chart has the rest. */
const DAYS_IN_FEED = 3;

export interface FitnessOptions extends OutputOptions, Omit<DaysOptions, 'warn'> {
  readonly goal: number;
  readonly db?: string;
}

export async function runFitness(paths: readonly string[], options: FitnessOptions): Promise<void> {
  const { goal, db = defaultDatabasePath() } = options;
  const output = createOutput(options);
  const { warn, onRead } = output;
  const read = await readImport(paths, { ...options, warn, onRead });
  const person = options.person ?? read.person ?? DEFAULT_PERSON;

  const feedFrom = read.days.slice(-DAYS_IN_FEED)[0]?.date ?? '';
  const feed = read.days.length > DAYS_IN_FEED ? [colors.dim('…')] : [];
  const say = (text: string, { cause, date }: Reading): void => {
    if (cause === 'push' && date >= feedFrom) feed.push(`${colors.dim(date)}  ${text}`);
  };

  const data = new FitnessData(feedFrom);
  const logger = new ProgressLogger({
    // The file is opened only here, so that a log that cannot be used fails the logger and no other observer.
    save(days) {
      using database = openDatabase(db);
      const saved = database.transaction(() => saveBatch(database, { person, goal, days, files: paths }));
      const losses = describeLosses(saved, goal);
      if (losses) warn(`${losses} To take this import back: history --undo ${saved.id}`);
    },
  });
  data.registerObserver(new LiveActivityDisplay(say));
  data.registerObserver(logger);
  data.registerObserver(new GoalNotifier((text, reading) => say(colors.green(text), reading), goal));
  const replay = new Replay(data, read.days);
  while (replay.hasNext()) replay.next();

  // Saved before anything is printed, since a closed pipe ends the process. What the others made is shown either way.
  const [commit] = await Promise.allSettled([logger.commit()]);
  const saved = commit.status === 'fulfilled';
  if (!saved) process.exitCode = 1;
  const days = read.days.map((day) => withGoal(day, goal));
  await output.show({
    json: { ...daysJson(person, days), saved },
    *lines() {
      yield* [...feed, '', ...daysLines(days)];
      if (saved) yield colors.dim(printable(`Logged as ${quoted(person)} in ${db}`));
    },
  });
  if (!saved) throw commit.reason;
}

function describeLosses({ replaced, withOtherGoal }: Overlap, goal: number): string {
  const sentences: string[] = [];
  if (replaced.length > 0) {
    const days = counted(replaced.length, 'day');
    sentences.push(`The log had other figures for ${days}, now replaced: ${someOf(datesOf(replaced))}.`);
  }
  if (withOtherGoal.length > 0) {
    const days = counted(withOtherGoal.length, 'saved day');
    const oldGoals = [...new Set(withOtherGoal.map((day) => numberText(day.goal)))];
    sentences.push(
      `The goal of ${days} (${spanText(datesOf(withOtherGoal))}) changed from ${oldGoals.join(' or ')} to ${counted(goal, 'step')}.`,
    );
  }
  return sentences.join(' ');
}

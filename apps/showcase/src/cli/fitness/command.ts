import { InvalidArgumentError, Option, type Command } from 'commander';
import { isDate, isTimeZone } from '../../scenarios/fitness/day.js';
import { DEFAULT_GOAL } from '../../scenarios/fitness/goal-notifier.js';
import {
  addSheetOptions,
  databaseOption,
  jsonOption,
  nonEmpty,
  outputPath,
  wholeNumber,
} from '../shell/options.js';
import type { HistoryOptions } from './history.js';
import type { FitnessOptions } from './run.js';

const DAY_OPTIONS = ['from', 'to', 'out', 'forget'];

export function defineFitness(program: Command): void {
  const command = program
    .command('fitness')
    .description('Observer: replay a step history through a display, a goal notifier and a log')
    .argument(
      '<file...>',
      'exports of Apple Health, Fitbit, Google Fit or Samsung Health, sheets, folders or zips; - for standard input',
    )
    .option('--goal <steps>', 'the daily goal', wholeNumber(1), DEFAULT_GOAL)
    .option('--person <id>', 'whose rows to take, and whose days they are in the log', nonEmpty)
    .option('--source <name>', 'the one device or app whose steps count', nonEmpty)
    .option('--time-zone <name>', 'where the days were lived, such as Europe/Paris', timeZone)
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(['dmy', 'mdy']));
  addSheetOptions(command)
    .addOption(databaseOption())
    .addOption(jsonOption())
    .action(async (files: string[], options: FitnessOptions) =>
      (await import('./run.js')).runFitness(files, options),
    );
}

export function defineHistory(program: Command): void {
  program
    .command('history')
    .description('Observer: show, export or remove the days that fitness has logged, or undo an import')
    .option('--person <id>', 'whose days to show', nonEmpty)
    .option('--from <date>', 'the first day, such as 2026-03-01', date)
    .option('--to <date>', 'the last day', date)
    .option('--out <file.csv>', 'write the days to a sheet', outputPath)
    .option('--forget', 'remove the days from the log; needs --from or --to')
    .addOption(new Option('--imports', 'list the imports that can be undone').conflicts(DAY_OPTIONS))
    .addOption(
      new Option('--undo [id]', 'undo an import, by default the latest')
        .argParser(wholeNumber(1))
        .conflicts([...DAY_OPTIONS, 'imports']),
    )
    .addOption(databaseOption())
    .addOption(jsonOption())
    .action(async (options: HistoryOptions) => (await import('./history.js')).runHistory(options));
}

function date(text: string): string {
  if (isDate(text)) return text;
  throw new InvalidArgumentError('Give a date such as 2026-03-01.');
}

function timeZone(text: string): string {
  if (isTimeZone(text)) return text;
  throw new InvalidArgumentError('Give a name such as Europe/Paris, America/New_York or UTC.');
}

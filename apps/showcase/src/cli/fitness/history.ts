import { existsSync, statSync } from 'node:fs';
import { UsageError, UserError } from '../../errors.js';
import { datesOf, isWithin, spanText, type DateRange } from '../../scenarios/fitness/day.js';
import type { Warn } from '../../scenarios/reading/notice.js';
import { counted, quoted, someOf } from '../../scenarios/wording.js';
import { defaultDatabasePath, openExistingDatabase, type Database } from '../../storage/database.js';
import { forgetDays, loggedDays, loggedPeople, usualPerson } from '../../storage/days.js';
import { writeOutputFile } from '../../storage/output-file.js';
import { createOutput, type OutputOptions, type Report } from '../shell/output.js';
import { printable } from '../shell/terminal.js';
import { daysCsv } from './csv.js';
import { importsReport, undoReport } from './imports.js';
import { daysJson, daysLines } from './report.js';

export interface HistoryOptions extends OutputOptions, DateRange {
  readonly person?: string;
  readonly out?: string;
  readonly forget?: boolean;
  readonly imports?: boolean;
  /** An import's id, or true for the latest. */
  readonly undo?: number | true;
  readonly db?: string;
}

export async function runHistory(options: HistoryOptions): Promise<void> {
  checkRange(options);
  const { db = defaultDatabasePath(), undo, forget } = options;
  const output = createOutput(options);
  using database = openExistingDatabase(db, { onlyReads: !undo && !forget });
  const chosenPerson = (): string =>
    choosePerson(database ? loggedPeople(database) : [], options.person, db, output.warn);
  if (undo) {
    if (!database) throw new UserError(`There is nothing to undo: ${db} does not exist.`);
    await output.show(undoReport(database, undo === true ? undefined : undo, options.person));
  } else if (options.imports) {
    await output.show(importsReport(database, chosenPerson()));
  } else {
    await output.show(await daysReport(database, chosenPerson(), { ...options, db }, output.warn));
  }
}

/** Shows the days of a range, after writing them to a sheet or removing them if that is asked for. */
async function daysReport(
  database: Database | undefined,
  person: string,
  options: HistoryOptions & { db: string },
  warn: Warn,
): Promise<Report> {
  const { db, out, forget } = options;
  const logged = database ? loggedDays(database, person) : [];
  const days = logged.filter((day) => isWithin(day.date, options));

  // Written first, so that days whose copy failed stay in the log.
  if (out !== undefined && days.length > 0) {
    if (forget) refuseToReplace(out);
    await writeOutputFile(out, daysCsv(days), [db]);
    if (/\.(tsv|xlsx|xml|json)$/i.test(out)) warn(`${out} is a CSV file, despite its name.`);
  }
  if (out !== undefined && days.length === 0) warn(`There are no days, so ${out} was not written.`);
  const removed =
    forget && database ? database.transaction(() => forgetDays(database, person, datesOf(days))) : [];

  return {
    json: { ...daysJson(person, days), removed: forget ? removed : undefined },
    *lines() {
      if (logged.length === 0) {
        yield printable(`Nothing is logged in ${db} yet. Add days with: patterns fitness FILE`);
      } else if (days.length === 0) {
        yield `No day is logged in that range. The log has ${spanText(datesOf(logged))}.`;
      } else {
        if (!forget) yield* daysLines(days);
        if (out !== undefined) yield printable(`Wrote ${counted(days.length, 'day')} to ${out}`);
        if (!forget) return;
        const kept = counted(logged.length - removed.length, 'day remains', 'days remain');
        yield printable(
          `Removed ${counted(removed.length, 'day')} of ${quoted(person)}, ${spanText(datesOf(days))}. ${kept}.`,
        );
      }
    },
  };
}

function checkRange({ from, to, forget }: HistoryOptions): void {
  if (forget && from === undefined && to === undefined) {
    throw new UsageError('--forget needs a range: give --from, --to or both.');
  }
  if (from !== undefined && to !== undefined && from > to) {
    throw new UsageError(`--from ${from} is after --to ${to}.`);
  }
}

/** It may be the only copy of the days that an earlier `--forget` removed. */
function refuseToReplace(out: string): void {
  if (existsSync(out) && statSync(out).isFile()) {
    throw new UserError(
      `Cannot write ${out}: it exists, and --forget replaces no file. Choose another name for --out.`,
    );
  }
}

function choosePerson(people: readonly string[], named: string | undefined, db: string, warn: Warn): string {
  const person = named ?? usualPerson(people);
  const others = people.filter((other) => other !== person).map(quoted);
  if (others.length > 0 && !people.includes(person)) {
    const problem = named === undefined ? 'several people' : `nobody called ${quoted(person)}`;
    throw new UserError(`${db} has ${problem}.\nChoose with --person: ${someOf(others, 40)}.`);
  }
  if (others.length > 0 && named === undefined) {
    warn(`These are the days of ${quoted(person)}. Give --person for those of ${someOf(others)}.`);
  }
  return person;
}

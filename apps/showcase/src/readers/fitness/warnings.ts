import { datesOf } from '../../scenarios/fitness/day.js';
import { counted, quoted, someOf } from '../../scenarios/wording.js';
import { warnLeftOut } from '../options.js';
import { datesIn } from './calendar.js';
import type { History } from './duplicates/files.js';
import type { DaysOptions } from './options.js';
import type { Part } from './part.js';
import { sourcesOf } from './chosen-source.js';

/** Says each thing once, however many files the import has. */
export function warnOfImport(name: string, history: History, options: DaysOptions): void {
  const { warn, timeZone } = options;
  const { counted: parts, disputed, stepless } = history;

  const overlapped = [...new Set(parts.flatMap((part) => part.overlapped ?? []))].map(quoted);
  if (overlapped.length > 0) {
    warn(`${name}: counted ${someOf(overlapped)} only for the time that no better source covers.`, {
      field: 'source',
      choices: sourcesOf(parts),
      condition: 'To count one source alone',
    });
  }
  if (timeZone === undefined && parts.some((part) => part.isInUtc)) {
    warn(`${name}: the times are in UTC, so the days are those of UTC.`, {
      field: 'time-zone',
      condition: 'For your own days',
    });
  }
  if (disputed.length > 0) {
    warn(
      `${name}: the files give different steps for ${counted(disputed.length, 'day')}: ${someOf(disputed)}. ` +
        "Took the app's own total, or else the highest.",
    );
  }
  warnLeftOut(warn, name, stepless, 'without steps', 'day');
  warnOfFuture(name, history, options);
}

function warnOfFuture(name: string, history: History, { warn, timeZone }: DaysOptions): void {
  const today = datesIn(timeZone)(Date.now() / 1000);
  const lastDateOf = ({ exportDate = today }: Part): string => (exportDate < today ? exportDate : today);
  const last = history.counted.map(lastDateOf).sort().at(-1) ?? today;
  const future = datesOf(history.days).filter((date) => date > last);
  if (future.length === 0) return;

  const limit = last === today ? 'today' : `the export was made on ${last}`;
  warn(
    `${name} has ${counted(future.length, 'day')} after ${limit}: ${someOf(future)}. A clock may have been wrong.`,
  );
}

import { seq } from '@patterns/iterator';
import type { Warn } from '../../../scenarios/reading/notice.js';
import { warnLeftOut } from '../../options.js';
import { refuseOtherScenario } from '../../other-scenario.js';
import { readTable } from '../../table/table.js';
import type { Text } from '../../text/text.js';
import { DAY_SECONDS, dayNumber } from '../calendar.js';
import { reconcileSheet } from '../duplicates/sheet-sources.js';
import type { DaysOptions } from '../options.js';
import { spanWith, type Part, type Span, type Total } from '../part.js';
import { DAYS_SHEET } from './format.js';
import { rowsOfPerson } from './people.js';
import { checkPeriod } from './period.js';
import { withSourceColumn } from './source-column.js';
import type { Tally } from './tally.js';
import { tallyRows, UNNAMED, type Tallied } from './tally-rows.js';

/** The format of one that is no known export. */
export const ANY_SHEET = 'a sheet';

export async function readSheet(text: Text, options: DaysOptions): Promise<Part> {
  const { name } = text;
  const tableOptions = { ...options, column: withSourceColumn(text, options) };
  refuseOtherScenario(text, DAYS_SHEET, tableOptions);
  const table = await readTable(text, DAYS_SHEET, tableOptions);
  const { person, rows } = rowsOfPerson(table, options);
  const tallied = tallyRows(table, rows, options);
  const { totals: sumsByDate, overlapped } = reconcileSheet(table, tallied, options);

  const totals: Total[] = [];
  const stepless = [...tallied.stepless];
  for (const [date, sums] of sumsByDate) {
    const tallies = [...(tallied.byDate.get(date)?.values() ?? [])];
    if (sums.steps !== undefined) totals.push({ date, sums });
    else for (const { firstRows } of tallies) for (const { row } of firstRows.values()) stepless.push(row);
  }
  checkPeriod(name, totals, options.warn);
  warnLeftOut(options.warn, name, stepless, 'without steps');
  const bySource = seq(() => tallied.byDate.values());
  warnOfRunningTotals(options.warn, name, bySource.flatMap((tallies) => tallies.values()).toArray());

  const sources = bySource.flatMap((tallies) => tallies.keys()).distinct();
  return {
    format: table.known?.name ?? ANY_SHEET,
    totals,
    span: tallied.isByTime ? spanOf(tallied) : undefined,
    isFallback: table.known?.isFallback,
    person,
    sources: sources.filter((source) => source !== UNNAMED).toArray(),
    overlapped,
    isInUtc: tallied.clock.isInUtc,
  };
}

/** Undefined if a row has no clock time. */
function spanOf({ byDate }: Tallied): Span | undefined {
  let span: Span | undefined;
  for (const [date, bySource] of byDate) {
    const midnight = dayNumber(date) * DAY_SECONDS;
    for (const time of seq(bySource.values()).flatMap(({ firstRows }) => firstRows.keys())) {
      if (typeof time !== 'number') return undefined;
      span = spanWith(span, midnight + time);
    }
  }
  return span;
}

function warnOfRunningTotals(warn: Warn, name: string, tallies: readonly Tally[]): void {
  if (tallies.some(({ firstRows }) => firstRows.size > 2) && tallies.every(({ onlyRises }) => onlyRises)) {
    warn(
      `${name}: each day's rows were added up, but they only ever rise. If they are running totals, keep the last.`,
    );
  }
}

import type { Seq } from '@patterns/iterator';
import { counted, someOf } from '../../../scenarios/wording.js';
import { isBlank } from '../../table/blank.js';
import type { Row } from '../../table/table.js';
import { DuplicateRows } from '../duplicates/rows.js';
import type { DaysOptions } from '../options.js';
import { checkDayCount } from '../part.js';
import { Clock } from './clock.js';
import type { DaysTable, Field } from './format.js';
import { figureReader } from './row-figures.js';
import { Tally, type DatedRow } from './tally.js';

/** The source of a row that names none. */
export const UNNAMED = 'no source';

export interface Tallied {
  /** By date, and then by source. */
  readonly byDate: ReadonlyMap<string, ReadonlyMap<string, Tally>>;
  /** The rows that were tallied, read anew by each pass. */
  readonly rows: Seq<DatedRow>;
  readonly clock: Clock;
  /** The rows left out for having no steps. */
  readonly stepless: readonly number[];
  /** Whether rows are stretches of a day. One a day is the day's total, even with the time of its upload. */
  readonly isByTime: boolean;
}

export function tallyRows(table: DaysTable, rows: Seq<Row<Field>>, options: DaysOptions): Tallied {
  const { name, known } = table;
  const clock = new Clock(table, options);
  const figuresOf = figureReader(table, options);
  // An hour without steps is kept if it has minutes or calories to add to its day.
  const hasFigures = (row: Row<Field>): boolean =>
    !isBlank(row.cells.steps) ||
    (clock.hasTime(row) && Object.values(figuresOf(row)).some((figure) => figure !== undefined));
  const datedRowOf = (row: Row<Field>): DatedRow => {
    const { date, day, time } = clock.momentOf(row);
    return { date, day, time, row, source: sourceOf(row), figures: figuresOf(row) };
  };

  const byDate = new Map<string, Map<string, Tally>>();
  const duplicates = new DuplicateRows(table);
  const stepless: number[] = [];
  const fractional: number[] = [];
  let tallyCount = 0;
  let isByTime = known?.rowIs === 'a minute' || table.headers.end !== undefined;
  for (const row of rows) {
    if (!hasFigures(row)) {
      stepless.push(row.number);
      continue;
    }
    const dated = datedRowOf(row);
    const { steps = 0 } = dated.figures;
    const bySource = byDate.get(dated.date) ?? new Map<string, Tally>();
    let tally = bySource.get(dated.source);
    if (!tally) checkDayCount(name, ++tallyCount);
    if (tally && known?.rowIs === 'a day' && steps <= tally.steps) continue;
    if (!tally || known?.rowIs === 'a day') {
      tally = new Tally(dated.source);
      byDate.set(dated.date, bySource.set(dated.source, tally));
    }

    if (!duplicates.counts(dated, tally)) continue;
    if (!Number.isInteger(steps)) fractional.push(row.number);
    tally.add(dated);
    isByTime ||= tally.firstRows.size > 1;
  }

  duplicates.report(options.warn);
  if (fractional.length > 0) {
    options.warn(
      `${name}: rounded the fractions of a step in ${counted(fractional.length, 'row')}: ${someOf(fractional)}.`,
    );
  }
  if (options.timeZone !== undefined && clock.lacksZone) {
    options.warn(
      `${name}: took the times that name no zone for local ones. If they are UTC, add "(UTC)" to the header.`,
    );
  }
  const tallied = rows
    .filter((row) => hasFigures(row) && !duplicates.leftOut.has(row.number))
    .map(datedRowOf);
  return { byDate, rows: tallied, clock, stepless, isByTime };
}

/** A number format may have turned Samsung's -2 into -2.00. */
function sourceOf({ cells: { source } }: Row<Field>): string {
  return source?.replace(/^(-?\d+)[.,]0+$/, '$1') ?? UNNAMED;
}

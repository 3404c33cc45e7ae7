import type { Row } from '../../table/table.js';
import { dateOfDay, datesIn, DAY_SECONDS, dayNumber } from '../calendar.js';
import type { DaysOptions } from '../options.js';
import { remembered } from '../remembered.js';
import { splitTime, type TimeOfDay } from '../time-of-day.js';
import { dateReader, type DateReader } from './date-column.js';
import { splitDateCell } from './date-spelling.js';
import type { DaysTable, Field } from './format.js';

/** What tells the rows of one date apart: seconds from its 00:00 UTC, or a label such as "morning". */
export type Time = number | string | undefined;

export interface Moment {
  readonly date: string;
  /** The date, in days since 1970. */
  readonly day: number;
  readonly time: Time;
}

const UTC_HEADER = /(?<![a-z])(utc|gmt)(?![a-z+-])/i;

/** Says when a sheet's rows were. */
export class Clock {
  readonly #table: DaysTable;
  readonly #dateOf: DateReader;
  readonly #dayOf = remembered(dayNumber);
  readonly #localDate: ((moment: number) => string) | undefined;
  /** Of a time that names none. */
  readonly #usualOffset: number | undefined;
  /** If every row is at midnight, programs have written plain dates as times, and no zone may move them. */
  readonly #hasTimes: boolean;
  /** Those of the rows so far that have none in a column of its own. */
  readonly #offsets = new Set<number | undefined>();

  constructor(table: DaysTable, options: DaysOptions) {
    const { known, headers, rows } = table;
    this.#table = table;
    this.#dateOf = dateReader(table, options);
    this.#localDate = options.timeZone === undefined ? undefined : datesIn(options.timeZone);
    const isInUtc = known?.isInUtc ?? UTC_HEADER.test(`${headers.date ?? ''} ${headers.time ?? ''}`);
    this.#usualOffset = isInUtc ? 0 : undefined;
    this.#hasTimes =
      known?.rowIs === 'a minute' ||
      rows
        .map(writtenTime)
        .some((time) => (typeof time === 'object' ? time.seconds > 0 : time !== undefined));
  }

  /** Whether all the times so far were in UTC. */
  get isInUtc(): boolean {
    return this.#offsets.size === 1 && this.#offsets.has(0);
  }

  /** Whether some time so far named no zone. */
  get lacksZone(): boolean {
    return this.#offsets.has(undefined);
  }

  hasTime(row: Row<Field>): boolean {
    return this.#hasTimes && writtenTime(row) !== undefined;
  }

  momentOf(row: Row<Field>): Moment {
    if (row.cells.date === undefined)
      throw this.#table.fault(row, 'steps', 'has no date. Add one, or remove the row');
    const cell = splitDateCell(row.cells.date);
    const written = this.#dateOf(row, cell.rest);
    const time = this.#hasTimes ? (timeCell(row) ?? cell.time) : undefined;
    if (typeof time !== 'object') return { date: written, day: this.#dayOf(written), time };

    const ownOffset = offsetIn(row.cells['utc-offset']);
    const offset = time.offset ?? this.#usualOffset ?? ownOffset;
    if (ownOffset === undefined) this.#offsets.add(offset);
    const moment = this.#dayOf(written) * DAY_SECONDS + time.seconds - (offset ?? 0);
    let date = written;
    if (offset !== undefined && this.#localDate) date = this.#localDate(moment);
    else if (ownOffset !== undefined) date = dateOfDay(Math.floor((moment + ownOffset) / DAY_SECONDS));
    const day = this.#dayOf(date);
    return { date, day, time: this.#table.known?.rowIs === 'a day' ? undefined : moment - day * DAY_SECONDS };
  }

  /** In seconds, by the clock times of its start and its end; 0 if it lacks either. */
  durationOf(row: Row<Field>): number {
    const start = writtenTime(row);
    const end = splitDateCell(row.cells.end ?? '').time;
    return typeof start === 'object' && end ? (end.seconds - start.seconds + DAY_SECONDS) % DAY_SECONDS : 0;
  }
}

/** In seconds, for a cell such as `UTC+0900`. */
function offsetIn(cell: string | undefined): number | undefined {
  return cell === undefined ? undefined : splitTime(`0:00 ${cell}`).time?.offset;
}

function writtenTime(row: Row<Field>): TimeOfDay | string | undefined {
  return timeCell(row) ?? splitDateCell(row.cells.date ?? '').time;
}

function timeCell({ cells: { time } }: Row<Field>): TimeOfDay | string | undefined {
  return time === undefined ? undefined : (splitTime(time).time ?? time);
}

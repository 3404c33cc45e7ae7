import { UserError } from '../../errors.js';
import { append } from '../../scenarios/lists.js';
import type { Warn } from '../../scenarios/reading/notice.js';
import { ROW_LIMIT } from '../limits.js';
import { warnLeftOut } from '../options.js';
import { isBlank } from './blank.js';
import type { TableFormat } from './format.js';
import type { Header } from './header.js';
import type { Cells } from './known-export.js';
import { LikelyMistakes, quotingAdvice } from './likely-mistakes.js';
import { PackedRows } from './packed-rows.js';

const TOTALS_LABEL =
  /^((grand |sub-?|weekly |monthly )?(totals?|averages?)|sum|avg|(gesamt|zwischen)?summe|gesamt(ergebnis)?|totale|totaal)( ?\(.*\))?:?$/i;
/** Underlines the header in Markdown and in a database's output. */
const RULE = /^:?-[-+]+:?$/;
/** Closes a sheet that was copied out of a chat or a README. */
const MARKDOWN_FENCE = '```';
const OF_TOTALS = 'of totals';

/** Sorts the records under a header into rows of data and the rest: titles, totals, other tables. */
export class TableBody<Field extends string> {
  readonly rows: PackedRows<Field>;
  /** The columns in which no row has had anything. */
  readonly blankColumns: Set<number>;
  readonly #name: string;
  readonly #format: TableFormat<Field>;
  readonly #header: Header<Field>;
  readonly #mistakes: LikelyMistakes;
  /** Row numbers, by the reason. */
  readonly #leftOut = new Map<string, number[]>([[OF_TOTALS, []]]);
  /** The last rows so far, if they look like totals. They are data after all if data follows. */
  #closingTotals: number[] = [];
  #otherTablesFrom: number | undefined;
  #afterTitle = false;
  #narrowest: number;
  #lastIsNarrowest = false;

  constructor(name: string, format: TableFormat<Field>, header: Header<Field>) {
    this.rows = new PackedRows(header.indexes);
    this.blankColumns = new Set(header.cells.keys());
    this.#name = name;
    this.#format = format;
    this.#header = header;
    this.#mistakes = new LikelyMistakes(header);
    this.#narrowest = header.cells.findLastIndex(Boolean) + 1;
  }

  addRecord(cells: readonly string[], number: number): 'stop' | undefined {
    if (number <= this.#header.row) return;
    this.#lastIsNarrowest = false;
    const first = cells.find(Boolean);
    if (first === undefined || first === MARKDOWN_FENCE) return;
    if (number === this.#header.row + 1 && cells.every((cell) => cell === '' || RULE.test(cell))) return;
    if (this.#endsTable(cells)) return 'stop';

    const reason = this.#reasonToLeaveOut(cells, number);
    if (reason === undefined) this.#keep(cells, number, first);
    else this.#leaveOut(number, reason);
    return;
  }

  end(endsInLineEnd: boolean): void {
    // Programs and people do leave blank cells off a row's end, but not on an unfinished last line alone.
    if (this.#lastIsNarrowest && !endsInLineEnd && this.#closingTotals.length === 0) {
      throw new UserError(
        `${this.#name}, row ${this.#lastRowNumber()}: the file seems cut short: the row stops after ` +
          `${this.#narrowest} of ${this.#header.cells.length} cells. If it is whole, end it with a line break.`,
      );
    }
    this.rows.dropLast(this.#closingTotals.length);
    for (const number of this.#closingTotals) this.#leaveOut(number, OF_TOTALS);
  }

  report(warn: Warn): void {
    if (this.#otherTablesFrom !== undefined) {
      warn(`${this.#name}: left out the other tables, from row ${this.#otherTablesFrom} on.`);
    }
    this.#mistakes.report(warn, this.#name, this.#format, this.blankColumns);
    for (const [reason, numbers] of this.#leftOut) warnLeftOut(warn, this.#name, numbers, reason);
  }

  #endsTable(cells: readonly string[]): boolean {
    const { sections } = this.#format;
    if (!sections) return false;
    if (sections.includes(this.#header.title) && (isTitle(cells) || this.#isTitleWithRemarks(cells)))
      return true;
    if (this.#afterTitle && isHeader(cells)) {
      // The row before, which was kept as data, turns out to be the next table's title.
      this.#otherTablesFrom = this.#lastRowNumber();
      if (this.#closingTotals.at(-1) === this.#otherTablesFrom) this.#closingTotals.pop();
      this.rows.dropLast(1);
      return true;
    }
    this.#afterTitle = isTitle(cells);
    return false;
  }

  /** A column that someone added may have been filled down past its table's end. */
  #isTitleWithRemarks(cells: readonly string[]): boolean {
    const fields = Object.values<string | undefined>(fieldsOf(this.#header, cells));
    return fields.length === 1 && /^\D+$/.test(cells[0] ?? '') && fields[0] === cells[0];
  }

  #reasonToLeaveOut(cells: readonly string[], number: number): string | undefined {
    const { cells: headers, indexes, known, delimiter } = this.#header;
    if (cells.length > 1 && headers.every((cell, index) => cell === cells[index]))
      return 'repeating the header';
    if (known?.leaveOut) {
      const fields = fieldsOf(this.#header, cells);
      const rule = known.leaveOut.find(({ matches }) => matches(fields));
      if (rule) return rule.reason;
    }
    if (cells.findLastIndex(Boolean) >= headers.length) {
      throw new UserError(
        `${this.#name}, row ${number}: it has ${cells.length} cells, but the header has ${headers.length}. ` +
          quotingAdvice(delimiter),
      );
    }
    const keyIndex = this.#format.key && indexes.get(this.#format.key);
    return typeof keyIndex === 'number' && TOTALS_LABEL.test(cells[keyIndex] ?? '') ? OF_TOTALS : undefined;
  }

  #keep(cells: readonly string[], number: number, first: string): void {
    this.#mistakes.checkRow(number, cells);
    this.rows.push(number, cells);
    if (this.rows.count > ROW_LIMIT.most) {
      throw new UserError(`${this.#name} is over the limit of ${ROW_LIMIT.label} rows. Split it.`);
    }
    for (const index of this.blankColumns) if (!isBlank(cells[index])) this.blankColumns.delete(index);

    if (TOTALS_LABEL.test(first) && !this.#format.isData?.(fieldsOf(this.#header, cells))) {
      this.#closingTotals.push(number);
    } else if (this.#closingTotals.length > 0) {
      this.#closingTotals = [];
    }
    this.#lastIsNarrowest = cells.length < this.#narrowest;
    this.#narrowest = Math.min(this.#narrowest, cells.length);
  }

  #leaveOut(number: number, reason: string): void {
    this.#afterTitle = false;
    append(this.#leftOut, reason, number);
  }

  #lastRowNumber(): number {
    return this.rows.at(this.rows.count - 1).number;
  }
}

/** A record's cells under the names of their fields, less the empty ones. */
export function fieldsOf<Field extends string>(
  { indexes }: Header<Field>,
  cells: readonly string[],
): Cells<Field> {
  const fields: Partial<Record<Field, string>> = {};
  for (const [field, index] of indexes) if (cells[index]) fields[field] = cells[index];
  return fields;
}

function isTitle(cells: readonly string[]): boolean {
  const [first = '', second] = cells.filter(Boolean);
  return second === undefined && /^\p{L}/u.test(first);
}

function isHeader(cells: readonly string[]): boolean {
  return !isTitle(cells) && !cells.some((cell) => /\d/.test(cell));
}

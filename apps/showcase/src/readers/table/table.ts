import { quote, UserError } from '../../errors.js';
import { ROW_LIMIT } from '../limits.js';
import { warnLeftOut, type ReadOptions } from '../options.js';
import type { Text } from '../text/text.js';
import { Doubts, quotingAdvice } from './doubts.js';
import { headerKey, type TableFormat } from './format.js';
import { cleanCell, findHeader } from './header.js';
import { forEachRecord } from './records.js';

const TOTALS_LABEL =
  /^((grand |sub-?|weekly |monthly )?(totals?|averages?)|sum|avg|(gesamt|zwischen)?summe|gesamt(ergebnis)?|totale|totaal)( ?\(.*\))?:?$/i;
/** Underlines the header in Markdown and in a database's output. */
const RULE = /^:?-[-+]+:?$/;
/** Closes a sheet that was copied out of a chat or a README. */
const MARKDOWN_FENCE = '```';

export interface Row<Field extends string> {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** Trimmed. A blank cell, like a column that the sheet lacks, is absent. */
  readonly cells: Readonly<Partial<Record<Field, string>>>;
}

export interface Table<Field extends string> {
  readonly name: string;
  readonly delimiter: string;
  /** The header of each field that the sheet has, as written. */
  readonly headers: Readonly<Partial<Record<Field, string>>>;
  /** The `headerKey` of every column, a field's or not. */
  readonly keys: readonly string[];
  /** The rows that hold anything. Only the format's fields are kept, so a wide export costs no more memory. */
  readonly rows: readonly Row<Field>[];
  /** The error for a bad cell: `fault(row, 'weight', 'is negative')`. A remedy may follow, as a second sentence. */
  fault(row: Row<Field>, field: Field, problem: string): UserError;
}

/** Reads a sheet however it was saved: any usual delimiter, title rows, empty rows, any spelling of the headers. */
export async function readTable<Field extends string>(
  text: Text,
  format: TableFormat<Field>,
  { column, warn }: ReadOptions,
): Promise<Table<Field>> {
  const { name } = text;
  const header = findHeader(text, format, column);
  const { delimiter } = header;
  const fields = [...header.indexes];
  const pick = (cells: readonly string[]): Partial<Record<Field, string>> => {
    const picked: Partial<Record<Field, string>> = {};
    for (const [field, index] of fields) if (cells[index]) picked[field] = cells[index];
    return picked;
  };

  const keys = header.cells.map(headerKey);
  const isSection = format.sections?.includes(header.title) ?? false;
  const quotesItsHeader = text.preview.split('\n', header.row).at(-1)?.includes('"') ?? false;
  const literalQuotes = !quotesItsHeader && !!format.literalQuotes?.(keys, delimiter);

  const rows: Row<Field>[] = [];
  const repeatedHeaders: number[] = [];
  const totals: number[] = [];
  let closingTotals: number[] = [];
  const doubts = new Doubts(header);
  let afterTitle = false;
  let narrowest = header.cells.length;
  let lastIsNarrowest = false as boolean;

  const endsInLineEnd = await forEachRecord(text, { delimiter, literalQuotes }, (record, number) => {
    if (number <= header.row) return;
    const cells = record.map(cleanCell);
    const first = cells.find(Boolean);
    lastIsNarrowest = false;
    if (first === undefined || first === MARKDOWN_FENCE) return;
    if (number === header.row + 1 && cells.every((cell) => cell === '' || RULE.test(cell))) return;
    if (isSection && isTitle(cells)) return 'stop';
    if (format.sections && afterTitle && isHeader(cells)) {
      warn(`${name}: left out the other tables, from row ${rows.pop()?.number ?? number} on.`);
      return 'stop';
    }
    afterTitle = isTitle(cells);

    if (cells.length > 1 && header.cells.every((cell, index) => cell === cells[index])) {
      repeatedHeaders.push(number);
      return;
    }
    if (cells.findLastIndex(Boolean) >= header.cells.length) {
      throw new UserError(
        `${name}, row ${number}: it has ${cells.length} cells, but the header has ${header.cells.length}. ${quotingAdvice(delimiter)}`,
      );
    }
    const picked = pick(cells);
    if (format.key && TOTALS_LABEL.test(picked[format.key] ?? '')) {
      totals.push(number);
      afterTitle = false;
      return;
    }
    doubts.see(number, cells);
    if (rows.push({ number, cells: picked }) > ROW_LIMIT.most) {
      throw new UserError(`${name} is over the limit of ${ROW_LIMIT.label} rows. Split it.`);
    }

    if (TOTALS_LABEL.test(first) && !format.isData?.(picked)) closingTotals.push(number);
    else if (closingTotals.length > 0) closingTotals = [];
    lastIsNarrowest = cells.length < narrowest;
    narrowest = Math.min(narrowest, cells.length);
    return;
  });

  // Programs and people do leave blank cells off a row's end, but not on an unfinished last line alone.
  if (lastIsNarrowest && !endsInLineEnd && closingTotals.length === 0) {
    throw new UserError(
      `${name}, row ${rows.at(-1)?.number ?? 0}: the file seems cut short: the row stops after ${narrowest} of ` +
        `${header.cells.length} cells. If it is whole, end it with a line break.`,
    );
  }
  rows.length -= closingTotals.length;
  doubts.report(warn, name, format);
  warnLeftOut(warn, name, [...totals, ...closingTotals], 'of totals');
  warnLeftOut(warn, name, repeatedHeaders, 'repeating the header');

  const headers = pick(header.cells);
  return {
    name,
    delimiter,
    headers,
    keys,
    rows,
    fault: (row, field, problem) =>
      new UserError(
        `${name}, row ${row.number}: ${headers[field] ?? field} ${quote(row.cells[field] ?? '')} ${problem}.`,
      ),
  };
}

function isTitle(cells: readonly string[]): boolean {
  const [first = '', second] = cells.filter(Boolean);
  return second === undefined && /^\p{L}/u.test(first);
}

function isHeader(cells: readonly string[]): boolean {
  return !isTitle(cells) && !cells.some((cell) => /\d/.test(cell));
}

import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import type { Limit } from '../limits.js';
import type { ReadOptions } from '../options.js';
import type { Source } from '../source.js';
import type { TableFormat } from '../table/format.js';
import { firstRecords, forEachRecord } from '../table/records.js';
import { textOrSheet } from '../table/sheet-text.js';
import type { Text } from '../text/text.js';
import { cellRangeIn, type CellRange } from './cell-range.js';

export const CARD_LIMIT: Limit = { most: 10 * 1024 * 1024, label: '10 MB' };

const MOST_CELLS = 1_000_000;
const ROWS_SAMPLED = 200;
// The comma is last, since the others' files are full of commas too.
const DELIMITERS = ['\t', ';', '|', ','];
const FOOTNOTE_MARK = / ?(?:\*{1,3}\d?\+?|[†‡¹²³⁴]{1,3})$/;

export interface GridRow {
  /** As a spreadsheet shows it. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A sheet that is laid out for people, and so has no one header row: the rows that hold anything. */
export interface Grid {
  readonly text: Text;
  readonly delimiter: string;
  /** The cells outside the range are blank, so that each keeps its column. */
  readonly rows: readonly GridRow[];
  readonly range: CellRange | undefined;
  /** The texts of the cells outside it. */
  readonly outside: readonly string[];
}

/** Neighbouring rows, and those above them. */
export interface Block {
  readonly heading: readonly GridRow[];
  readonly rows: readonly GridRow[];
}

export interface GridOptions extends ReadOptions {
  /** The only cells to read, such as "A2:C5". */
  readonly range?: string | undefined;
}

/** `format` serves to pick a workbook's sheet. */
export async function readGrid(
  source: Source,
  format: TableFormat<string>,
  options: GridOptions,
): Promise<Grid> {
  const range = options.range === undefined ? undefined : checkedRange(options.range);
  const { top = 1, bottom = Infinity, left = 0, right = Infinity } = range ?? {};
  const text = await textOrSheet(source, format, { ...options, column: undefined });
  const delimiter = delimiterOf(text);
  const rows: GridRow[] = [];
  const outside = new Set<string>();
  let cellCount = 0;
  await forEachRecord(text, { delimiter, literalQuotes: false }, (written, number) => {
    if (written.every((cell) => cell === '')) return;
    const cells = written.map((cell, column) => {
      // A zone or a country is often merged down the rows that it holds for.
      const shown = plainCell(cell || (text.mergedAbove?.(number, column) ?? ''));
      if (number >= top && number <= bottom && column >= left && column <= right) return shown;
      if (outside.size < MOST_CELLS) outside.add(shown);
      return '';
    });
    cells.length = cells.findLastIndex(Boolean) + 1;
    checkCellCount(text, (cellCount += cells.length));
    if (cells.length > 0) rows.push({ number, cells });
  });
  return { text, delimiter, rows, range, outside: [...outside] };
}

/** What stands nearest above a column. */
export function lowestText({ heading }: Block, column: number): string {
  return heading.findLast(({ cells }) => cells[column])?.cells[column] ?? '';
}

export function checkCellCount({ name }: Text, count: number): void {
  if (count > MOST_CELLS) throw new UserError(`${name} is over the limit of a million cells.`);
}

/** A refusal of a row, or without one of the whole sheet. Pointing at the table may be all that it takes. */
export function layoutFault(
  { text }: Grid,
  row: Pick<GridRow, 'number'> | undefined,
  problem: string,
): Refusal {
  return new Refusal({
    problem: `${text.name}${row ? `, row ${row.number}:` : ''} ${problem}.`,
    question: { field: 'range', condition: 'If the table is only part of the sheet' },
  });
}

function checkedRange(text: string): CellRange {
  const range = cellRangeIn(text);
  if (range) return range;
  throw new Refusal({ problem: `${quoted(text)} is no range of cells.`, question: { field: 'range' } });
}

function delimiterOf({ preview }: Text): string {
  const rowsSplit = DELIMITERS.map(
    (delimiter) => firstRecords(preview, delimiter, ROWS_SAMPLED).filter((cells) => cells.length > 1).length,
  );
  const most = Math.max(...rowsSplit);
  return DELIMITERS[rowsSplit.findIndex((count) => count > most / 2)] ?? ',';
}

/** On one line, and without a footnote's mark or the apostrophe that guards a leading zero. */
function plainCell(cell: string): string {
  return cell.replace(/\s+/g, ' ').replace(/^'/, '').replace(FOOTNOTE_MARK, '');
}

import { columnIndex } from '../table/column-names.js';

const CORNER = String.raw`\$?([A-Z]{1,3})\$?([1-9]\d{0,6})`;
const RANGE = new RegExp(`^${CORNER} ?: ?${CORNER}$`);

/** Rows are from 1, as a spreadsheet shows them, and columns from 0. Both ends are included. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** "A2:C5", in either case and with or without dollar signs. */
export function cellRangeIn(text: string): CellRange | undefined {
  const [, column = '', row, otherColumn = '', otherRow] = RANGE.exec(text.trim().toUpperCase()) ?? [];
  if (row === undefined) return undefined;
  const rows = [Number(row), Number(otherRow)];
  const columns = [columnIndex(column), columnIndex(otherColumn)];
  return {
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}

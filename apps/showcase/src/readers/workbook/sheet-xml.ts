import { quoted } from '../../scenarios/wording.js';
import { columnIndex } from '../table/column-names.js';
import type { XmlVisitor } from '../text/xml.js';
import { damaged } from './faults.js';
import { isStringText, joined, unescaped } from './strings.js';
import { isTrue, type Workbook } from './workbook.js';

const ADDRESS = /^\$?([A-Z]{1,3})\$?(\d+)$/i;
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;

/** Both from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Cell {
  readonly place: Place;
  /** Empty for a blank. */
  readonly text: string;
  /** Where the text is a shared string, its index. */
  readonly sharedIndex?: number;
  /** Where the cell holds a number or a date. */
  readonly number?: number;
  /** Where it has a formula, whether the file has a result for it. */
  readonly result: 'saved' | 'missing' | undefined;
}

export interface SheetListener {
  cell(cell: Cell): void;
  merge(first: Place, last: Place): void;
}

/** A `c` element, as written. */
interface WrittenCell {
  readonly place: Place;
  readonly type: string | undefined;
  readonly style: number;
  value: string;
  hasFormula: boolean;
}

/** Turns a worksheet's XML into cells and merges. */
export function sheetVisitor(workbook: Workbook, listener: SheetListener): XmlVisitor {
  const { name } = workbook;
  // A row or a cell that does not say where it is follows the one before.
  let row = -1;
  let column = -1;
  let written: WrittenCell | undefined;

  return {
    open(elements, attribute) {
      const element = elements.at(-1);
      if (element === 'c' && elements.at(-2) === 'row') {
        const address = attribute('r');
        const place = address ? placeAt(name, address) : { row, column: column + 1 };
        const style = Number(attribute('s') ?? -1);
        written = { place, type: attribute('t'), style, value: '', hasFormula: false };
        column = place.column;
      } else if (element === 'f' && written) {
        written.hasFormula = true;
      } else if (element === 'row' && elements.at(-2) === 'sheetData') {
        row = (Number(attribute('r')) || row + 2) - 1;
        column = -1;
      } else if (element === 'mergeCell') {
        const [first, last] = attribute('ref')?.split(':') ?? [];
        if (first && last) listener.merge(placeAt(name, first), placeAt(name, last));
      }
    },
    text(elements, text) {
      if (!written) return;
      const isValue = written.type === 'inlineStr' ? isStringText(elements) : elements.at(-1) === 'v';
      if (isValue) written.value = joined(name, written.value, text);
    },
    close(elements) {
      if (!written || elements.at(-1) !== 'c') return;
      if (!isOnSheet(written.place)) throw damaged(name, 'a cell lies outside its sheet');
      listener.cell(cellOf(written, workbook));
      written = undefined;
    },
  };
}

function cellOf({ place, type, style, value, hasFormula }: WrittenCell, workbook: Workbook): Cell {
  const isString = type === 'str' || type === 'inlineStr';
  // An empty string is a result, and an empty number is none.
  const result = hasFormula ? (isString || value !== '' ? 'saved' : 'missing') : undefined;
  if (isString || value === '') return { place, result, text: unescaped(value) };
  if (type === 'b') return { place, result, text: String(isTrue(value)) };

  const number = Number(value);
  if (type === 's') return { place, result, text: workbook.sharedStrings.at(number), sharedIndex: number };
  // An error such as #N/A, or a date in ISO 8601.
  if (Number.isNaN(number)) return { place, result, text: value };
  return { place, result, text: workbook.styledText(number, style), number };
}

/** `B1` is row 0 and column 1. */
function placeAt(file: string, address: string): Place {
  const [, letters, row] = ADDRESS.exec(address) ?? [];
  if (letters === undefined) throw damaged(file, `${quoted(address)} is no cell`);
  return { row: Number(row) - 1, column: columnIndex(letters) };
}

function isOnSheet({ row, column }: Place): boolean {
  return Number.isInteger(row) && row >= 0 && row < MOST_ROWS && column < MOST_COLUMNS;
}

import { CELL_LIMIT, SPAN_LIMIT, TEXT_LIMIT } from '../limits.js';
import { ExactNumbers } from './exact-numbers.js';
import { checkLimit } from './faults.js';
import { NumberList, StringList } from './lists.js';
import type { Cell, Place, SheetListener } from './sheet-xml.js';
import type { Workbook } from './workbook.js';

/** A sheet from A1 to the last row and the last column that hold anything. Rows and columns are from 0. */
export interface Grid {
  readonly height: number;
  readonly width: number;
  readonly exactNumbers: ExactNumbers;
  /** How many formulas have no saved result, and are blank. */
  readonly uncalculated: number;
  textAt(row: number, column: number): string;
  /** Where a cell is merged with those above it, the row of the first. */
  mergedTop(row: number, column: number): number | undefined;
}

/** Collects a sheet's cells, which may come in any order, and refuses the sheet as soon as it passes a limit. */
export class GridBuilder implements SheetListener {
  readonly #workbook: Workbook;
  readonly #cells = { rows: new NumberList(), columns: new NumberList(), textIds: new NumberList() };
  readonly #merges = { tops: new NumberList(), bottoms: new NumberList(), columns: new NumberList() };
  /** Text ids count from 1, through the workbook's shared strings and then through these. 0 is a blank. */
  readonly #ownTexts = new StringList();
  readonly #exactNumbers = new ExactNumbers();
  readonly #formulas = { missing: 0, zeros: new NumberList(), others: 0 };
  #height = 0;
  #width = 0;
  #characters = 0;

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  /** How many characters the sheet would have as CSV, at least, if it had this cell too. */
  lengthWith({ place, text }: Cell): number {
    const span = Math.max(this.#height, place.row + 1) * Math.max(this.#width, place.column + 1);
    return span + this.#characters + text.length;
  }

  cell({ place: { row, column }, text, sharedIndex, number, result }: Cell): void {
    const { rows, columns, textIds } = this.#cells;
    if (result === 'missing') this.#formulas.missing++;
    else if (result === 'saved' && number === 0) this.#formulas.zeros.push(rows.length);
    else if (result === 'saved') this.#formulas.others++;
    if (text === '') return;

    rows.push(row);
    columns.push(column);
    textIds.push(1 + (sharedIndex ?? this.#workbook.sharedStrings.length + this.#ownTexts.length));
    if (sharedIndex === undefined) this.#ownTexts.push(text);
    if (number !== undefined) this.#exactNumbers.add(text);

    this.#height = Math.max(this.#height, row + 1);
    this.#width = Math.max(this.#width, column + 1);
    this.#characters += text.length;
    this.#checkLimits();
  }

  merge(first: Place, last: Place): void {
    if (last.row <= first.row) return;
    this.#merges.tops.push(first.row);
    this.#merges.bottoms.push(last.row);
    this.#merges.columns.push(first.column);
  }

  build(): Grid {
    const { sharedStrings, recalculatesOnLoad } = this.#workbook;
    const { rows, columns, textIds } = this.#cells;
    const { missing, zeros, others } = this.#formulas;
    const ownTexts = this.#ownTexts;
    const width = this.#width;
    const ids = new Uint32Array(this.#height * width);
    const slotOf = (cell: number): number => rows.at(cell) * width + columns.at(cell);
    for (let cell = 0; cell < textIds.length; cell++) ids[slotOf(cell)] = textIds.at(cell);

    // Programs that cannot calculate write 0 for every result, and leave the work to a spreadsheet.
    const placeholders = recalculatesOnLoad && others === 0 ? zeros.length : 0;
    for (let index = 0; index < placeholders; index++) ids[slotOf(zeros.at(index))] = 0;

    const rowsBelowTop = this.#rowsBelowMergedTop();
    return {
      height: this.#height,
      width,
      exactNumbers: this.#exactNumbers,
      uncalculated: missing + placeholders,
      textAt(row, column) {
        const index = (ids[row * width + column] ?? 0) - 1;
        if (index < 0) return '';
        return index < sharedStrings.length
          ? sharedStrings.at(index)
          : ownTexts.at(index - sharedStrings.length);
      },
      mergedTop(row, column) {
        const distance = column < width ? rowsBelowTop[row * width + column] : 0;
        return distance ? row - distance : undefined;
      },
    };
  }

  /** For each place in the grid, and 0 where it is not merged. Merges that overlap visit no place twice. */
  #rowsBelowMergedTop(): Uint32Array {
    const { tops, bottoms, columns } = this.#merges;
    const width = this.#width;
    const distances = new Uint32Array(tops.length > 0 ? this.#height * width : 0);
    for (let merge = 0; merge < tops.length; merge++) {
      const [top, column] = [tops.at(merge), columns.at(merge)];
      if (column >= width) continue;
      for (let row = top + 1; row <= bottoms.at(merge) && distances[row * width + column] === 0; row++) {
        distances[row * width + column] = row - top;
      }
    }
    return distances;
  }

  #checkLimits(): void {
    const { name } = this.#workbook;
    checkLimit(name, this.#cells.rows.length, CELL_LIMIT, 'cells');
    checkLimit(name, this.#height * this.#width, SPAN_LIMIT, 'cells, counting the empty ones among them');
    // Cells may share one long string or number format, so their text can be far larger than the unzipped file.
    checkLimit(name, Math.max(this.#characters, this.#ownTexts.byteLength), TEXT_LIMIT, 'of text');
  }
}

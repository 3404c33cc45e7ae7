import type { Warn } from '../../scenarios/reading/notice.js';
import { counted, quoted, someOf } from '../../scenarios/wording.js';
import type { TableFormat } from './format.js';
import { bareKey, headerKey, isDisqualified } from './header-keys.js';
import type { Header } from './header.js';

/** Notices what is valid in a sheet, but more likely a slip than meant. */
export class LikelyMistakes {
  readonly #header: Header<string>;
  readonly #overlongRows: number[] = [];
  readonly #rowsInsideCells: number[] = [];
  #rowCount = 0;

  constructor(header: Header<string>) {
    this.#header = header;
  }

  checkRow(row: number, cells: readonly string[]): void {
    const { delimiter, cells: headers } = this.#header;
    this.#rowCount++;
    if (cells.length > headers.length) this.#overlongRows.push(row);
    if (headers.length > 1 && cells.some((cell) => cell.includes('\n'))) {
      const lines = cells.join(delimiter).split('\n');
      if (lines.every((line) => line.split(delimiter).length === headers.length))
        this.#rowsInsideCells.push(row);
    }
  }

  report(
    warn: Warn,
    file: string,
    { disqualifiers }: Pick<TableFormat<string>, 'disqualifiers'>,
    blankColumns: ReadonlySet<number>,
  ): void {
    const warnOfRows = (rows: readonly number[], what: string, remedy: string): void => {
      if (rows.length > 0)
        warn(`${file} has ${counted(rows.length, 'row')} ${what}: ${someOf(rows)}. ${remedy}`);
    };
    // A delimiter at the end of every row is a habit. On only some, it may be a cell that has pushed the rest along.
    if (this.#overlongRows.length < this.#rowCount) {
      warnOfRows(
        this.#overlongRows,
        'with more cells than the header',
        quotingAdvice(this.#header.delimiter),
      );
    }
    warnOfRows(
      this.#rowsInsideCells,
      'with what look like other rows inside a cell',
      'Is a quote left open?',
    );

    const { cells, indexes, guessed } = this.#header;
    const read = new Set(indexes.values());
    const unread = cells.filter(
      (cell, index) => !read.has(index) && !blankColumns.has(index) && !isDisqualified(cell, disqualifiers),
    );
    for (const [field, index] of indexes) {
      const header = cells[index] ?? '';
      const keyOf = guessed.has(field) ? bareKey : headerKey;
      const namesake = unread.find((other) => keyOf(header) !== '' && keyOf(other) === keyOf(header));
      if (namesake !== undefined) {
        warn(
          `${file}: took ${quoted(header)} for the ${field}, and left out another column, ${quoted(namesake)}.`,
        );
      }
    }
  }
}

export function quotingAdvice(delimiter: string): string {
  return `Put quotes around a cell that holds ${JSON.stringify(delimiter)}.`;
}

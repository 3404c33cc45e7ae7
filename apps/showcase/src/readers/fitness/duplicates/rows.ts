import type { UserError } from '../../../errors.js';
import type { Warn } from '../../../scenarios/reading/notice.js';
import type { Question } from '../../../scenarios/reading/question.js';
import { counted, someOf } from '../../../scenarios/wording.js';
import { warnLeftOut } from '../../options.js';
import type { DaysTable } from '../sheet/format.js';
import type { DatedRow, RowSteps, Tally } from '../sheet/tally.js';

/** A sprinter's cadence. A row with more is no minute's. */
const MOST_STEPS_A_MINUTE = 300;

const SOURCE_COLUMN: Question = { field: 'column.source', condition: 'If a column tells two devices apart' };

/**
 * Reconciles the rows of one source that have the same time. A phone does write two short records in a minute now
 * and then. If they are too large for a minute, or most rows are doubled, two sources have been mixed.
 */
export class DuplicateRows {
  /** The rows with the time and the steps of an earlier one. */
  readonly leftOut = new Set<number>();
  /** Those with its time, but other steps. */
  readonly #addedUp: number[] = [];
  readonly #table: DaysTable;
  #firstRefusal: UserError | undefined;
  #rowCount = 0;
  /** How many rows have the minute and the steps of the one before, as two devices' do seconds apart. */
  #nearDuplicates = 0;
  #previous = { day: NaN, minute: NaN, steps: NaN };

  constructor(table: DaysTable) {
    this.#table = table;
  }

  /** Whether the row is to be added to its tally. Throws if that cannot be told. */
  counts(dated: DatedRow, tally: Tally): boolean {
    const { row, day, time, figures } = dated;
    const { steps = 0 } = figures;
    this.#rowCount++;
    const earlier = tally.rowAt(time);
    if (!earlier) {
      if (typeof time === 'number' && !row.cells.source)
        this.#countNearDuplicate(day, Math.floor(time / 60), steps);
      return true;
    }
    const shareAMinute = typeof time === 'number' && tally.firstRows.has(time);
    if (!shareAMinute || Math.max(steps, earlier.steps) > MOST_STEPS_A_MINUTE)
      throw this.#refusal(dated, earlier);

    this.#firstRefusal ??= this.#refusal(dated, earlier);
    if (steps === earlier.steps) this.leftOut.add(row.number);
    else this.#addedUp.push(row.number);
    return steps !== earlier.steps;
  }

  /** For when the last row has been seen. */
  report(warn: Warn): void {
    const { name } = this.#table;
    const added = this.#addedUp;
    const doubleMostRows = (duplicates: number): boolean => duplicates > (this.#rowCount - duplicates) / 2;
    if (this.#firstRefusal && doubleMostRows(added.length + this.leftOut.size)) throw this.#firstRefusal;
    warnAddedUp(warn, name, added, 'row');
    warnLeftOut(warn, name, [...this.leftOut], 'with the time and the steps of another');
    if (doubleMostRows(this.#nearDuplicates)) {
      warn(
        `${name}: added up rows that come in pairs, with the same steps in the same minute.`,
        SOURCE_COLUMN,
      );
    }
  }

  #countNearDuplicate(day: number, minute: number, steps: number): void {
    const last = this.#previous;
    if (steps > 0 && last.day === day && last.minute === minute && last.steps === steps)
      this.#nearDuplicates++;
    this.#previous = { day, minute, steps };
  }

  #refusal({ row }: DatedRow, earlier: RowSteps): UserError {
    const { headers, keys } = this.#table;
    const hasUnreadColumns = headers.source === undefined && keys.length > Object.keys(headers).length;
    const problem = `repeats the date of row ${earlier.row}. Keep one row a day, or give each its own time`;
    return this.#table.fault(row, 'date', problem, hasUnreadColumns ? SOURCE_COLUMN : undefined);
  }
}

export function warnAddedUp(warn: Warn, file: string, added: readonly number[], noun: string): void {
  if (added.length === 0) return;
  warn(`${file}: added up ${counted(added.length, noun)} with the time of another: ${someOf(added)}.`);
}

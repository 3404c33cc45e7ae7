import { UserError } from '../../../errors.js';
import { numberText, quoted } from '../../../scenarios/wording.js';
import { datesIn } from '../calendar.js';
import type { Measure } from '../figures.js';
import { checkDayCount, spanWith, type Part, type Span } from '../part.js';

/** No record of any measure is larger. */
const LARGEST_VALUE = 500_000;

/** The records of one measure, added up by day. */
export class DailySums {
  readonly #file: string;
  readonly #measure: Measure;
  readonly #dateAt: (moment: number) => string;
  readonly #days = new Map<string, number>();
  #span: Span | undefined;

  constructor(file: string, measure: Measure, timeZone = 'UTC') {
    this.#file = file;
    this.#measure = measure;
    this.#dateAt = datesIn(timeZone);
  }

  /** `moment` is in seconds since 1970, and `value` as the file has it. */
  add(record: number, moment: number, value: unknown): void {
    const amount = typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
    if (typeof amount !== 'number' || amount < 0 || amount > LARGEST_VALUE) {
      throw this.fault(record, 'value', value, `is not a number from 0 to ${numberText(LARGEST_VALUE)}`);
    }
    const date = this.#dateAt(moment);
    this.#days.set(date, (this.#days.get(date) ?? 0) + amount);
    this.#span = spanWith(this.#span, moment);
    checkDayCount(this.#file, this.#days.size);
  }

  fault(record: number, field: string, value: unknown, problem: string): UserError {
    const written = typeof value === 'string' ? value : JSON.stringify(value ?? null);
    return new UserError(`${this.#file}, record ${record}: ${field} ${quoted(written)} ${problem}.`);
  }

  toPart(format: string): Part {
    const totals = Array.from(this.#days, ([date, sum]) => ({ date, sums: { [this.#measure]: sum } }));
    return { format, totals, span: this.#span };
  }
}

import { FIGURES } from '../../../scenarios/fitness/day.js';
import type { Row } from '../../table/table.js';
import { plus, type Sums } from '../figures.js';
import type { Moment, Time } from './clock.js';
import type { Field } from './format.js';

/** A row, understood. */
export interface DatedRow extends Moment {
  readonly row: Row<Field>;
  readonly source: string;
  readonly figures: Sums;
}

export interface RowSteps {
  readonly row: number;
  readonly steps: number;
}

/** The rows of one date and one source, added up. */
export class Tally {
  readonly source: string;
  readonly sums: Sums = {};
  /** The first row at each time. */
  readonly firstRows = new Map<Time, RowSteps>();
  /** Whether no row has fewer steps than the one before it, as with running totals. */
  onlyRises = true;
  #lastSteps = 0;

  constructor(source: string) {
    this.source = source;
  }

  get steps(): number {
    return this.sums.steps ?? 0;
  }

  get hasClockTimes(): boolean {
    return [...this.firstRows.keys()].every((time) => typeof time === 'number');
  }

  /** The row that one at `time` would duplicate. A row without a time stands for the whole day. */
  rowAt(time: Time): RowSteps | undefined {
    if (time === undefined) return this.firstRows.values().next().value;
    return this.firstRows.get(time) ?? this.firstRows.get(undefined);
  }

  add({ row, time, figures }: DatedRow): void {
    const { steps = 0 } = figures;
    if (!this.firstRows.has(time)) this.firstRows.set(time, { row: row.number, steps });
    for (const figure of FIGURES) this.sums[figure] = plus(this.sums[figure], figures[figure]);
    this.onlyRises &&= steps >= this.#lastSteps;
    this.#lastSteps = steps;
  }
}

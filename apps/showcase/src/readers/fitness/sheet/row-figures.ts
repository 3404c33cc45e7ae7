import type { ReadOptions } from '../../options.js';
import { headerWords } from '../../table/header-keys.js';
import { numberReader } from '../../table/numbers.js';
import type { Row } from '../../table/table.js';
import { clockUnit, HOUR, MINUTE, secondsIn, spanSeconds } from '../../table/time-spans.js';
import { KCAL_PER_KJ, plus, type Sums } from '../figures.js';
import type { DaysTable, Field } from './format.js';

interface Quantity {
  /** More than this in a day cannot be right. */
  readonly most: number;
  /** What a unit that a cell or a header names is worth; undefined for any other word. */
  readonly worth: (unit: string) => number | undefined;
}

const STEPS: Quantity = { most: 500_000, worth: among([/^steps?$/i, 1], [/^(k|thousands?)$/i, 1000]) };
const MINUTES: Quantity = {
  // The day on which the clocks go back has 25 hours.
  most: 25 * 60,
  worth: (unit) => inMinutes(secondsIn(unit)),
};
const CALORIES: Quantity = {
  most: 100_000,
  worth: among([/^(k|kilo)?cal(orie)?s?$/i, 1], [/^(kj|kilojoules?)$/i, KCAL_PER_KJ]),
};

const KINDS = {
  steps: 'count',
  'active-minutes': 'amount',
  'fairly-active-minutes': 'count',
  'very-active-minutes': 'count',
  calories: 'amount',
} as const;

/** Reads a row's steps, minutes and kilocalories, in whatever unit its cell or its header names. */
export function figureReader(table: DaysTable, options: ReadOptions): (row: Row<Field>) => Sums {
  const readNumber = numberReader(table, KINDS, options);

  const fields = Object.keys(KINDS) as (keyof typeof KINDS)[];
  const words = new Map(
    fields.map((field) => [field, headerWords(table.known?.units?.[field] ?? table.headers[field])]),
  );

  const read = (row: Row<Field>, field: keyof typeof KINDS, quantity: Quantity): number | undefined => {
    const { most, worth } = quantity;
    const cell = row.cells[field];
    if (cell === undefined) return undefined;
    const [, number, unit = ''] = /^(.{0,40}\d)\s?([a-z]+)\.?$/i.exec(cell) ?? [];

    let value =
      quantity === MINUTES
        ? inMinutes(spanSeconds(cell, clockUnit(table.headers[field]) ?? HOUR))
        : undefined;
    if (value === undefined) {
      const digits = readNumber(row, field, worth(unit) ? number : cell);
      if (digits === undefined) return undefined;
      value = Number(digits) * (worth(unit) ?? words.get(field)?.map(worth).findLast(Boolean) ?? 1);
    }
    if (value > most) {
      throw table.fault(row, field, 'is more than a day can hold. Weekly or monthly totals cannot be read');
    }
    return value;
  };

  return (row) => ({
    steps: read(row, 'steps', STEPS),
    activeMinutes:
      read(row, 'active-minutes', MINUTES) ??
      plus(read(row, 'fairly-active-minutes', MINUTES), read(row, 'very-active-minutes', MINUTES)),
    calories: read(row, 'calories', CALORIES),
  });
}

function among(...units: readonly (readonly [RegExp, number])[]): Quantity['worth'] {
  return (unit) => units.find(([name]) => name.test(unit))?.[1];
}

function inMinutes(seconds: number | undefined): number | undefined {
  return seconds === undefined ? undefined : seconds / MINUTE;
}

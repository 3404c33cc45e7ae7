import Big from 'big.js';
import { OPTION_NAMES } from '../../scenarios/reading/question.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import { inKg, WEIGHT_UNITS, type WeightUnit } from '../../scenarios/shipping/weight.js';
import { quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { isBlank } from '../table/blank.js';
import { headerKey, headerWords } from '../table/header-keys.js';
import type { NumberKind, NumberReader } from '../table/numbers.js';
import type { Row, Table } from '../table/table.js';
import { withoutTrailingZeros } from './sums.js';
import { UNIT_WORDS, unitNamed } from './weight-units.js';

const LONGEST_WEIGHT = 60;
const ENDS_IN_DIGIT = /\d$/;
/** As Shopify heads them. A unit column beside these only says how the shop displays the weight. */
const ALWAYS_GRAMS = /^(variant|lineitem|total)?grams$/;
const WITH_UNIT = /^(.*\d\.?)\s*(\p{L}+\.?)$/u;
const POUNDS_AND_OUNCES = new RegExp(
  `^(\\d+)\\s*(?:${UNIT_WORDS.lb})[.,]?\\s*(\\d[\\d.,]*)\\s*(?:${UNIT_WORDS.oz})\\.?$`,
  'i',
);

export interface WeightOptions extends ReadOptions {
  /** For weights whose unit the sheet does not name. */
  readonly weightUnit?: WeightUnit | undefined;
}

/** The columns that make up one weight. */
export interface WeightFields<Field extends string, Numeric extends Field = Field> {
  readonly amount: Numeric;
  readonly unit: Field;
  /** Beside an amount in pounds. */
  readonly ounces?: Numeric;
}

/** Gives a row's weight in exact kilograms, or undefined for a blank. */
export type WeightReader<Field extends string> = (row: Row<Field>) => Decimal | undefined;

/** Grams, like money, run to thousands more often than to three decimals. */
export function weightKind<Field extends string>(
  table: Table<Field>,
  { amount, unit }: WeightFields<NoInfer<Field>>,
  { weightUnit }: WeightOptions,
): NumberKind {
  const header = table.headers[amount];
  if (header === undefined) return 'measure';
  if (ALWAYS_GRAMS.test(headerKey(header))) return 'amount';
  const usual = unitInHeader(header) ?? weightUnit;
  const isInGrams = ({ cells }: Row<Field>): boolean => {
    const word = WITH_UNIT.exec(cells[amount]?.slice(0, LONGEST_WEIGHT) ?? '')?.[2] ?? cells[unit];
    return isBlank(cells[amount]) || ((word && unitNamed(word)) ?? usual) === 'g';
  };
  return table.rows.every(isInGrams) ? 'amount' : 'measure';
}

/** The unit is the cell's own, or else the unit column's, the header's or the one that was given. */
export function weightReader<Field extends string, Numeric extends Field>(
  table: Table<Field>,
  fields: WeightFields<NoInfer<Field>, NoInfer<Numeric>>,
  number: NumberReader<Field, Numeric>,
  { weightUnit, warn }: WeightOptions,
): WeightReader<Field> {
  const header = table.headers[fields.amount];
  if (header === undefined) return () => undefined;
  const headerUnit = unitInHeader(header);
  if (headerUnit && weightUnit && headerUnit !== weightUnit) {
    const option = OPTION_NAMES['weight-unit'];
    warn(`${table.name}: ${option} is not used for ${quoted(header)}, which names its own unit.`);
  }
  // A column called just Unit may count pieces or boxes instead.
  const unitsAreOfWeight =
    !ALWAYS_GRAMS.test(headerKey(header)) &&
    (/weight/i.test(table.headers[fields.unit] ?? '') || table.column(fields.unit).some(unitNamed));

  const unitOf = (row: Row<Field>): WeightUnit => {
    const cell = unitsAreOfWeight && !isBlank(row.cells[fields.unit]) ? row.cells[fields.unit] : undefined;
    const unit = cell === undefined ? (headerUnit ?? weightUnit) : unitNamed(cell);
    if (unit) return unit;
    throw cell === undefined
      ? table.fault(row, fields.amount, 'has no unit', { field: 'weight-unit', choices: WEIGHT_UNITS })
      : table.fault(row, fields.unit, 'is not a unit of weight. Use g, kg, lb or oz');
  };

  const inKilograms = (row: Row<Field>, digits: string, word?: string): Decimal => {
    const amount = withoutTrailingZeros(number(row, fields.amount, digits) ?? '0');
    if (amount === '0') return amount;
    const unit = word === undefined ? unitOf(row) : unitNamed(word);
    if (!unit) throw table.fault(row, fields.amount, 'has an unknown unit. Use g, kg, lb or oz');
    return unit === 'kg' ? amount : inKg(amount, unit).toFixed();
  };

  const cellKg = (row: Row<Field>, cell: string): Decimal | undefined => {
    if (ENDS_IN_DIGIT.test(cell) || cell.length > LONGEST_WEIGHT) return inKilograms(row, cell);
    if (isBlank(cell)) return undefined;
    const [, pounds, ounces] = POUNDS_AND_OUNCES.exec(cell) ?? [];
    if (pounds)
      return inKg(pounds, 'lb')
        .plus(inKg(number(row, fields.amount, ounces) ?? '0', 'oz'))
        .toFixed();
    const [, digits = cell, word] = WITH_UNIT.exec(cell) ?? [];
    return inKilograms(row, digits, word);
  };

  const ouncesField = headerUnit === 'lb' ? fields.ounces : undefined;
  return (row) => {
    const kg = cellKg(row, row.cells[fields.amount] ?? '');
    if (ouncesField === undefined || row.cells[ouncesField] === undefined) return kg;
    return withOunces(Big(kg ?? 0), inKg(number(row, ouncesField) ?? '0', 'oz')).toFixed();
  };
}

function unitInHeader(header: string): WeightUnit | undefined {
  return headerWords(header).map(unitNamed).findLast(Boolean);
}

/** Postage tools put whole pounds in one column and the ounces over in the next. Others repeat the weight there. */
function withOunces(poundsKg: Big, ouncesKg: Big): Big {
  const pound = inKg('1', 'lb');
  const isRemainder = poundsKg.mod(pound).eq(0) && (poundsKg.eq(0) || ouncesKg.lt(pound));
  return isRemainder ? poundsKg.plus(ouncesKg) : poundsKg;
}

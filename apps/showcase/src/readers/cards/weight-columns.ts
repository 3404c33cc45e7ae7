import type { WeightUnit } from '../../scenarios/shipping/weight.js';
import { unitNamed } from '../orders/weight-units.js';
import { lowestText, type Block, type GridRow } from './grid.js';
import { boundOf, isAnotherWeightLabel, isWeightLabel, limitIn, unitsIn } from './weight-labels.js';

/** A row of a card, with the most that its parcel may weigh, as written. */
export interface WeighedRow extends GridRow {
  readonly weight: string;
  readonly unit: WeightUnit | undefined;
}

/** The columns side by side that hold a table's weights: From and To, say, or pounds and kilograms. */
export interface Weights {
  readonly first: number;
  readonly last: number;
  /** Of the column that counts. */
  readonly label: string | undefined;
}

/** The label above a column. A title that mentions weight is none, where a row below it has the real one. */
function weightLabelOf({ heading }: Block, column: number): string | undefined {
  const row = heading.findLast(({ cells }) => cells[column] && cells.some(isWeightLabel));
  return isWeightLabel(row?.cells[column]) ? row?.cells[column] : undefined;
}

/** There are no rows where the labels name only a lower bound. */
export function weightsAt(block: Block, column: number): { weights: Weights; rows: WeighedRow[] } {
  const label = weightLabelOf(block, column);
  const isAnother = (text: string): boolean => label !== undefined && isAnotherWeightLabel(text);
  let [first, last] = [column, column];
  while (isAnother(lowestText(block, first - 1))) first--;
  while (isAnother(lowestText(block, last + 1))) last++;

  const all = Array.from({ length: last - first + 1 }, (_, step) => first + step);
  const readings = all
    .map((at) => ({ label: at === column ? label : lowestText(block, at), rows: weighed(block, at, all) }))
    .filter(({ label, rows }) => boundOf(label) !== 'lower' && rows.every(({ weight }) => limitIn(weight)));
  const [best = { label, rows: [] }] = readings.sort(
    (a, b) =>
      Number(boundOf(b.label) === 'upper') - Number(boundOf(a.label) === 'upper') ||
      Number(hasUnit(b.rows)) - Number(hasUnit(a.rows)) ||
      digitsIn(a.rows) - digitsIn(b.rows),
  );
  return { weights: { first, last, label: best.label }, rows: best.rows };
}

/** A weight's unit is in its own cell, or else its label, a column of units, or the label beside it. */
function weighed(block: Block, column: number, neighbours: readonly number[]): WeighedRow[] {
  const own = labelledUnit(block, column);
  const unitColumn = block.rows[0]?.cells.findIndex((cell, at) => at > column && unitNamed(cell)) ?? -1;
  const beside = neighbours.map((at) => labelledUnit(block, at)).find(Boolean);
  return block.rows.map((row) => {
    const weight = row.cells[column] ?? '';
    const unit = limitIn(weight)?.unit ?? own ?? unitNamed(row.cells[unitColumn] ?? '') ?? beside;
    return { ...row, weight, unit };
  });
}

function labelledUnit({ heading }: Block, column: number): WeightUnit | undefined {
  const units = heading.map(({ cells }) => unitsIn(cells[column])).findLast((named) => named.length > 0);
  return units?.length === 1 ? units[0] : undefined;
}

function hasUnit([first]: readonly WeighedRow[]): boolean {
  return first?.unit !== undefined;
}

/** A carrier's own limits are round numbers. Their conversions are not, and rounding has moved them. */
function digitsIn(rows: readonly WeighedRow[]): number {
  const digits = rows.map(({ weight }) => (limitIn(weight)?.digits ?? '').replace(/\D/g, ''));
  return digits.map((each) => each.replace(/^0+|0+$/g, '')).join('').length;
}

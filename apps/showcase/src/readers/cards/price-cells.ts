import { Refusal } from '../../scenarios/reading/refusal.js';
import type { WeightUnit } from '../../scenarios/shipping/weight.js';
import { quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { checkCellCount, type Grid, type GridRow } from './grid.js';
import type { PriceTable } from './price-tables.js';
import { limitIn, unitsIn } from './weight-labels.js';

export interface CardOptions extends ReadOptions {
  /** For a card that names none. */
  readonly weightUnit?: WeightUnit | undefined;
}

/** One cell of a card, with the weight and the zone that it is for. Its numbers are still as written. */
export interface PriceCell {
  /** Its row's. */
  readonly number: number;
  readonly cells: { readonly weight: string; readonly price: string };
  readonly unit: WeightUnit;
  readonly zone: string;
  readonly header: string;
}

export function priceCellsOf(grid: Grid, tables: readonly PriceTable[], options: CardOptions): PriceCell[] {
  const prices: PriceCell[] = [];
  let unit = options.weightUnit;
  for (const table of tables) {
    const labelled = labelledUnit(table);
    for (const row of table.rows) {
      const weight = row.cells[table.weight] ?? '';
      // FedEx writes "1 lb.", "2 lbs.", "3": without a label, a unit holds until the next.
      unit = limitIn(weight)?.unit ?? labelled ?? unit ?? askForUnit(grid, row, weight);
      for (const { index, header, zonesOf } of table.header.columns) {
        const cells = { weight, price: row.cells[index] ?? '' };
        for (const zone of zonesOf(row)) prices.push({ number: row.number, cells, unit, zone, header });
        checkCellCount(grid.text, prices.length);
      }
    }
  }
  return prices;
}

/** The unit in the nearest label above the weights, or else above the lower bounds. */
function labelledUnit({ heading, weight, weightColumns }: PriceTable): WeightUnit | undefined {
  const units = [weight, ...weightColumns]
    .flatMap((index) => heading.map(({ cells }) => unitsIn(cells[index])).reverse())
    .find((named) => named.length > 0);
  return units?.length === 1 ? units[0] : undefined;
}

function askForUnit({ text }: Grid, { number }: GridRow, weight: string): never {
  throw new Refusal({
    problem: `${text.name}, row ${number}: the weight ${quoted(weight)} has no unit.`,
    question: { field: 'weight-unit', choices: ['g', 'kg', 'lb', 'oz'] },
  });
}

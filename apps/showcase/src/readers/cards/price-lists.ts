import { seq } from '@patterns/iterator';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { WEIGHT_UNITS, type WeightUnit } from '../../scenarios/shipping/weight.js';
import { quoted } from '../../scenarios/wording.js';
import type { Table } from './table.js';
import { checkCellCount, layoutFault, type Grid, type GridRow } from './grid.js';
import { columnHeaded, PRICE_HEADER, SERVICE_HEADER, ZONE_HEADER } from './price-columns.js';
import { isRemark } from './titles.js';
import type { WeighedRow } from './weight-columns.js';
import { saysZone, zoneInTitle, zonesNamed } from './zone-names.js';

/** The zone of a card that has one price for each weight. */
export const EVERYWHERE = '';

/** One cell of a card, with the weight and the zone that it is for. Its numbers are still as written. */
export interface PriceCell {
  /** Its row's. */
  readonly number: number;
  readonly cells: { readonly weight: string; readonly price: string };
  readonly unit: WeightUnit;
  readonly zone: string;
  readonly header: string;
}

/** The prices that one table has for one service. Most tables have just one. */
export interface PriceList<Price = PriceCell> {
  readonly table: Table;
  /** What the service may be called, likeliest last. */
  readonly names: readonly string[];
  readonly prices: readonly Price[];
}

/** `givenUnit` is for weights that name none. */
export function priceListsOf(grid: Grid, tables: readonly Table[], givenUnit?: WeightUnit): PriceList[] {
  const hasTableForEachZone = tables.filter(titledZoneOf).length > 1;
  let unit = givenUnit;
  let count = 0;

  return tables.flatMap((table) => {
    const titledZone = hasTableForEachZone ? titledZoneOf(table) : undefined;
    const meaningOf = meanings(grid, table, titledZone);
    const prices = table.rows.flatMap((row) => {
      // FedEx writes "1 lb.", "2 lbs.", "3": without a label, a unit holds until the next.
      const rowUnit = (unit = row.unit ?? unit ?? askForUnit(grid, row));
      return table.columns.flatMap((column) => {
        const header = table.header.cells[column] ?? '';
        const cells = { weight: row.weight, price: row.cells[column] ?? '' };
        const { service, zones } = meaningOf(row, header);
        checkCellCount(grid.text, (count += zones.length));
        return zones.map((zone) => ({ number: row.number, cells, unit: rowUnit, zone, header, service }));
      });
    });

    const titles = table.titles.filter((title) => !isRemark(title) && !(titledZone && zoneInTitle(title)));
    const byService = seq(prices).groupBy(({ service }) => service);
    return Array.from(byService, ([service, own]) => ({
      table,
      names: service ? [...titles, service] : titles,
      prices: own,
    }));
  });
}

/** A header names a zone, unless a column or the table's title does. Under such a title, it names a service. */
function meanings(
  grid: Grid,
  table: Table,
  titledZone: string | undefined,
): (row: GridRow, header: string) => { service: string; zones: string[] } {
  const zoneColumn = hasZonesAcross(table)
    ? undefined
    : columnHeaded(ZONE_HEADER, table.header, table.weights);
  const serviceColumn = columnHeaded(SERVICE_HEADER, table.header, table.weights) ?? -1;
  const isLone = table.columns.length === 1;
  if (zoneColumn !== undefined && !isLone) {
    throw layoutFault(grid, table.header, 'several columns may hold the price. Head the right one "Price"');
  }

  // Either may be named only in the first of its rows.
  let [service, zone] = ['', titledZone];
  return ({ cells }, header) => {
    service = cells[serviceColumn] || service;
    if (zoneColumn !== undefined) zone = cells[zoneColumn] || (zone ?? EVERYWHERE);
    if (zone === undefined)
      return { service, zones: isLone && PRICE_HEADER.test(header) ? [EVERYWHERE] : zonesNamed(header) };
    return { service: isLone ? service : header, zones: zonesNamed(zone) };
  };
}

function hasZonesAcross({ header, columns }: Table): boolean {
  return columns.some((column) => saysZone(header.cells[column] ?? ''));
}

function titledZoneOf(table: Table): string | undefined {
  return hasZonesAcross(table) ? undefined : table.titles.map(zoneInTitle).findLast(Boolean);
}

function askForUnit({ text }: Grid, { number, weight }: WeighedRow): never {
  throw new Refusal({
    problem: `${text.name}, row ${number}: the weight ${quoted(weight)} has no unit.`,
    question: { field: 'weight-unit', choices: WEIGHT_UNITS },
  });
}

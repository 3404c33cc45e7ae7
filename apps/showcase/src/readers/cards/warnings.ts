import Big from 'big.js';
import type { Warn } from '../../scenarios/reading/notice.js';
import type { NamedCard } from '../../scenarios/shipping/cards/with-chart.js';
import { quoted, someOf } from '../../scenarios/wording.js';
import { warnLeftOut } from '../options.js';
import { isBlank } from '../table/blank.js';
import { columnName } from '../table/column-names.js';
import type { Table } from './table.js';
import type { Grid, GridRow } from './grid.js';
import { OTHER_FIGURES, ZONE_HEADER } from './price-columns.js';
import { hasCents, looksLikePrice } from './prices.js';
import type { Service } from './services.js';
import { FOR_EACH_UNIT, purposeOf, type Purpose } from './titles.js';
import { isWeightLabel } from './weight-labels.js';
import { saysZone } from './zone-names.js';

/** Names every row and column of figures that no card got. */
export function warnOfOtherPrices({ text, rows }: Grid, tables: readonly Table[], warn: Warn): void {
  const understood = new Set(
    tables.flatMap((table) => [table.header, ...table.rows]).map(({ number }) => number),
  );
  const unweighed = rows
    .filter((row) => !understood.has(row.number) && hasPrices(row))
    .map(({ number, cells }) => `${number} (${quoted(cells.find(Boolean) ?? '')})`);
  warnLeftOut(warn, text.name, unweighed, 'with prices but no weight limit');

  const rowsFor = (...purposes: Purpose[]): number[] =>
    tables
      .flatMap((table) => (purposes.includes(purposeOf(table, tables)) ? table.rows : []))
      .map(({ number }) => number);
  const forOthers = 'of prices for documents or for each extra unit';
  warnLeftOut(warn, text.name, rowsFor('documents', 'each unit'), forOthers);
  warnLeftOut(warn, text.name, rowsFor('surcharges'), 'of surcharges');

  const unread = unreadColumns(tables);
  const isByUnit = (name: string): boolean => FOR_EACH_UNIT.test(name.replaceAll('_', ' '));
  warnLeftOut(warn, text.name, unread.filter(isByUnit), 'of prices for each extra unit', 'column');
  const others = unread.filter((name) => !isByUnit(name));
  warnLeftOut(warn, text.name, others, 'beside the prices', 'column');
}

/** A price that is no whole parcel's would win every comparison. Real ones dip a little, but never by half. */
export function warnOfLowPrices({ text }: Grid, services: readonly Service[], warn: Warn): void {
  const rows = new Set<number>();
  for (const entries of services.flatMap(({ zones }) => [...zones.values()])) {
    let highest = Big(0);
    for (const { number, price } of entries) {
      if (price === null) continue;
      if (highest.div(2).gte(price)) rows.add(number);
      if (highest.lt(price)) highest = Big(price);
    }
  }
  if (rows.size === 0) return;
  warn(
    `${text.name}: took prices of 0, or of half a lighter parcel's or less, for a whole parcel's. If they are ` +
      `by the kilogram or pound, or mean no service, delete them. Rows: ${someOf([...rows].sort((a, b) => a - b))}.`,
  );
}

/** Tables are told apart by their titles, so one of fees, or one for a region, may pass for a service. */
export function warnOfDoubtfulServices({ text }: Grid, cards: readonly NamedCard[], warn: Warn): void {
  if (cards.length < 2) return;
  const lowest = cards.map(({ card }) =>
    card.rows
      .flatMap(({ prices }) => prices)
      .reduce((least, price) => Math.min(least, Number(price ?? least)), Infinity),
  );
  const doubt = (doubtful: readonly NamedCard[], what: string): void => {
    if (doubtful.length === 0) return;
    const names = someOf(doubtful.map(({ name }) => quoted(name)));
    warn(`${text.name}: took ${names} for ${what}.`, {
      field: 'range',
      condition: 'If only one table is wanted',
    });
  };
  const [least = 0, next = 0] = lowest.toSorted((a, b) => a - b);
  doubt(
    cards.filter((_, index) => lowest[index] === least && least * 10 < next),
    "a service, though its prices begin at under a tenth of any other's",
  );
  doubt(
    cards.filter(({ card }) => !card.zones),
    'services to every destination',
  );
}

function hasPrices({ cells }: GridRow): boolean {
  return cells.filter(Boolean).length > 1 && cells.slice(1).some(looksLikePrice);
}

/** By their headers, or else their letters. Whole numbers left of the weights only count the rows. */
function unreadColumns(tables: readonly Table[]): string[] {
  const read = new Map<number, Set<number>>();
  for (const { rows, weights, columns } of tables) {
    for (const { number } of rows) {
      const inRow = read.get(number) ?? new Set();
      for (let column = weights.first; column <= weights.last; column++) inRow.add(column);
      for (const column of columns) inRow.add(column);
      read.set(number, inRow);
    }
  }

  const unread = new Set<string>();
  for (const { rows, weights, header } of tables) {
    for (const { number, cells } of rows) {
      for (const [column, cell] of cells.entries()) {
        if (read.get(number)?.has(column) || isBlank(cell)) continue;
        const name = header.cells[column] ?? '';
        if (OTHER_FIGURES.test(name) || ZONE_HEADER.test(name) || isWeightLabel(name)) continue;
        const mayBePrice =
          hasCents(cell) || saysZone(name) || (column > weights.last && looksLikePrice(cell));
        if (mayBePrice) unread.add(name ? quoted(name) : columnName(column));
      }
    }
  }
  return [...unread];
}

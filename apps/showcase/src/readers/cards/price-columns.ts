import { currenciesFor } from '../orders/currencies.js';
import { isBlank } from '../table/blank.js';
import { lowestText, type Block, type GridRow } from './grid.js';
import { hasCents, looksLikePrice } from './prices.js';
import { FOR_EACH_UNIT } from './titles.js';
import type { Weights } from './weight-columns.js';
import { isAnotherWeightLabel, isWeightLabel, limitIn, namesWeight } from './weight-labels.js';
import { isZonesLabel, looksLikeZone, saysZone } from './zone-names.js';

export const ZONE_HEADER: RegExp =
  /^(?:shipping[ _])?(?:zone|zona|country|destination|region)(?:[ _](?:id|code|name))?$/i;
export const SERVICE_HEADER: RegExp =
  /^(?:service|(?:shipping|delivery)[ _]method)(?:[ _](?:name|level|type))?$/i;
export const PRICE_HEADER: RegExp =
  /^(?!.*zon)(?:base[ _]|shipping[ _])?(?:(?<=shipping.)(?:fee|charge)|price|rate|cost|amount|preis|prix|prijs|precio|prezzo)/i;
/** Figures that stand beside the prices. */
export const OTHER_FIGURES: RegExp =
  /^(?:max\w*\.?[ _])?(?:length|width|height|girth|size|distance|transit|(?:delivery[ _])?days)/i;
/** Amounts that are no parcel's price. */
const EXTRA_HEADER =
  /surcharge|zuschlag|discounts?\b|%|^(?:fuel|vat|tax|insurance|handling|min(?:imum|\.) charge)(?: |$)/i;

/** The columns that hold any figure, from `left` to the next table's weights. Left of its own, they must be headed as prices. */
export function columnsOfFigures(block: Block, weights: Weights, left: number): number[] {
  const headers = block.heading.at(-1)?.cells ?? [];
  const start = Math.max(left, headers.slice(0, weights.first).lastIndexOf('') + 1);
  const isPriceAtLeft = (column: number): boolean => {
    const header = column >= start && column < weights.first ? (headers[column] ?? '') : '';
    return PRICE_HEADER.test(header) || (saysZone(header) && /\p{L}/u.test(header));
  };

  const figures = new Set<number>();
  for (const { cells } of block.rows) {
    for (const [column, cell] of cells.entries()) {
      if ((column > weights.last || isPriceAtLeft(column)) && (looksLikePrice(cell) || limitIn(cell)))
        figures.add(column);
    }
  }
  const columns = [...figures].sort((a, b) => a - b);
  const next = columns.findIndex((column) => holdsWeights(block, column, weights.label));
  return next < 0 ? columns : columns.slice(0, next);
}

/** A lone AB or KG may be a zone. */
function holdsWeights(block: Block, column: number, ownLabel: string | undefined): boolean {
  const label = lowestText(block, column);
  if (limitIn(block.rows[0]?.cells[column])?.unit || /^zones:?$/i.test(label)) return true;
  return (
    isAnotherWeightLabel(label) && (label === ownLabel || (namesWeight(label) && !/^[A-Z]{2}$/.test(label)))
  );
}

/** The row of the heading that names each of the first run of `columns`, or else the `earlier` one if that does. */
export function headerOf(
  { heading }: Block,
  weights: Weights,
  columns: readonly number[],
  earlier: GridRow | undefined,
): GridRow | undefined {
  const run = columns.filter((column, place) => column - place === columns[0]);
  const namesIn = ({ cells }: GridRow): string[] => run.map((column) => cells[column] ?? '');
  const cornerOf = ({ cells }: GridRow): string => cells[weights.first] ?? '';
  // A row whose weight was not understood, such as "1 lb 8 oz", holds prices.
  const complete = heading.filter(
    (row) => !/^\d/.test(cornerOf(row)) && namesIn(row).every((name) => !isBlank(name) && !hasCents(name)),
  );
  // A row of "EUR" or of transit days under the zones names none.
  const isGloss = (row: GridRow): boolean =>
    OTHER_FIGURES.test(cornerOf(row)) ||
    (run.length > 1 &&
      namesIn(row).every(
        (name, _, [first]) => name === first && (currenciesFor(name) ?? PRICE_HEADER.test(name)),
      ));
  const naming = complete.filter((row) => !isGloss(row));
  // A letter's prices may look like zones too.
  const labelled = naming.filter((row) => cornerOf(row) === '' || isWeightLabel(cornerOf(row)));
  return (
    naming.findLast((row) => isZonesLabel(cornerOf(row))) ??
    [labelled, naming]
      .map((rows) => rows.findLast((row) => namesIn(row).every(looksLikeZone)))
      .find(Boolean) ??
    labelled.findLast(cornerOf) ??
    naming.at(-1) ??
    (earlier && namesIn(earlier).every(Boolean) ? earlier : undefined)
  );
}

/** Those of `figures` that hold this table's prices. */
export function priceColumnsOf(header: GridRow, weights: Weights, figures: readonly number[]): number[] {
  const nameOf = (column: number): string => header.cells[column]?.replaceAll('_', ' ') ?? '';
  const without = (columns: readonly number[], ...patterns: RegExp[]): number[] =>
    columns.filter((column) => !patterns.some((pattern) => pattern.test(nameOf(column))));

  const amounts = without(together(header, figures), OTHER_FIGURES, ZONE_HEADER, SERVICE_HEADER);
  const prices = without(amounts, EXTRA_HEADER, FOR_EACH_UNIT);
  if (columnHeaded(ZONE_HEADER, header, weights) === undefined || prices.some((at) => saysZone(nameOf(at)))) {
    return prices.length > 0 ? prices : amounts;
  }
  // A database's export has a row for each weight and zone, and may have all kinds of figures beside its price.
  const named = prices.filter((column) => PRICE_HEADER.test(nameOf(column)));
  return named.length === 1 ? named : amounts;
}

/** One of the table's own columns: no blank header stands between it and the weights. */
export function columnHeaded(name: RegExp, { cells }: GridRow, { first, last }: Weights): number | undefined {
  const isOwn = (column: number): boolean =>
    column < first
      ? !cells.slice(column, first).includes('')
      : column > last && !cells.slice(last + 1, column).includes('');
  return [...cells.keys()].find((column) => name.test(cells[column] ?? '') && isOwn(column));
}

/** What stands past a blank column is beside the table, unless it is more of its zones. */
function together({ cells }: GridRow, figures: readonly number[]): readonly number[] {
  const first = cells[figures[0] ?? -1] ?? '';
  const hasNamedZones = !saysZone(first) && !PRICE_HEADER.test(first);
  const end = figures.findIndex((column, place) => {
    const between = cells.slice((figures[place - 1] ?? column) + 1, column);
    if (!cells[column]) return true;
    if (!between.includes('') || saysZone(cells[column])) return false;
    return !hasNamedZones || between.some(Boolean);
  });
  return end < 0 ? figures : figures.slice(0, end);
}

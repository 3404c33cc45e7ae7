import { layoutFault, lowestText, type Block, type Grid, type GridRow } from './grid.js';
import { columnsOfFigures, headerOf, priceColumnsOf } from './price-columns.js';
import { looksLikePrice } from './prices.js';
import { titlesOf } from './titles.js';
import { weightsAt, type WeighedRow, type Weights } from './weight-columns.js';
import { isWeightLabel, limitIn, namesWeight } from './weight-labels.js';
import { isZonesLabel, looksLikeZone } from './zone-names.js';

export const WEIGHTS_ACROSS =
  'the weights run across the top. A card has a row for each weight, so transpose it';
const LOWER_BOUND = 'the weight is a lower bound. A card needs the most that a parcel may weigh';
const OTHER_MEASURE = /cubic|volume|cbm|pieces|quantity|pallets|value/i;
const NO_HEADER = 'no row above gives each column of prices a zone of its own';

/** A rectangle of prices: weights down its left side, and a header above. */
export interface Table {
  readonly heading: readonly GridRow[];
  readonly titles: readonly string[];
  readonly header: GridRow;
  readonly weights: Weights;
  /** Those of the prices. */
  readonly columns: readonly number[];
  /** The columns in which its heading stands, as for `slice`. */
  readonly span: readonly [start: number, end: number];
  readonly rows: WeighedRow[];
  /** It says that it has weights, or it has zones. Any other may well be of volume tiers or of fees. */
  readonly isSure: boolean;
}

/** Where a run of weights stands. */
export interface Place {
  readonly column: number;
  /** The first column that no table at its left holds. */
  readonly left: number;
  /** The tables that had their weights in this column last. */
  readonly above: readonly Table[];
}

/**
 * The table whose weights are in a block's column, or several if its zones start again at the right. An Error says
 * why there is none, in case the sheet has no other.
 */
export function tablesAt(grid: Grid, block: Block, { column, left, above }: Place): Table[] | Error {
  const { heading } = block;
  const [previous] = above;
  const { weights, rows } = weightsAt(block, column);
  const mayBeWeights =
    weights.label ?? previous ?? rows[0]?.unit ?? (column === grid.range?.left || hasCorner(block, column));
  if (!mayBeWeights || (!namesWeight(weights.label) && OTHER_MEASURE.test(lowestText(block, column))))
    return [];
  if (rows.length === 0) return layoutFault(grid, block.rows[0], LOWER_BOUND);

  const figures = columnsOfFigures(block, weights, left);
  if (figures.length === 0) return [];
  const header = headerOf(block, weights, figures, previous?.header);
  const isLabelled = namesWeight(weights.label);
  if (!header && isLabelled && rows.length > 1) throw layoutFault(grid, rows[0], NO_HEADER);
  if (!header) return layoutFault(grid, rows[0], NO_HEADER);

  const groups =
    header === previous?.header
      ? above.map(({ columns }) => columns)
      : splitAtRepeats(header, priceColumnsOf(header, weights, figures));
  const columns = groups.flat();
  const names = columns.map((at) => header.cells[at] ?? '');
  if (!rows.some(({ cells }) => columns.some((at) => looksLikePrice(cells[at] ?? '')))) return [];
  if (names.some(isWeight)) return layoutFault(grid, header, WEIGHTS_ACROSS);

  const isAsAbove =
    previous?.isSure === true &&
    (!header.cells[column] || columns.every((at) => header.cells[at] === previous.header.cells[at]));
  const isSure = isLabelled || isAsAbove || names.every(looksLikeZone);
  const ends = groups.map((group) => Math.max(weights.last, ...group) + 1);
  const tables = groups.map((group, index): Table => {
    const span = [ends[index - 1] ?? left, ends[index] ?? left] as const;
    const titles = titlesOf(heading, header, weights, span);
    return { heading, titles, header, weights, columns: group, span, rows: [...rows], isSure };
  });
  if (header !== previous?.header && tables.slice(1).some(({ titles }) => titles.length === 0)) {
    throw layoutFault(grid, rows[0], NO_HEADER);
  }
  return tables;
}

/** UPS and FedEx label no weights: they stand under the word "Zones", or under nothing, left of the zones. */
function hasCorner({ heading }: Block, column: number): boolean {
  return heading.some(
    ({ cells }) =>
      !cells.some(isWeightLabel) &&
      (isZonesLabel(cells[column]) || (!cells[column] && /^zon/i.test(cells[column + 1] ?? ''))),
  );
}

function splitAtRepeats({ cells }: GridRow, columns: readonly number[]): number[][] {
  const groups: number[][] = [];
  let seen = new Set<string | undefined>();
  for (const column of columns) {
    if (groups.length === 0 || seen.has(cells[column])) {
      groups.push([]);
      seen = new Set();
    }
    groups.at(-1)?.push(column);
    seen.add(cells[column]);
  }
  return groups;
}

/** No zone is called "2 kg" or "0.5". */
function isWeight(header: string): boolean {
  return limitIn(header)?.unit !== undefined || /^0?[.,]\d+$|^\d+\.\d*[1-9]$/.test(header);
}

import { layoutFault, type Grid, type GridRow } from './grid.js';
import { looksLikePrice } from './prices.js';
import { tablesAt, WEIGHTS_ACROSS, type Table } from './table.js';
import { limitIn } from './weight-labels.js';

const MOST_HEADING_ROWS = 20;
const MOST_TABLES = 1000;

/** Neighbouring rows that have something like a weight in one column. `start` and `end` index the grid's rows. */
interface Run {
  readonly column: number;
  readonly start: number;
  end: number;
}

/** Every table in a sheet, from the top. Each grows from a run of weights, and the leftmost run has the first claim. */
export function findTables(grid: Grid): Table[] {
  const tables: Table[] = [];
  const problems: Error[] = [];
  /** By the row's number, the first column that no table holds. */
  const firstFree = new Map<number, number>();
  const freeFrom = (row: GridRow | undefined): number => firstFree.get(row?.number ?? 0) ?? 0;
  /** The latest tables in each column of weights. */
  const latest = new Map<number, Table[]>();

  for (const { column, start, end } of runsIn(grid.rows)) {
    const left = freeFrom(grid.rows[start]);
    if (left > column) continue;
    const before = grid.rows.slice(Math.max(0, start - MOST_HEADING_ROWS), start);
    const heading = before.slice(before.findLastIndex((row) => freeFrom(row) > column) + 1);
    const above = latest.get(column) ?? [];

    const found = tablesAt(grid, { heading, rows: grid.rows.slice(start, end) }, { column, left, above });
    if (found instanceof Error) problems.push(found);
    if (found instanceof Error || found.length === 0) continue;

    for (const { header, rows, span } of found) {
      for (const { number } of [header, ...rows]) firstFree.set(number, span[1]);
    }
    // Only a blank row or a letter's price came between.
    if (found.every(({ header, titles }) => header === above[0]?.header && titles.length === 0)) {
      for (const row of found[0]?.rows ?? []) for (const table of above) table.rows.push(row);
    } else {
      latest.set(column, found);
      if (tables.push(...found) > MOST_TABLES) throw layoutFault(grid, undefined, 'has over 1,000 tables');
    }
  }

  if (tables.length === 0) throw problems[0] ?? noTable(grid);
  const sure = tables.filter(({ isSure }) => isSure);
  return (sure.length > 0 ? sure : tables).sort(
    (a, b) => (a.rows[0]?.number ?? 0) - (b.rows[0]?.number ?? 0),
  );
}

/** Column by column. A blank row ends a run. */
function runsIn(rows: readonly GridRow[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<number, Run>();
  for (const [index, { number, cells }] of rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (!limitIn(cell)) continue;
      let run = latest.get(column);
      if (run?.end !== index || rows[index - 1]?.number !== number - 1) {
        run = { column, start: index, end: index };
        latest.set(column, run);
        runs.push(run);
      }
      run.end++;
    }
  }
  return runs.sort((a, b) => a.column - b.column);
}

function noTable(grid: Grid): Error {
  // The first row of figures is one of weights if the next has a place's name, and then a price under each.
  const index = grid.rows.findIndex(({ cells }) => cells.filter((cell) => limitIn(cell)).length > 1);
  const [row, below] = [grid.rows[index], grid.rows[index + 1]?.cells ?? []];
  const isAcross =
    !limitIn(below.find(Boolean)) &&
    row?.cells.every((cell, column) => !limitIn(cell) || looksLikePrice(below[column] ?? ''));
  if (isAcross) return layoutFault(grid, row, WEIGHTS_ACROSS);

  const needs =
    'It needs a row for each weight, under a header such as "Weight not over (kg)", and a column of prices for each zone';
  return layoutFault(grid, undefined, `does not look like a rate card.\n${needs}`);
}

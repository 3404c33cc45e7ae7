/* The speed tables of docs/performance.md, with a column for each version of Node. */
import { formatRatio, markdownTable } from '../format.js';
import type { SpeedRow } from '../targets.js';
import { compare, meanRatio, type Comparison, type Results } from './compare.js';

type ResultsByNode = ReadonlyMap<string, Results>;

/** A line for each row that has a headline: the geometric mean of its workloads. */
export function headlineTable(rows: readonly SpeedRow[], byNode: ResultsByNode): string {
  const lines = rows.flatMap((row) => {
    if (!row.headline) return [];
    const columns = [...byNode.values()].map((results) => compare(row, results));
    const means = columns.map((column) => (isWhole(row, column) ? formatRatio(meanRatio(column)) : ''));
    return [[row.headline, peersIn(columns.flat()), ...means]];
  });
  return markdownTable(['Work', 'Against', ...nodeTitles(byNode)], lines);
}

/** A line for each workload. */
export function ratioTable(rows: readonly SpeedRow[], byNode: ResultsByNode): string {
  const lines = rows.flatMap((row) => linesOf(row, [...byNode.values()]));
  return markdownTable(['Workload', 'Fastest peer', ...nodeTitles(byNode)], lines);
}

function linesOf(row: SpeedRow, runs: readonly Results[]): string[][] {
  const columns = runs.map((results) => compare(row, results));

  const lines = row.workloads.map((workload) => {
    const cells = columns.map((column) => column.find((comparison) => comparison.workload === workload));
    return [
      `\`${workload.name}\``,
      peersIn(cells.filter((cell) => cell !== undefined)),
      ...cells.map((cell) => (cell ? formatRatio(cell.ratio) : '')),
    ];
  });
  if (!row.byMean) return lines;

  const means = columns.map((column) => (isWhole(row, column) ? formatRatio(meanRatio(column)) : ''));
  return [...lines, [`**${row.name}: geometric mean**`, '', ...means]];
}

function isWhole(row: SpeedRow, comparisons: readonly Comparison[]): boolean {
  return comparisons.length === row.workloads.length;
}

function peersIn(comparisons: readonly Comparison[]): string {
  return [...new Set(comparisons.map(({ peer }) => peer))].join(', ');
}

function nodeTitles(byNode: ResultsByNode): string[] {
  return [...byNode.keys()].map((version) => `Node ${version}`);
}

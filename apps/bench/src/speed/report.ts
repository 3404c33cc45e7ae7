import { formatRatio, formatTime, formatVerdict, markdownTable } from '../format.js';
import { geometricMean, median } from '../numbers.js';
import type { SpeedRow } from '../targets.js';
import { isOurs, type LibraryName } from '../workloads/libraries.js';
import type { Workload } from '../workloads/workload.js';
import type { Times } from './race.js';

export type Results = ReadonlyMap<Workload, Times>;

/** Ours beside the peer that does best against it. The times are medians. */
interface Comparison {
  readonly workload: Workload;
  readonly ourTime: number;
  readonly peer: LibraryName;
  readonly peerTime: number;
  readonly ratio: number;
}

type Targets = readonly [floor: number | undefined, goal: number | undefined];

export function speedTable(rows: readonly SpeedRow[], results: Results): string {
  const lines = rows.flatMap((row) =>
    row.goalPeers
      ? [
          ...linesOf(row, compare(row, row.peers, results), [row.floor, undefined]),
          ...linesOf(row, compare(row, row.goalPeers, results), [undefined, row.goal]),
        ]
      : linesOf(row, compare(row, row.peers, results), [row.floor, row.goal]),
  );
  return markdownTable(
    ['Row', 'Workload', 'Per', 'Ours', 'Fastest peer', 'Its time', 'Ratio', 'Floor', 'Goal'],
    lines,
  );
}

/** Every contender, fastest first, with the spread of its rounds. */
export function detailTable(results: Results): string {
  const lines = [...results].flatMap(([workload, times]) =>
    ranking(times).map(({ name, time, rounds }) => [
      workload.name,
      name,
      ...[time, Math.min(...rounds), Math.max(...rounds)].map(formatTime),
    ]),
  );
  return markdownTable(['Workload', 'Contender', 'Median', 'Best round', 'Worst round'], lines);
}

function ranking(times: Times): { name: LibraryName; time: number; rounds: readonly number[] }[] {
  return [...times]
    .map(([name, rounds]) => ({ name, time: median(rounds), rounds }))
    .sort((a, b) => a.time - b.time);
}

function compare(row: SpeedRow, peers: readonly LibraryName[], results: Results): Comparison[] {
  return row.workloads.flatMap((workload) => {
    const ranked = ranking(results.get(workload) ?? new Map());
    const ours = ranked.find(({ name }) => isOurs(name));
    if (!ours) return [];
    return ranked
      .filter(({ name }) => peers.includes(name))
      .map((peer) => ({
        workload,
        ourTime: ours.time,
        peer: peer.name,
        peerTime: peer.time,
        ratio: medianRatio(peer.rounds, ours.rounds),
      }))
      .sort((a, b) => a.ratio - b.ratio)
      .slice(0, 1);
  });
}

/** Round by round: a machine's speed drifts, and only times taken side by side share it. */
function medianRatio(theirs: readonly number[], ours: readonly number[]): number {
  return median(theirs.map((time, round) => time / (ours[round] ?? NaN)));
}

function linesOf(row: SpeedRow, comparisons: readonly Comparison[], targets: Targets): string[][] {
  const lines = comparisons.map(({ workload, ourTime, peer, peerTime, ratio }) => [
    ...[row.name, workload.name, workload.unit],
    ...[formatTime(ourTime), peer, formatTime(peerTime), formatRatio(ratio)],
    ...(row.byMean ? [] : verdicts(ratio, targets)),
  ]);
  if (!row.byMean || lines.length === 0) return lines;

  const mean = geometricMean(comparisons.map(({ ratio }) => ratio));
  // The targets are set for the whole row, so the mean of a part gets no verdict.
  const isWhole = lines.length === row.workloads.length;
  const label = isWhole ? 'geometric mean' : `geometric mean, ${lines.length} of ${row.workloads.length}`;
  return [
    ...lines,
    [row.name, label, '', '', '', '', formatRatio(mean), ...(isWhole ? verdicts(mean, targets) : [])],
  ];
}

function verdicts(ratio: number, targets: Targets): string[] {
  return targets.map((target) => (target === undefined ? '' : formatVerdict(`${target}×`, ratio >= target)));
}

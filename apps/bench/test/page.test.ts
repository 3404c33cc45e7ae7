import { expect, it } from 'vitest';
import { findWorkload } from '../src/speed/find.js';
import { headlineTable, ratioTable } from '../src/speed/page.js';
import type { SpeedRow } from '../src/targets.js';

const workloads = ['router/new-signal', 'router/same-signal'].map(findWorkload);
const rows: SpeedRow[] = [
  {
    name: 'signals',
    floor: 0.7,
    goal: 1.5,
    workloads,
    peers: ['cockatiel'],
    headline: 'The same with signals',
  },
];

/** Results in which each workload has the given ratio. */
function resultsOf(ratios: Record<string, number>) {
  const timesOf = (ratio: number) =>
    new Map([['@patterns/strategy', [1]] as const, ['cockatiel', [ratio]] as const]);
  return new Map(Object.entries(ratios).map(([name, ratio]) => [findWorkload(name), timesOf(ratio)]));
}

const byNode = new Map([
  ['20', resultsOf({ 'router/new-signal': 0.5, 'router/same-signal': 8 })],
  ['24', resultsOf({ 'router/same-signal': 0.7 })],
]);

const linesOf = (table: string) => table.replaceAll(/ +/g, ' ').split('\n').toSpliced(1, 1);

it('sets the versions of Node side by side', () => {
  expect(linesOf(ratioTable(rows, byNode))).toEqual([
    '| Workload | Fastest peer | Node 20 | Node 24 |',
    '| `router/new-signal` | cockatiel | 0.50× | |',
    '| `router/same-signal` | cockatiel | 8.00× | 0.70× |',
  ]);
});

it('gives a headline the geometric mean, and none for a part of its row', () => {
  expect(linesOf(headlineTable(rows, byNode)).at(-1)).toBe('| The same with signals | cockatiel | 2.00× | |');
});

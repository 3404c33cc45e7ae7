import { asyncMapFilterReduce } from './workloads/async/map-filter-reduce.js';
import { batches } from './workloads/async/batches.js';
import { flatMapConcurrent } from './workloads/async/flat-map-concurrent.js';
import { concurrentWorkloads } from './workloads/async/map-concurrent.js';
import { mapTopological } from './workloads/async/map-topological.js';
import { overlappingNext } from './workloads/async/overlapping-next.js';
import { emitTo } from './workloads/events/emit.js';
import { unsubscribe } from './workloads/events/unsubscribe.js';
import type { LibraryName } from './workloads/libraries.js';
import { afterCollectionWorkloads, lifetimeWorkloads, stateWorkloads } from './workloads/state/index.js';
import { context } from './workloads/strategy/context.js';
import { firstWorkloads } from './workloads/strategy/first.js';
import { routerWithSignal, routerWithoutSignal } from './workloads/strategy/router.js';
import { forOfWorkloads, smallWorkloads, syncWorkloads } from './workloads/sync/index.js';
import type { Workload } from './workloads/workload.js';

/** `floor` and `goal` are our speed over that of the fastest of the `peers`, workload by workload. */
export interface SpeedRow {
  readonly name: string;
  readonly workloads: readonly Workload[];
  readonly peers: readonly LibraryName[];
  readonly floor: number;
  readonly goal: number;
  /** Judges the geometric mean of the ratios. Otherwise every workload has to reach the figures. */
  readonly byMean?: boolean;
  /** What the headlines of docs/performance.md call it, if it is one of them. */
  readonly headline?: string;
}

const SYNC_PEERS: LibraryName[] = ['iterare', 'lodash', 'remeda', 'native', 'ix'];
const [emit1, emit3, emit10] = [emitTo(1), emitTo(3), emitTo(10)];
const hasNewSignal = ({ name }: Workload): boolean => name === 'router/new-signal';

// prettier-ignore
export const SPEED_ROWS: readonly SpeedRow[] = [
  { name: 'sync',        floor: 1.25, goal: 1.6,  workloads: syncWorkloads,          peers: SYNC_PEERS, byMean: true, headline: 'Sync pipelines' },
  { name: 'for-of',      floor: 1.1,  goal: 1.5,  workloads: forOfWorkloads,         peers: ['iterare', 'native', 'ix'], byMean: true, headline: '`for…of` over a pipeline' },
  { name: 'small',       floor: 0.9,  goal: 1.2,  workloads: smallWorkloads,         peers: SYNC_PEERS },
  { name: 'async',       floor: 2,    goal: 3,    workloads: [asyncMapFilterReduce], peers: ['streaming-iterables', 'ix-async', 'node:stream'], headline: 'An async pipeline' },
  { name: 'concurrent',  floor: 1,    goal: 2,    workloads: concurrentWorkloads,    peers: ['p-map'] },
  { name: 'batches',     floor: 1.5,  goal: 3,    workloads: [batches],              peers: ['streaming-iterables', 'ix-async'] },
  { name: 'flattening',  floor: 1.2,  goal: 3,    workloads: [flatMapConcurrent],    peers: ['streaming-iterables', 'ix-async'] },
  { name: 'topological', floor: 1,    goal: 3,    workloads: [mapTopological],       peers: ['p-graph'] },
  { name: 'overlapping', floor: 10,   goal: 50,   workloads: [overlappingNext],      peers: ['streaming-iterables'] },
  { name: 'emit',        floor: 1.2,  goal: 2,    workloads: [emit1, emit3, emit10], peers: ['eventemitter3', 'mitt', 'rxjs'], headline: '`emit`' },
  { name: 'emit-lean',   floor: 0.8,  goal: 1,    workloads: [emit3, emit10],        peers: ['node:events', 'nanoevents'] },
  { name: 'unsubscribe', floor: 10,   goal: 50,   workloads: [unsubscribe],          peers: ['node:events', 'eventemitter3'] },
  { name: 'state',       floor: 0.75, goal: 1.2,  workloads: stateWorkloads,         peers: ['alien-signals'], headline: 'Updating state' },
  { name: 'preact',      floor: 0.8,  goal: 1,    workloads: stateWorkloads,         peers: ['@preact/signals-core'] },
  { name: 'lifetime',    floor: 0.65, goal: 0.9,  workloads: lifetimeWorkloads,      peers: ['alien-signals'], byMean: true, headline: 'Making and disposing state' },
  { name: 'collected',   floor: 0.6,  goal: 1,    workloads: afterCollectionWorkloads, peers: ['alien-signals'], byMean: true },
  { name: 'context',     floor: 0.7,  goal: 0.95, workloads: [context],              peers: ['variable'] },
  { name: 'first',       floor: 1.5,  goal: 5,    workloads: firstWorkloads,         peers: ['cockatiel'], headline: '`first` with a timeout' },
  { name: 'router',      floor: 1.2,  goal: 3,    workloads: routerWithoutSignal,    peers: ['cockatiel'], headline: 'A router with a breaker' },
  { name: 'router-new',  floor: 0.65, goal: 1,    workloads: routerWithSignal.filter(hasNewSignal), peers: ['cockatiel'], headline: 'The same, with a new signal for each call' },
  { name: 'router-link', floor: 0.7,  goal: 1.5,  workloads: routerWithSignal.filter((one) => !hasNewSignal(one)), peers: ['cockatiel'], headline: 'The same, with one signal for all' },
];

/** What hedging at the 95th percentile must gain: the p99 without it over the p99 with it, and at what price. */
export const HEDGING_TARGETS = {
  floor: { gain: 10, extraCalls: 0.1 },
  goal: { gain: 20, extraCalls: 0.05 },
} as const;

/** A router at twice its quota: the requests that it answers in time, over those that the quota allows. */
export const OVERLOAD_TARGETS = { floor: 0.9, goal: 1 } as const;

/** An alarm against accidents, about a fifth above the size of the readable code. Never shorten code to fit one. */
export interface SizeBudget {
  readonly from: 'iterator' | 'observer' | 'strategy';
  /** One export, or several with commas between them. */
  readonly imports: string;
  /** Minified and gzipped. */
  readonly bytes: number;
  /** Files and folders of the package's build that must shake out. */
  readonly without: readonly string[];
}

// prettier-ignore
export const SIZE_BUDGETS: readonly SizeBudget[] = [
  { from: 'iterator', imports: 'cursor',                 bytes: 2100, without: ['cursor/async-cursor.js', 'cursor/views.js', 'seq/', 'async/', 'concurrent/', 'time/', 'sorted/', 'traverse/', 'paginate/'] },
  { from: 'iterator', imports: 'seq',                    bytes: 5400, without: ['cursor/', 'async/', 'concurrent/', 'time/', 'sorted/', 'traverse/', 'paginate/'] },
  { from: 'iterator', imports: 'asyncSeq',               bytes: 11500, without: ['cursor/', 'sorted/', 'traverse/', 'paginate/'] },
  { from: 'observer', imports: 'Subject',                bytes: 2200, without: ['subject/emitter.js', 'state/', 'stream/', 'live/'] },
  { from: 'observer', imports: 'Emitter',                bytes: 2700, without: ['state/', 'stream/', 'live/'] },
  { from: 'observer', imports: 'atom, computed, effect', bytes: 4500, without: ['subject/', 'stream/', 'live/'] },
  { from: 'strategy', imports: 'strategies',             bytes: 900, without: ['context.js', 'call/', 'choose/', 'config/', 'router/', 'split/'] },
  { from: 'strategy', imports: 'router',                 bytes: 8700, without: ['context.js', 'choose/', 'config/', 'split/', 'router/orders/fastest.js', 'router/orders/round-robin.js', 'router/orders/weighted.js', 'router/load/quota.js', 'router/load/rate-window.js'] },
];

/** The most that the showcase may take, as a whole process. */
export const SHOWCASE_LIMITS = {
  /** The time of `patterns --help` over that of `node -e 0`. */
  startUp: 2,
  peakBytes: 300e6,
  /** The time for a large file over that for a tenth of it. */
  growth: 12,
  /** The time for orders with the sample carrier over that without it. */
  carrier: 5,
} as const;

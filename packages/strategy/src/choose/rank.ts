import type { Attempt, Outcome } from '../attempt.js';
import { Call } from '../call/call.js';
import {
  NO_SETTINGS,
  readSettings,
  readSignal,
  type AttemptOptions,
  type SignalOption,
} from '../call/settings.js';
import { assertOptions, assertSet, assertType } from '../checks/arguments.js';
import type { InputOf, Members, NamedValue, NameOf, SyncOnly, ValueOf } from '../members.js';
import type { StrategySet, UntypedSet } from '../set.js';
import { sortByScore, type Ranking } from './sort-by-score.js';

export interface RankSyncOptions<Value> {
  /** Scores a value; the lowest comes first. Throwing or giving NaN makes that attempt `failed`. */
  readonly by: (value: Value) => number | bigint;
}

/** `Reported` is the value that `onAttempt` sees. While it is unknown, the same options also fit `first`. */
export interface RankOptions<Value, Name extends string = string, Reported = unknown>
  extends RankSyncOptions<Value>, AttemptOptions<Name, Reported>, SignalOption {}

export interface RankResult<M> {
  /** The values, lowest score first and ties in set order. Empty if no strategy gave one. */
  readonly ranked: NamedValue<M>[];
  /** One attempt for each strategy, in set order. Fewer only if the deadline passed before all had started. */
  readonly attempts: Attempt<NameOf<M>, ValueOf<M[keyof M]>>[];
}

/**
 * Runs all the strategies at once and sorts their values. One that fails never costs the others their place.
 *
 * @example
 * const shipping = strategies({ flat: () => 10, carrier: async (kg: number) => 4 + kg });
 * const { ranked } = await rank(shipping, 5, { by: (cost) => cost, timeoutMs: 5000 });
 * ranked; // => [{ name: 'carrier', value: 9 }, { name: 'flat', value: 10 }]
 */
export function rank<M extends Members>(
  set: StrategySet<M>,
  input: InputOf<M>,
  options: RankOptions<ValueOf<M[keyof M]>, NameOf<M>, ValueOf<M[keyof M]>>,
): Promise<RankResult<M>>;
export async function rank(set: UntypedSet, input: unknown, options: RankOptions<unknown>): Promise<Ranking> {
  assertArguments(set, options, 'rank()');
  const signal = readSignal(options.signal);
  const call = new Call(set, input, readSettings(options), signal);

  const started: (Outcome | Promise<Outcome>)[] = [];
  for (const name of namesIn(set)) {
    started.push(call.attempt(name));
    if (signal?.aborted || call.isOverdue()) break;
  }

  // They all run already and none rejects, so awaiting in turn takes as long as the slowest.
  const outcomes: Outcome[] = [];
  for (const outcome of started) outcomes.push(outcome instanceof Promise ? await outcome : outcome);
  signal?.throwIfAborted();

  const attempts = outcomes.map((outcome) => call.unlessCancelled(outcome));
  return sortByScore(attempts, options.by);
}

/**
 * `rank` without promises, for a set of synchronous strategies.
 *
 * @example
 * const shipping = strategies({ flat: () => 10, weight: (kg: number) => kg * 2.5 });
 * rankSync(shipping, 2, { by: (cost) => cost }).ranked[0]; // => { name: 'weight', value: 5 }
 */
export function rankSync<M extends Members>(
  set: StrategySet<M> & SyncOnly<M>,
  input: InputOf<M>,
  options: RankSyncOptions<ValueOf<M[keyof M]>>,
): RankResult<M>;
export function rankSync(set: UntypedSet, input: unknown, options: RankSyncOptions<unknown>): Ranking {
  assertArguments(set, options, 'rankSync()');
  const call = new Call(set, input, NO_SETTINGS);
  const attempts = namesIn(set).map((name) => call.attemptSync(name));
  return sortByScore(attempts, options.by);
}

/** A copy, since a frozen array is several times slower to go through. */
function namesIn(set: UntypedSet): string[] {
  return [...set.names];
}

function assertArguments(set: UntypedSet, options: RankSyncOptions<unknown>, caller: string): void {
  assertSet(set, caller);
  assertOptions(options, caller, '{ by: (value) => score }');
  // Checked up front, or a missing `by` would pass for every strategy having failed.
  assertType(options.by, 'function', 'by');
}

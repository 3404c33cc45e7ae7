import { checkFunction, checkSignal } from '../checks.js';
import { flatMapConcurrent } from '../concurrent/flat-map-concurrent.js';
import { merge } from '../concurrent/merge.js';
import { buffer, mapConcurrent } from '../concurrent/read-ahead.js';
import { maxBy, minBy, partition, sum } from '../operators/aggregate.js';
import { concat, zip } from '../operators/combine.js';
import * as terminal from '../operators/terminal.js';
import { chunkBy, chunks, windows } from '../operators/group.js';
import { pipe } from '../operators/pipe.js';
import { distinct, drop, dropWhile, filter, take, takeWhile } from '../operators/select.js';
import { flatMap, map, scan, type Reducer } from '../operators/transform.js';
import { Chained, type Operator } from '../chain/recipe.js';
import type { Callback } from '../chain/stage.js';
import { setTag } from '../symbols.js';
import { batches } from '../time/batches.js';
import { rateLimit } from '../time/rate-limit.js';
import { timeout } from '../time/timeout.js';
import type { AbortOptions, SortKey } from '../types.js';
import type { AsyncDriver, AsyncRecipe } from './driver.js';
import { AsyncChainIterator } from './iterator.js';
import { sourceRecipe, type AsyncSourceFunction } from './source-recipe.js';
import type { ConcurrentCallback } from './task.js';
import type {
  AsyncItemOf,
  AsyncSeq,
  AsyncSeqIterator,
  AsyncSource,
  BatchOptions,
  ConcurrencyOptions,
  RateLimitOptions,
} from './types.js';
import { until } from './until.js';

/**
 * Makes a lazy async sequence from an iterable of either kind, or from a function that gives a new async
 * iterator for each pass. That function's signal aborts when the pass is left early.
 *
 * @example
 * await asyncSeq([1, Promise.resolve(2)]).map(async (n) => n * 10).toArray(); // => [10, 20]
 */
export function asyncSeq<T>(
  source: AsyncSource<T> | ((options: AbortOptions) => AsyncIterator<T>),
): AsyncSeq<T> {
  return new AsyncSequence(toAsyncRecipe(source, 'asyncSeq'));
}

/** The recipe for any source that `asyncSeq` takes. `caller` is named in the error for one that it does not. */
export function toAsyncRecipe<T>(
  source: AsyncSource<T> | AsyncSourceFunction<T>,
  caller: string,
): AsyncRecipe<T> {
  if (source instanceof AsyncSequence) return AsyncSequence.recipeOf(source as AsyncSequence<T>);
  return sourceRecipe(source, caller);
}

type Visitor<T> = Callback<T, unknown>;
type Sources = readonly AsyncSource<unknown>[];

export class AsyncSequence<T> implements AsyncSeq<T> {
  static {
    setTag(this, 'AsyncSeq');
  }

  readonly #recipe: AsyncRecipe<T>;

  constructor(recipe: AsyncRecipe<T>) {
    this.#recipe = recipe;
  }

  static recipeOf<T>(sequence: AsyncSequence<T>): AsyncRecipe<T> {
    return sequence.#recipe;
  }

  [Symbol.asyncIterator](): AsyncSeqIterator<T> {
    return new AsyncChainIterator(this.#recipe);
  }

  map<U>(fn: (value: T, index: number) => U): AsyncSeq<Awaited<U>> {
    return this.#chain(map(fn as Callback<T, Awaited<U>>));
  }

  filter(predicate: Visitor<T>): AsyncSeq<T> {
    return this.#chain(filter(predicate));
  }

  flatMap<U>(fn: Visitor<T>): AsyncSeq<U> {
    return this.#chain(flatMap<T, U>(fn));
  }

  take(count: number): AsyncSeq<T> {
    return this.#chain(take(count));
  }

  drop(count: number): AsyncSeq<T> {
    return this.#chain(drop(count));
  }

  takeWhile(predicate: Visitor<T>): AsyncSeq<T> {
    return this.#chain(takeWhile(predicate));
  }

  dropWhile(predicate: Visitor<T>): AsyncSeq<T> {
    return this.#chain(dropWhile(predicate));
  }

  scan<A>(fn: Reducer<T, A>, initial: A): AsyncSeq<A> {
    return this.#chain(scan(fn, initial));
  }

  distinct(key?: Visitor<T>): AsyncSeq<T> {
    return this.#chain(distinct(key));
  }

  chunks(size: number): AsyncSeq<T[]> {
    return this.#chain(chunks(size));
  }

  chunkBy<K>(key: (value: T, index: number) => K): AsyncSeq<[Awaited<K>, T[]]> {
    return this.#chain(chunkBy(key as Callback<T, Awaited<K>>));
  }

  windows(size: number): AsyncSeq<T[]> {
    return this.#chain(windows(size));
  }

  concat<Others extends Sources>(...others: Others): AsyncSeq<T | AsyncItemOf<Others[number]>> {
    return new AsyncSequence(concat(this.#recipesWith(others, 'concat')));
  }

  merge<Others extends Sources>(...others: Others): AsyncSeq<T | AsyncItemOf<Others[number]>> {
    return new AsyncSequence(merge(this.#recipesWith(others, 'merge')));
  }

  zip<Other extends AsyncSource<unknown>>(other: Other): AsyncSeq<[T, AsyncItemOf<Other>]> {
    return this.#chain(zip(toAsyncRecipe(other, 'zip') as AsyncRecipe<AsyncItemOf<Other>>));
  }

  pipe<U>(fn: (source: AsyncSeq<T>) => unknown): AsyncSeq<U> {
    checkFunction("pipe's callback", fn);
    return new AsyncSequence<U>({
      open: (driver) => {
        // The input is a pass of its own, which an `until` downstream must stop too.
        const input = driver.pass.stops.reduce(until<T>, this.#recipe);
        const iterate = (): AsyncChainIterator<T> => new AsyncChainIterator(input, driver);
        return pipe(iterate, (borrow) => fn(asyncSeq(borrow)), driver);
      },
    });
  }

  mapConcurrent<U>(fn: ConcurrentCallback<T, U>, options: ConcurrencyOptions): AsyncSeq<Awaited<U>> {
    return new AsyncSequence(mapConcurrent(this.#recipe, fn, options) as AsyncRecipe<Awaited<U>>);
  }

  flatMapConcurrent<U>(fn: ConcurrentCallback<T, unknown>, options: ConcurrencyOptions): AsyncSeq<U> {
    return new AsyncSequence(flatMapConcurrent<T, U>(this.#recipe, fn, options));
  }

  buffer(size: number): AsyncSeq<T> {
    return new AsyncSequence(buffer(this.#recipe, size));
  }

  batches(options: BatchOptions): AsyncSeq<T[]> {
    return new AsyncSequence(batches(this.#recipe, options));
  }

  rateLimit(options: RateLimitOptions): AsyncSeq<T> {
    return this.#chain(rateLimit(options));
  }

  timeout(ms: number): AsyncSeq<T> {
    return new AsyncSequence(timeout(this.#recipe, ms));
  }

  withSignal(signal: AbortSignal | undefined): AsyncSeq<T> {
    if (signal === undefined) return this;
    checkSignal(signal);
    return this.#chain((source, driver) => {
      driver.pass.signals.add(signal);
      return source;
    });
  }

  until(signal: AbortSignal | undefined): AsyncSeq<T> {
    if (signal === undefined) return this;
    checkSignal(signal);
    return new AsyncSequence(until(this.#recipe, signal));
  }

  toArray(): Promise<T[]> {
    return this.#collect(terminal.toArray());
  }

  async reduce<A>(fn: Reducer<T, A>, ...initial: A[]): Promise<A> {
    return this.#collect(terminal.reduce(fn, initial));
  }

  async forEach(fn: Visitor<T>): Promise<void> {
    await this.#collect(terminal.forEach(fn));
  }

  async some(predicate: Visitor<T>): Promise<boolean> {
    return this.#collect(terminal.some(predicate));
  }

  async every(predicate: Visitor<T>): Promise<boolean> {
    return this.#collect(terminal.every(predicate));
  }

  async find(predicate: Visitor<T>): Promise<T | undefined> {
    return this.#collect(terminal.find(predicate));
  }

  async first(): Promise<T | undefined> {
    for await (const item of this) return item;
    return undefined;
  }

  count(): Promise<number> {
    return this.#collect(terminal.count());
  }

  async groupBy<K>(key: (value: T, index: number) => K): Promise<Map<Awaited<K>, T[]>> {
    return this.#collect(terminal.groupBy(key as Callback<T, Awaited<K>>));
  }

  async sum(fn?: Visitor<T>): Promise<number> {
    return this.#collect(sum(fn));
  }

  async minBy(key: Callback<T, SortKey>): Promise<T | undefined> {
    return this.#collect(minBy(key));
  }

  async maxBy(key: Callback<T, SortKey>): Promise<T | undefined> {
    return this.#collect(maxBy(key));
  }

  async partition<S extends T>(predicate: Visitor<T>): Promise<[S[], Exclude<T, S>[]]> {
    return this.#collect(partition(predicate)) as Promise<[S[], Exclude<T, S>[]]>;
  }

  #recipesWith<U>(others: Sources, caller: string): AsyncRecipe<U>[] {
    return [this, ...others].map((source) => toAsyncRecipe(source, caller) as AsyncRecipe<U>);
  }

  #chain<U>(operator: Operator<T, U, AsyncDriver>): AsyncSeq<U> {
    return new AsyncSequence(new Chained(this.#recipe, operator));
  }

  async #collect<Answer, R>(collector: terminal.Collector<T, Answer, R>): Promise<Answer> {
    await this.#chain(terminal.collectInto(collector)).first();
    return collector.answer();
  }
}

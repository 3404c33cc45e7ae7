import { checkFunction, checkSyncPredicate, toCount } from '../checks.js';
import { maxBy, minBy, partition, sum } from '../operators/aggregate.js';
import { concat, zip } from '../operators/combine.js';
import * as terminal from '../operators/terminal.js';
import { chunkBy, chunks, windows } from '../operators/group.js';
import { pipe } from '../operators/pipe.js';
import { distinct, drop, dropWhile, take, takeWhile } from '../operators/select.js';
import { scan } from '../operators/transform.js';
import { Chained, type Operator, type Recipe } from '../chain/recipe.js';
import { ignore } from '../chain/stage.js';
import { setTag } from '../symbols.js';
import type { SortKey } from '../types.js';
import { syncDriver } from './driver.js';
import { ChainIterator } from './iterator.js';
import { originOf, type SyncSource } from './origin.js';
import { push, type Fold } from './push.js';
import { stepsToRecipe, type Origin, type Step, type Visitor } from './steps.js';
import type { ItemOf, Seq, SeqIterator } from './types.js';

/**
 * Makes a lazy sequence from an iterable, or from a function that gives a new iterator for each pass.
 *
 * @example
 * seq(new Set([1, 2, 3, 4])).filter((n) => n % 2 === 0).map((n) => n * 10).toArray(); // => [20, 40]
 */
export function seq<T>(source: Iterable<T> | (() => Iterator<T>)): Seq<T> {
  return new Sequence(source instanceof Sequence ? Sequence.recipeOf(source) : originOf(source, 'seq'));
}

/** The recipe for any source that `seq` takes. `caller` is named in the error for one that it does not. */
export function toRecipe<T>(source: SyncSource<T>, caller: string): Recipe<T> {
  if (source instanceof Sequence) return Sequence.recipeOf(source as Sequence<T>);
  return stepsToRecipe(originOf(source, caller), undefined) as Recipe<T>;
}

export class Sequence<T> implements Seq<T> {
  static {
    setTag(this, 'Seq');
  }

  readonly #origin: Origin;
  readonly #lastStep: Step | undefined;

  constructor(origin: Origin, lastStep?: Step) {
    this.#origin = origin;
    this.#lastStep = lastStep;
  }

  static recipeOf<T>(sequence: Sequence<T>): Recipe<T> {
    return stepsToRecipe(sequence.#origin, sequence.#lastStep) as Recipe<T>;
  }

  [Symbol.iterator](): SeqIterator<T> {
    return this.#iterate();
  }

  map<U>(fn: Visitor<T, U>): Seq<U> {
    checkFunction("map's callback", fn);
    return this.#step('map', fn);
  }

  filter(predicate: Visitor<T>): Seq<T> {
    checkSyncPredicate("filter's callback", predicate);
    return this.#step('filter', predicate);
  }

  flatMap<U>(fn: Visitor<T>): Seq<U> {
    checkFunction("flatMap's callback", fn);
    return this.#step('flatMap', fn);
  }

  take(count: number): Seq<T> {
    const limit = toCount("take's count", count);
    return limit > 0 ? this.#step('take', ignore, limit) : this.#chain(take(0));
  }

  drop(count: number): Seq<T> {
    return this.#chain(drop(count));
  }

  takeWhile(predicate: Visitor<T>): Seq<T> {
    checkSyncPredicate("takeWhile's callback", predicate);
    return this.#chain(takeWhile(predicate));
  }

  dropWhile(predicate: Visitor<T>): Seq<T> {
    checkSyncPredicate("dropWhile's callback", predicate);
    return this.#chain(dropWhile(predicate));
  }

  scan<A>(fn: (accumulator: A, value: T, index: number) => A, initial: A): Seq<A> {
    return this.#chain(scan(fn, initial));
  }

  distinct(key?: Visitor<T>): Seq<T> {
    return this.#chain(distinct(key));
  }

  chunks(size: number): Seq<T[]> {
    return this.#chain(chunks(size));
  }

  chunkBy<K>(key: Visitor<T, K>): Seq<[K, T[]]> {
    return this.#chain(chunkBy(key));
  }

  windows(size: number): Seq<T[]> {
    return this.#chain(windows(size));
  }

  concat<Others extends readonly Iterable<unknown>[]>(...others: Others): Seq<T | ItemOf<Others[number]>> {
    return new Sequence(concat([this, ...others].map((part) => toRecipe(part, 'concat'))));
  }

  zip<U>(other: Iterable<U>): Seq<[T, U]> {
    return this.#chain(zip(toRecipe(other, 'zip')));
  }

  pipe<U>(fn: (source: Seq<T>) => Iterable<U>): Seq<U> {
    checkFunction("pipe's callback", fn);
    const iterate = (): ChainIterator<T> => this.#iterate();
    return new Sequence<U>({ open: (driver) => pipe(iterate, (borrow) => fn(seq(borrow)), driver) });
  }

  toArray(): T[] {
    // Unlike `[]`, this empty array keeps one layout whatever it is given, so V8 can inline the appending.
    return push(this.#origin, this.#lastStep, [undefined].slice(1)) as T[];
  }

  reduce<A>(fn: (accumulator: A, value: T, index: number) => A, ...initial: A[]): A {
    // Without an initial value the first item is special, which `push` has no step for.
    if (initial.length === 0) return this.#collect(terminal.reduce(fn, []));
    checkFunction("reduce's callback", fn);
    return push(this.#origin, this.#lastStep, initial[0], fn as Fold) as A;
  }

  forEach(fn: Visitor<T>): void {
    this.#collect(terminal.forEach(fn));
  }

  some(predicate: Visitor<T>): boolean {
    checkSyncPredicate("some's callback", predicate);
    return this.#collect(terminal.some(predicate));
  }

  every(predicate: Visitor<T>): boolean {
    checkSyncPredicate("every's callback", predicate);
    return this.#collect(terminal.every(predicate));
  }

  find(predicate: Visitor<T>): T | undefined {
    checkSyncPredicate("find's callback", predicate);
    return this.#collect(terminal.find(predicate));
  }

  first(): T | undefined {
    const [item] = this;
    return item;
  }

  count(): number {
    return this.#collect(terminal.count());
  }

  groupBy<K>(key: Visitor<T, K>): Map<K, T[]> {
    return this.#collect(terminal.groupBy(key));
  }

  sum(fn?: Visitor<T>): number {
    return this.#collect(sum(fn));
  }

  minBy(key: Visitor<T, SortKey>): T | undefined {
    return this.#collect(minBy(key));
  }

  maxBy(key: Visitor<T, SortKey>): T | undefined {
    return this.#collect(maxBy(key));
  }

  partition<S extends T>(predicate: Visitor<T>): [S[], Exclude<T, S>[]] {
    checkSyncPredicate("partition's callback", predicate);
    return this.#collect(partition(predicate)) as [S[], Exclude<T, S>[]];
  }

  #iterate(): ChainIterator<T> {
    return new ChainIterator(Sequence.recipeOf(this).open(syncDriver));
  }

  #step<U>(kind: Step['kind'], callback: Visitor<T>, limit = 0): Seq<U> {
    const step = { kind, callback: callback as Visitor<unknown>, limit, previous: this.#lastStep };
    return new Sequence(this.#origin, step);
  }

  #chain<U>(operator: Operator<T, U>): Seq<U> {
    return new Sequence(new Chained(Sequence.recipeOf(this), operator));
  }

  #collect<Answer, R>(collector: terminal.Collector<T, Answer, R>): Answer {
    this.#chain(terminal.collectInto(collector)).first();
    return collector.answer();
  }
}

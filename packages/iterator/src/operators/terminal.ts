import { checkFunction } from '../checks.js';
import type { Operator } from '../chain/recipe.js';
import { SKIP, ignore, type Callback } from '../chain/stage.js';
import type { Reducer } from './transform.js';

/** A terminal operation during one pass. It turns the items into one `Answer`. */
export interface Collector<T, Answer, R = unknown> {
  /** The user's callback, if there is one. An async chain awaits its result. */
  readonly callback?: Callback<T, R>;
  /** Takes in an item, with the callback's result for it. */
  add(result: R, item: T): void;
  /** Whether the answer is known, so that the remaining items need not be pulled. */
  isComplete?(): boolean;
  answer(): Answer;
}

/** Feeds `collector`, and gives nothing until it is complete. So asking for the first item runs it to its end. */
export function collectInto<T, R>(collector: Collector<T, unknown, R>): Operator<T, 'complete'> {
  return (source, driver) =>
    driver.apply<T, 'complete', R>(source, {
      callback: collector.callback ?? (ignore as () => R),
      use(result, item) {
        collector.add(result, item);
        return collector.isComplete?.() ? 'complete' : SKIP;
      },
    });
}

export function toArray<T>(): Collector<T, T[]> {
  const items: T[] = [];
  return { add: (_, item) => items.push(item), answer: () => items };
}

export function count<T>(): Collector<T, number> {
  let total = 0;
  return { add: () => total++, answer: () => total };
}

export function forEach<T>(fn: Callback<T, unknown>): Collector<T, void> {
  checkFunction("forEach's callback", fn);
  return { callback: fn, add: ignore, answer: ignore };
}

export function some<T>(predicate: Callback<T, unknown>): Collector<T, boolean> {
  checkFunction("some's callback", predicate);
  let anyPassed = false;
  return {
    callback: predicate,
    add(passed) {
      if (passed) anyPassed = true;
    },
    isComplete: () => anyPassed,
    answer: () => anyPassed,
  };
}

export function every<T>(predicate: Callback<T, unknown>): Collector<T, boolean> {
  checkFunction("every's callback", predicate);
  let anyFailed = false;
  return {
    callback: predicate,
    add(passed) {
      if (!passed) anyFailed = true;
    },
    isComplete: () => anyFailed,
    answer: () => !anyFailed,
  };
}

export function find<T>(predicate: Callback<T, unknown>): Collector<T, T | undefined> {
  checkFunction("find's callback", predicate);
  let found: { item: T } | undefined;
  return {
    callback: predicate,
    add(passed, item) {
      if (passed) found = { item };
    },
    isComplete: () => found !== undefined,
    answer: () => found?.item,
  };
}

export function groupBy<T, K>(key: Callback<T, K>): Collector<T, Map<K, T[]>, K> {
  checkFunction("groupBy's key", key);
  const groups = new Map<K, T[]>();
  return {
    callback: key,
    add(id, item) {
      const group = groups.get(id);
      if (group) group.push(item);
      else groups.set(id, [item]);
    },
    answer: () => groups,
  };
}

/** `initial` holds the starting value or nothing, since `undefined` is a value too. */
export function reduce<T, A>(fn: Reducer<T, A>, initial: readonly A[]): Collector<T, A, A> {
  checkFunction("reduce's callback", fn);
  let started = initial.length > 0;
  let accumulator = initial[0] as A;
  return {
    callback: (item, index) => (started ? fn(accumulator, item, index) : (item as unknown as A)),
    add(result) {
      started = true;
      accumulator = result;
    },
    answer() {
      if (!started) throw new TypeError('reduce needs an initial value when the sequence is empty.');
      return accumulator;
    },
  };
}

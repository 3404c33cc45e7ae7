import { checkFunction, mustBe } from '../checks.js';
import { identity, type Callback } from '../chain/stage.js';
import type { SortKey } from '../types.js';
import type { Collector } from './terminal.js';

export function sum<T>(fn: Callback<T, unknown> = identity): Collector<T, number> {
  checkFunction("sum's callback", fn);
  let total = 0;
  return {
    callback: fn,
    add(value) {
      if (typeof value !== 'number') throw new TypeError(mustBe('Each value to sum', 'a number', value));
      total += value;
    },
    answer: () => total,
  };
}

export function minBy<T>(key: Callback<T, SortKey>): Collector<T, T | undefined, SortKey> {
  checkFunction("minBy's key", key);
  return bestBy(key, (candidate, best) => candidate < best);
}

export function maxBy<T>(key: Callback<T, SortKey>): Collector<T, T | undefined, SortKey> {
  checkFunction("maxBy's key", key);
  return bestBy(key, (candidate, best) => best < candidate);
}

function bestBy<T>(
  key: Callback<T, SortKey>,
  beats: (candidate: SortKey, best: SortKey) => boolean,
): Collector<T, T | undefined, SortKey> {
  let best: { key: SortKey; item: T } | undefined;
  return {
    callback: key,
    add(candidate, item) {
      if (candidate instanceof Promise) throw new TypeError(mustBe('A key', 'comparable', candidate));
      // False for NaN and for an invalid Date. Coming first, either would never be beaten.
      const isComparable = candidate <= candidate;
      if (isComparable && (!best || beats(candidate, best.key))) best = { key: candidate, item };
    },
    answer: () => best?.item,
  };
}

export function partition<T>(predicate: Callback<T, unknown>): Collector<T, [passed: T[], failed: T[]]> {
  checkFunction("partition's callback", predicate);
  const passed: T[] = [];
  const failed: T[] = [];
  return {
    callback: predicate,
    add: (verdict, item) => (verdict ? passed : failed).push(item),
    answer: () => [passed, failed],
  };
}

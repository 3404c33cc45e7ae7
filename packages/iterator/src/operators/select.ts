import { checkFunction, toCount } from '../checks.js';
import { cutOff } from '../chain/close.js';
import type { Operator } from '../chain/recipe.js';
import { SKIP, identity, keepIf, type Callback } from '../chain/stage.js';

export function filter<T>(predicate: Callback<T, unknown>): Operator<T, T> {
  checkFunction("filter's callback", predicate);
  return (source, driver) => driver.apply(source, { callback: predicate, use: keepIf<T> });
}

export function take<T>(count: number): Operator<T, T> {
  const limit = toCount("take's count", count);
  if (limit === 0) return (source) => cutOff(source);

  return (source, driver) =>
    driver.apply<T, T, boolean>(source, {
      limit,
      callback: (_, index) => index + 1 === limit,
      use(isLast, item, flow) {
        if (isLast) flow.stop();
        return item;
      },
    });
}

export function drop<T>(count: number): Operator<T, T> {
  const limit = toCount("drop's count", count);
  return filter((_, index) => index >= limit);
}

export function takeWhile<T>(predicate: Callback<T, unknown>): Operator<T, T> {
  checkFunction("takeWhile's callback", predicate);
  return (source, driver) =>
    driver.apply<T, T, unknown>(source, {
      callback: predicate,
      use(passed, item, flow) {
        if (passed) return item;
        flow.stop();
        return SKIP;
      },
    });
}

export function dropWhile<T>(predicate: Callback<T, unknown>): Operator<T, T> {
  checkFunction("dropWhile's callback", predicate);
  return (source, driver) => {
    let dropping = true;
    return driver.apply<T, T, unknown>(source, {
      callback: (item, index) => dropping && predicate(item, index),
      use(passed, item) {
        if (passed) return SKIP;
        dropping = false;
        return item;
      },
    });
  };
}

export function distinct<T>(key: Callback<T, unknown> = identity): Operator<T, T> {
  checkFunction("distinct's key", key);
  return (source, driver) => {
    const seen = new Set();
    return driver.apply<T, T, unknown>(source, {
      callback: key,
      use(id, item) {
        if (seen.has(id)) return SKIP;
        seen.add(id);
        return item;
      },
    });
  };
}

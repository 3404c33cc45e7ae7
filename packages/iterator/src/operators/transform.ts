import { checkFunction } from '../checks.js';
import { closerOf } from '../chain/close.js';
import { DONE, isHalt, type Halt, type Link } from '../chain/link.js';
import type { Driver, Operator } from '../chain/recipe.js';
import { ArrayLink } from '../chain/source.js';
import { identity, type Callback } from '../chain/stage.js';

export type Reducer<T, A> = (accumulator: A, value: T, index: number) => A | PromiseLike<A>;

export function map<T, U>(fn: Callback<T, U>): Operator<T, U> {
  checkFunction("map's callback", fn);
  return (source, driver) => driver.apply<T, U, U>(source, { callback: fn, use: identity });
}

export function scan<T, A>(fn: Reducer<T, A>, initial: A): Operator<T, A> {
  checkFunction("scan's callback", fn);
  return (source, driver) => {
    let accumulator = initial;
    return driver.apply<T, A, A>(source, {
      callback: (item, index) => fn(accumulator, item, index),
      use(result) {
        accumulator = result;
        return result;
      },
    });
  };
}

export function flatMap<T, U>(fn: Callback<T, unknown>): Operator<T, U> {
  checkFunction("flatMap's callback", fn);
  return (source, driver) => {
    const nested = driver.apply(source, {
      callback: fn,
      use: identity,
      discard: (items) => driver.open(items).close(),
    });
    return new Flatten(nested, driver);
  };
}

/** Calls `fn` at the first pull, and gives the items of what it returns. */
export function flatMapOne<T>(fn: () => unknown, driver: Driver): Link<T> {
  return flatMap<undefined, T>(fn)(new ArrayLink([undefined]), driver);
}

/** Gives the items of each iterable that `outer` gives. */
class Flatten<T> implements Link<T> {
  readonly #outer: Link<unknown>;
  readonly #driver: Driver;
  #inner: Link<T> | undefined;

  readonly close = closerOf(() => (this.#inner ? [this.#inner, this.#outer] : [this.#outer]));

  constructor(outer: Link<unknown>, driver: Driver) {
    this.#outer = outer;
    this.#driver = driver;
  }

  pull(): T | Halt {
    for (;;) {
      if (this.#inner !== undefined) {
        const item = this.#inner.pull();
        // Just `item !== DONE`, but `isHalt` spares ordinary items a generic comparison.
        if (!isHalt(item) || item !== DONE) return item;
        this.#inner = undefined;
      }
      const items = this.#outer.pull();
      if (isHalt(items)) return items;
      this.#inner = this.#driver.open(items);
    }
  }
}

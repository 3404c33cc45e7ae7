import type { Link } from './link.js';
import type { Stage } from './stage.js';

/** What sync and async chains do differently. */
export interface Driver {
  /** Whether the chain is about to be closed, so that no new work may start. A sync chain is closed at once. */
  readonly stopped: boolean;
  /** Takes each item of `source` through `stage`, awaiting the callback's result if the chain is async. */
  apply<T, U, R>(source: Link<T>, stage: Stage<T, U, R>): Link<U>;
  /** Opens an iterable or iterator that a user's callback returned. */
  open<T>(items: unknown): Link<T>;
}

/** What a sequence holds: the way to start a new pass, any number of times. It gives the chain's last link. */
export interface Recipe<T, D extends Driver = Driver> {
  readonly open: (driver: D) => Link<T>;
}

export type Operator<T, U, D extends Driver = Driver> = (source: Link<T>, driver: D) => Link<U>;

/** Makes one link out of several recipes, as `concat` and `merge` do. */
export type Join<T, D extends Driver> = (parts: readonly Recipe<T, D>[], driver: D) => Link<T>;

// Programs build sequences in loops, so these two are opened by a loop, not by recursion.

/** A recipe followed by an operator. */
export class Chained<T, U, D extends Driver> implements Recipe<U, D> {
  readonly #source: Recipe<unknown, D>;
  readonly #operator: Operator<unknown, unknown, D>;

  constructor(source: Recipe<T, D>, operator: Operator<T, U, D>) {
    this.#source = source;
    this.#operator = operator as Operator<unknown, unknown, D>;
  }

  open(driver: D): Link<U> {
    const operators = [this.#operator];
    let origin = this.#source;
    while (#source in origin) {
      operators.push(origin.#operator);
      origin = origin.#source;
    }
    return operators.reduceRight((link, operator) => operator(link, driver), origin.open(driver)) as Link<U>;
  }
}

/** Several recipes as one. Nested ones with the same `join` are flattened: `a.merge(b).merge(c)` has three parts. */
export class Joined<T, D extends Driver> implements Recipe<T, D> {
  readonly #parts: readonly Recipe<T, D>[];
  readonly #join: Join<T, D>;

  constructor(parts: readonly Recipe<T, D>[], join: Join<T, D>) {
    this.#parts = parts;
    this.#join = join;
  }

  open(driver: D): Link<T> {
    const parts: Recipe<T, D>[] = [];
    const stack: Recipe<T, D>[] = [this];
    for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
      if (#join in part && part.#join === this.#join) {
        for (const nested of part.#parts.toReversed()) stack.push(nested);
      } else {
        parts.push(part);
      }
    }
    return this.#join(parts, driver);
  }
}

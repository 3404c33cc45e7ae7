/*
 * Most operators look at one item at a time. Each of those is a stage, and stages that follow one another share
 * one link, which takes an item through them in a loop. So a long chain of them needs no call stack.
 */

/** What a stage gives to drop an item. */
export const SKIP: unique symbol = Symbol('skip');

/** May return a promise of `R` when the chain is async. */
export type Callback<T, R> = (value: T, index: number) => R | PromiseLike<R>;

/** Turns a `T` into a `U` in two halves, so that an async chain can await the callback's result `R` in between. */
export interface Stage<T = unknown, U = unknown, R = unknown> {
  readonly callback: Callback<T, R>;
  /** Decides what goes on in place of `item`. */
  readonly use: (result: R, item: T, flow: Flow) => U | typeof SKIP;
  /** Releases a result that arrives after the link was closed. */
  readonly discard?: (result: R) => unknown;
  /** Says that all it does is stop after this many items, for a driver that has a faster way. */
  readonly limit?: number;
}

export interface Flow {
  /** Makes the current item the last. The source is closed in place of the next pull. */
  stop(): void;
}

/** A stage in a link, with the number of items that have reached it. */
export interface RunningStage extends Required<Omit<Stage, 'limit'>> {
  index: number;
  next: RunningStage | undefined;
}

/** The stages of one link, in order. */
export class StageList {
  first: RunningStage | undefined;
  #last: RunningStage | undefined;

  append<T, U, R>(stage: Stage<T, U, R>): void {
    const { callback, use, discard = ignore } = stage as Stage;
    const running: RunningStage = { callback, use, discard, index: 0, next: undefined };
    if (this.#last === undefined) this.first = running;
    else this.#last.next = running;
    this.#last = running;
  }
}

export function isSkip(value: unknown): value is typeof SKIP {
  return typeof value === 'symbol' && value === SKIP;
}

/** The `use` of a `map`. */
export function identity<T>(value: T): T {
  return value;
}

/** The `use` of a `filter`. */
export function keepIf<T>(passed: unknown, item: T): T | typeof SKIP {
  return passed ? item : SKIP;
}

export function ignore(): void {}

/*
 * The engine under Seq and AsyncSeq. One pass over a sequence is a chain of links, each pulling from the
 * one before it. A pull returns the bare item, so no `{ value, done }` object or promise is made on the way.
 *
 * Only an async chain ever answers PENDING. Whichever link is waiting wakes the consumer when it can go on,
 * and the consumer pulls again. Operators just hand a halt along, so one body serves sync and async alike.
 *
 * Invariants:
 *
 * 1. Making a link runs no operator's callback, and pulls nothing.
 * 2. A link that answers DONE has released all it held.
 * 3. A link is not pulled after it answered DONE, threw or was closed. After PENDING it may be, at any time.
 * 4. An error travels to the consumer, which closes the chain. A link that catches one only keeps it for later.
 * 5. The first `close` releases everything. While it answers PENDING it is repeated, only to ask whether the
 *    sources have finished closing. It throws at most once.
 */

export const DONE: unique symbol = Symbol('done');
export const PENDING: unique symbol = Symbol('pending');

/** What a link answers in place of an item. */
export type Halt = typeof DONE | typeof PENDING;

export interface Link<T> {
  pull(): T | Halt;
  close(): Halt;
}

/** A caught error, boxed because `undefined` can be thrown too. */
export interface Failure {
  readonly error: unknown;
}

export function isHalt(value: unknown): value is Halt {
  // The `typeof` spares ordinary items a generic comparison.
  return typeof value === 'symbol' && (value === DONE || value === PENDING);
}

/** A link that holds nothing but its source. */
export function linkOver<T>(source: Link<unknown>, pull: () => T | Halt): Link<T> {
  return { pull, close: () => source.close() };
}

/** A link that holds nothing at all. */
export function generate<T>(pull: () => T | Halt): Link<T> {
  return { pull, close: () => DONE };
}

/** How many nested notifications one outer call may cause, before a `FeedbackLoopError`. */
export const MAX_NESTED = 1_000_000;

/** Observers or effects keep triggering themselves, or a computed value depends on itself. */
export class FeedbackLoopError extends Error {
  override readonly name = 'FeedbackLoopError';
}

/** The loop over `iterate` fell further behind its source than the buffer allows. */
export class BufferOverflowError extends Error {
  override readonly name = 'BufferOverflowError';
}

/** The source closed while `waitFor` was still waiting. */
export class ClosedError extends Error {
  override readonly name = 'ClosedError';
}

export function assertFunction(value: unknown, caller: string): void {
  if (typeof value !== 'function') throw new TypeError(`${caller}() takes a function, not ${typeof value}`);
}

/** Throws a lone error as it is, and several as one `AggregateError`. */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length)
    throw errors.length > 1 ? new AggregateError(errors, 'Several observers threw') : errors[0];
}

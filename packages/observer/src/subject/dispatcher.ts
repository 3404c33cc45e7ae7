import { FeedbackLoopError, throwAll } from '../errors.js';
import type { Audience, Visit } from './audience.js';

/** A `send` that waits its turn. `open` and `limit` are as they stood when it was called. */
type Job = [
  open: boolean,
  audience: Audience,
  limit: number,
  value: unknown,
  visit: Visit | undefined,
  kept: unknown[] | undefined,
];

/**
 * Delivers values one at a time. A call made during a delivery only joins the queue; the outermost call
 * works the queue off, and then throws what went wrong on the way.
 */
export class Dispatcher {
  closed = false;
  /** `undefined` between deliveries, and `null` during one until a call has to wait, so most allocate nothing. */
  #queue: Job[] | null | undefined;

  /** `kept`, if given, receives the errors in place of their being thrown, or the reason for a discarded call. */
  send(audience: Audience, value: unknown, visit?: Visit, kept?: unknown[]): void {
    if (this.#queue !== undefined) {
      (this.#queue ??= []).push([!this.closed, audience, audience.serial, value, visit, kept]);
      return;
    }
    this.#queue = null as Job[] | null;
    try {
      let errors = audience.walk(audience.serial, value, visit, kept);
      if (this.#queue) drain(this.#queue, (errors ??= []));
      if (errors !== kept) throwAll(errors as unknown[]);
    } finally {
      this.#queue = undefined;
    }
  }

  /** Ends the subscriptions after the values already sent. Later ones wait behind this, and so reach nobody. */
  close(audience: Audience): void {
    this.closed = true;
    this.send(audience, undefined, ({ end, onClose }) => {
      end();
      onClose?.();
    });
  }
}

/** Works off a queue that grows meanwhile. Nothing can loop after closing, so that neither counts nor is discarded. */
function drain(queue: readonly Job[], errors: unknown[]): void {
  const MAX_NESTED = 1_000_000;
  let overflow: FeedbackLoopError | undefined;
  for (const [open, audience, limit, value, visit, kept] of queue) {
    const tooMany = queue[MAX_NESTED]?.[0];
    if (tooMany && !overflow)
      errors.push((overflow = new FeedbackLoopError('Too many nested notifications')));
    if (overflow && open) kept?.push(overflow);
    else audience.walk(limit, value, visit, errors);
  }
}

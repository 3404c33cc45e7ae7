import { FeedbackLoopError, throwAll } from '../errors.js';
import type { Audience, Recipient, Visit } from './audience.js';

/** The arguments of a `send` that waits its turn, and the serial that its audience had then. */
type Job = [
  audience: Audience,
  limit: number,
  value: unknown,
  visit?: Visit | undefined,
  kept?: unknown[] | undefined,
];

/**
 * Delivers values one at a time. A call made during a delivery only joins the queue; the outermost call
 * works the queue off, and then throws what went wrong on the way.
 */
export class Dispatcher {
  closed = false;
  /** `undefined` between deliveries, and `null` during one until something has to wait: most allocate nothing. */
  #queue: Job[] | null | undefined;

  /** If there is a `kept`, it receives the errors that this call would throw, or the reason it was discarded. */
  send(audience: Audience, value: unknown, visit?: Visit, kept?: unknown[]): void {
    if (this.#queue !== undefined) {
      (this.#queue ??= []).push([audience, audience.serial, value, visit, kept]);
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
    this.send(audience, undefined, dismiss);
  }
}

function dismiss({ end, onClose }: Recipient): void {
  end();
  onClose?.();
}

/** Works off a queue that grows meanwhile. Once it is too long, all is discarded except closing. */
function drain(queue: readonly Job[], errors: unknown[]): void {
  const MAX_NESTED = 1_000_000;
  let overflow: FeedbackLoopError | undefined;
  for (const [audience, limit, value, visit, kept] of queue) {
    if (queue.length > MAX_NESTED && !overflow) {
      errors.push((overflow = new FeedbackLoopError('Too many nested notifications')));
    }
    if (overflow && visit !== dismiss) kept?.push(overflow);
    else audience.walk(limit, value, visit, errors);
  }
}

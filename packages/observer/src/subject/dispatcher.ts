import { FeedbackLoopError, MAX_NESTED, throwAll } from '../errors.js';
import type { Audience, Visit } from './audience.js';

/** A `send` that waits its turn. `limit` is the serial that its audience had when it was called. */
type Job = [
  sentWhileOpen: boolean,
  audience: Audience,
  limit: number,
  value: unknown,
  visit: Visit | undefined,
  sink: unknown[] | undefined,
];

/**
 * Delivers values one at a time. A call made during a delivery only joins the queue; the outermost call
 * works the queue off, and then throws what went wrong on the way.
 */
export class Dispatcher {
  closed = false;
  /** `undefined` between deliveries, and `null` during one until a call has to wait, so most allocate nothing. */
  #queue: Job[] | null | undefined;

  /**
   * With a `sink`, nothing is thrown: the outermost call puts the errors there, and a queued one gets the
   * `FeedbackLoopError` if it is discarded.
   */
  send(audience: Audience, value: unknown, visit?: Visit, sink?: unknown[]): void {
    if (this.#queue !== undefined) {
      // Past the limit a plain value would only be discarded, so it takes up no memory until then.
      if (!(this.#queue ??= [])[MAX_NESTED] || visit) {
        this.#queue.push([!this.closed, audience, audience.serial, value, visit, sink]);
      }
      return;
    }
    // The cast stops TypeScript from assuming that the walk leaves it `null`.
    this.#queue = null as Job[] | null;
    try {
      let errors = audience.walk(audience.serial, value, visit, sink);
      if (this.#queue) drain(this.#queue, (errors ??= []));
      // The same if there is nothing to throw: both are `undefined`, or the errors are in the sink.
      if (errors !== sink) throwAll(errors as unknown[]);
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

/**
 * Works off a queue that grows meanwhile, and discards the rest once it is too long. Closing and what follows
 * it cannot loop: those calls do not count, and always run.
 */
function drain(queue: readonly Job[], errors: unknown[]): void {
  let overflow: FeedbackLoopError | undefined;
  for (const [sentWhileOpen, audience, limit, value, visit, sink] of queue) {
    // Is there a call past the limit, and was it `sentWhileOpen`?
    if (queue[MAX_NESTED]?.[0] && !overflow) {
      errors.push((overflow = new FeedbackLoopError('Too many nested notifications')));
    }
    if (sentWhileOpen && overflow) sink?.push(overflow);
    else audience.walk(limit, value, visit, errors);
  }
}

import { FeedbackLoopError, throwAll } from '../errors.js';
import type { Audience, Subscriber, Visit } from './audience.js';

/** How many nested notifications one outer call may cause. */
const MAX_NESTED = 1_000_000;

/** What sets a delivery apart from a plain `notify`. */
export interface DeliveryOptions {
  readonly visit: Visit;
  /** Called if the delivery was queued, and then discarded as part of a feedback loop. */
  readonly onDiscard?: (reason: FeedbackLoopError) => void;
}

/** A delivery that waits its turn. */
interface QueuedDelivery {
  readonly audience: Audience;
  readonly value: unknown;
  readonly cutoff: number;
  readonly options: DeliveryOptions | undefined;
  /** Closing, and whatever is sent after it, cannot loop: it does not count, and is never discarded. */
  readonly mayLoop: boolean;
}

/**
 * Delivers values one at a time, so that every observer sees one order. A call made during a delivery only
 * joins the queue; the outermost call works the queue off, and answers for all that went wrong on the way.
 */
export class Dispatcher {
  closed = false;
  #nextSerial = 0;
  #delivering = false;
  readonly #queue: QueuedDelivery[] = [];
  readonly #errors: unknown[] = [];

  /** Numbers a new subscriber. A value is for those who had their number when it was sent. */
  takeSerial(): number {
    return this.#nextSerial++;
  }

  /** Delivers `value`, and throws what the observers threw. */
  send(audience: Audience, value: unknown, options?: DeliveryOptions): void {
    const errors = this.deliver(audience, value, options);
    if (errors !== undefined) throwAll(errors);
  }

  /** Delivers `value`, and returns what the observers threw, if anything. */
  deliver(audience: Audience, value: unknown, options?: DeliveryOptions): unknown[] | undefined {
    if (this.#delivering) {
      this.#enqueue(audience, value, options);
      return undefined;
    }
    this.#delivering = true;
    try {
      audience.walk(value, this.#nextSerial, this.#errors, options?.visit);
      if (this.#queue.length > 0) this.#drain();
    } catch (error) {
      // A walk catches its observers' errors, so this is a stack overflow.
      this.#queue.length = 0;
      this.#errors.length = 0;
      throw error;
    } finally {
      this.#delivering = false;
    }
    return this.#errors.length > 0 ? this.#errors.splice(0) : undefined;
  }

  /** Ends the subscriptions after the values already sent. Later ones wait behind this, and so reach nobody. */
  close(audience: Audience): void {
    this.closed = true;
    this.send(audience, undefined, { visit: dismiss });
  }

  #enqueue(audience: Audience, value: unknown, options: DeliveryOptions | undefined): void {
    // Past the limit a plain value would only be discarded, so it takes up no memory until then.
    if (this.#queue.length > MAX_NESTED && options === undefined) return;
    this.#queue.push({ audience, value, cutoff: this.#nextSerial, options, mayLoop: !this.closed });
  }

  /** Works off the queue, which grows meanwhile. Once it is too long, the rest is discarded. */
  #drain(): void {
    let loop: FeedbackLoopError | undefined;
    for (const { audience, value, cutoff, options, mayLoop } of this.#queue) {
      if (loop === undefined && this.#isOverLimit()) {
        loop = new FeedbackLoopError('Too many nested notifications');
        this.#errors.push(loop);
      }
      if (loop !== undefined && mayLoop) options?.onDiscard?.(loop);
      else audience.walk(value, cutoff, this.#errors, options?.visit);
    }
    this.#queue.length = 0;
  }

  #isOverLimit(): boolean {
    const firstTooMany = this.#queue[MAX_NESTED];
    return firstTooMany?.mayLoop ?? false;
  }
}

function dismiss({ end, onClose }: Subscriber): void {
  end();
  onClose?.();
}

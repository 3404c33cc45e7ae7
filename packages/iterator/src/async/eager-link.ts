import { PENDING, type Halt, type Link } from '../chain/link.js';
import { ignore } from '../chain/stage.js';
import type { AsyncDriver, AsyncRecipe } from './driver.js';
import { Reader, deliver, type Outcome } from './reader.js';

/** A reader as a link: it holds the outcome of a read until it is pulled. */
export class EagerLink<T> implements Link<T> {
  readonly #reader: Reader<T>;
  #held: Outcome<T> | undefined;

  /** `onArrival` is called as soon as a read has its outcome. */
  constructor(source: AsyncRecipe<T>, consumer: AsyncDriver, onArrival: () => void = ignore) {
    this.#reader = new Reader(source, consumer, (outcome) => {
      this.#held = outcome;
      onArrival();
      return 'pause';
    });
  }

  /** Starts on the next item without waiting to be pulled. */
  prefetch(): void {
    if (!this.#held) this.#reader.read();
  }

  pull(): T | Halt {
    this.prefetch();
    const outcome = this.#held;
    this.#held = undefined;
    return outcome ? deliver(outcome) : PENDING;
  }

  close(): Halt {
    return this.#reader.close();
  }
}

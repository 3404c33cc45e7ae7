import { isObject } from '../checks.js';
import { PENDING } from '../chain/link.js';
import { ignore } from '../chain/stage.js';

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return isObject(value) && typeof (value as Partial<PromiseLike<T>>).then === 'function';
}

/**
 * Lets a link await one promise at a time: it keeps the outcome until the next pull takes it.
 * An outcome that nobody takes is dropped, so an abandoned promise never rejects unhandled.
 */
export class Awaiter<T> {
  #state: 'idle' | 'pending' | 'fulfilled' | 'rejected' = 'idle';
  #outcome: unknown;
  readonly #wake: () => void;
  readonly #onKept: (value: T) => void;

  /** `onKept` gets a value that the consumer was too busy to take when it came. */
  constructor(wake: () => void, onKept: (value: T) => void = ignore) {
    this.#wake = wake;
    this.#onKept = onKept;
  }

  /** Whether there is neither a promise to wait for nor an outcome to take. */
  get idle(): boolean {
    return this.#state === 'idle';
  }

  start(promise: T | PromiseLike<T>): typeof PENDING {
    this.#state = 'pending';
    Promise.resolve(promise).then(this.#onFulfilled, this.#onRejected);
    return PENDING;
  }

  /** Returns the value, or throws the error once. */
  take(): T | typeof PENDING {
    const state = this.#state;
    if (state === 'pending') return PENDING;
    this.#state = 'idle';
    if (state === 'rejected') throw this.#outcome;
    return this.#outcome as T;
  }

  readonly #onFulfilled = (value: T): void => {
    this.#settle('fulfilled', value);
    if (this.#state === 'fulfilled') this.#onKept(value);
  };

  readonly #onRejected = (error: unknown): void => this.#settle('rejected', error);

  #settle(state: 'fulfilled' | 'rejected', outcome: unknown): void {
    this.#state = state;
    this.#outcome = outcome;
    this.#wake();
  }
}

import { isObject } from '../checks.js';
import { PENDING } from '../pass/pass.js';

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return isObject(value) && typeof (value as Partial<PromiseLike<T>>).then === 'function';
}

/**
 * Lets a pass await one promise at a time: it keeps the outcome until the next pull takes it.
 * An outcome that nobody takes is dropped, so an abandoned promise never rejects unhandled.
 */
export class Wait<T> {
  #state: 'idle' | 'pending' | 'fulfilled' | 'rejected' = 'idle';
  #outcome: unknown;
  readonly #onFulfilled: (value: T) => void;
  readonly #onRejected: (error: unknown) => void;

  constructor(wake: () => void) {
    const settle = (state: 'fulfilled' | 'rejected') => (outcome: unknown) => {
      this.#state = state;
      this.#outcome = outcome;
      wake();
    };
    this.#onFulfilled = settle('fulfilled');
    this.#onRejected = settle('rejected');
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
}

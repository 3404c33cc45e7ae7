import type { Subscription } from '../subscribable.js';

/** One subscription, as a delivery sees it. */
export interface Recipient {
  call: (value: unknown) => unknown;
  onClose: (() => void) | undefined;
  observer: unknown;
  readonly end: Subscription;
}

/** Something to do with each subscription, in place of just calling it with the value. */
export type Visit = (recipient: Recipient, value: unknown) => unknown;

/** Those whom a value is for. */
export interface Audience {
  /** Rises with every subscription. Noted when a value is notified, it keeps later ones out of the walk. */
  readonly serial: number;
  /**
   * Calls or visits, in order, the subscriptions that were made before `serial` reached `limit` and have not
   * ended. Returns `errors` with what they threw; the array is made only when needed.
   */
  walk(limit: number, value: unknown, visit?: Visit, errors?: unknown[]): unknown[] | undefined;
}

import { computed } from '@patterns/observer';
import type { Day } from '../../../scenarios/fitness/day.js';
import type { ProgressStore } from '../../../scenarios/fitness/progress-logger.js';
import type { Batch } from './api.js';
import { outbox } from './outbox.js';

/** The logger's store for one replay, which is one import: the server's SQLite log, by way of the outbox. */
export class ReplayStore implements ProgressStore {
  readonly destination: Omit<Batch, 'key' | 'offset' | 'days'>;
  /** Undefined until the server has answered. */
  readonly saved = computed(() => outbox.receipts.get()[this.#key]);
  /** The time comes first, so that the outbox sends imports in the order that they were made. */
  readonly #key = `${Date.now()}-${crypto.randomUUID()}`;
  #offset = 0;

  constructor(destination: ReplayStore['destination']) {
    this.destination = destination;
  }

  save(days: readonly Day[]): void {
    outbox.add({ ...this.destination, key: this.#key, offset: this.#offset, days });
    this.#offset += days.length;
  }
}

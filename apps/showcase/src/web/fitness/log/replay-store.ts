import { atom } from '@patterns/observer';
import type { Day } from '../../../scenarios/fitness/day.js';
import type { ProgressStore } from '../../../scenarios/fitness/progress-logger.js';
import type { Batch, Destination, Receipt } from './api.js';
import { outbox } from './outbox.js';

/** The logger's store for one replay, which is one import: the server's SQLite log, by way of the outbox. */
export class ReplayStore implements ProgressStore {
  readonly destination: Destination;
  /** How many days the server has taken, and into which import. Undefined until it has answered. */
  readonly saved = atom<(Receipt['import'] & { days: number }) | undefined>(undefined);
  #offset = 0;

  constructor(destination: Omit<Destination, 'key'>) {
    // The time comes first, so that the outbox sends imports in the order that they were made.
    this.destination = { ...destination, key: `${Date.now()}-${crypto.randomUUID()}` };
  }

  save(days: readonly Day[]): void {
    outbox.add({ ...this.destination, offset: this.#offset, days });
    this.#offset += days.length;
  }

  /** Counts a batch that the server has answered, if it is this replay's. */
  count(batch: Batch & Receipt): void {
    if (batch.key !== this.destination.key) return;
    this.saved.update((saved) => ({ ...batch.import, days: (saved?.days ?? 0) + batch.days.length }));
  }
}

import { START } from '../redis/ids.js';
import type { Entry } from '../redis/stream.js';
import type { Calls } from './calls.js';
import type { Group } from './group.js';
import type { Lease } from './lease.js';

/**
 * A member's search for entries that failed, were given back or were abandoned. It goes through them once, oldest
 * first, and then rests for at least one fetch, so that entries that keep failing cannot starve new ones.
 */
export class Sweep {
  readonly #group: Group;
  readonly #lease: Lease;
  readonly #restMs: number;
  #after = START;
  #dueAt = 0;
  #mustFetchFirst = false;
  /** The abandoned entry that the member is running. The sweep passes over the others meanwhile. */
  #abandonedId: string | undefined;

  constructor(group: Group, lease: Lease, restMs: number) {
    this.#group = group;
    this.#lease = lease;
    this.#restMs = restMs;
  }

  get isWaitingForAbandoned(): boolean {
    return this.#abandonedId !== undefined;
  }

  isDue(): boolean {
    return !this.#mustFetchFirst && performance.now() >= this.#dueAt;
  }

  /** Goes back for the abandoned entries that it passed over while the member was running one. */
  restartIfAbandonedHasEnded(): void {
    if (this.#abandonedId === undefined || this.#lease.isRunning(this.#abandonedId)) return;
    this.#abandonedId = undefined;
    this.restart();
  }

  restart(): void {
    this.#after = START;
    this.#dueAt = 0;
    this.#mustFetchFirst = false;
  }

  noteFetch(): void {
    this.#mustFetchFirst = false;
  }

  async claim({ batchSize, free }: Calls): Promise<readonly Entry[]> {
    const limits = { batchSize, freeCalls: free, mayTakeAbandoned: !this.isWaitingForAbandoned };
    const { entries, abandonedId, end } = await this.#group.claimAfter(this.#after, limits);
    this.#abandonedId ??= abandonedId;
    this.#after = end ?? START;
    if (end === undefined) {
      this.#dueAt = performance.now() + this.#restMs;
      this.#mustFetchFirst = true;
    }
    return entries;
  }
}

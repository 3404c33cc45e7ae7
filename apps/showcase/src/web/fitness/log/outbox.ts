import { atom, computed, type Readable } from '@patterns/observer';
import { causeOf } from '../../../causes.js';
import { workStore } from '../../kept/store.js';
import { batchSchema, postToLog, type Batch } from './api.js';

/** Each batch is stored under a key of its own and never changed, so no tab writes over another's. */
const PREFIX = 'fitness.batch.';

/** How many days the server has taken from this tab, and into which import. Some may have been removed since. */
export interface Receipt {
  readonly id: number;
  readonly isUndone: boolean;
  readonly days: number;
}

/** Holds days until the server has them. Any tab sends any tab's days, since saving them twice changes nothing. */
class Outbox {
  readonly failure = atom<string | undefined>(undefined);
  /** By the import's key. */
  readonly receipts = atom<Readonly<Record<string, Receipt>>>({});
  /** This tab's own, which it holds even where the browser stores nothing. */
  readonly #added = atom<readonly Batch[]>([]);
  /** Those of other tabs and earlier visits, as of the last look. */
  readonly #found = atom<readonly Batch[]>([]);
  readonly #batches = computed(() =>
    [...this.#found.get(), ...this.#added.get()].sort(
      (a, b) => a.key.localeCompare(b.key) || a.offset - b.offset,
    ),
  );
  #sending: Promise<void> | undefined;
  /** Carries the storage keys of discarded batches, which the tab that added them would still send. */
  readonly #otherTabs = new BroadcastChannel('patterns.discarded');

  /** How many days it holds. */
  readonly waiting: Readable<number> = computed(() => this.#batches.get().flatMap(({ days }) => days).length);

  constructor() {
    this.#otherTabs.onmessage = ({ data: keys }: MessageEvent<string[]>) => this.#remove(keys);
  }

  add(batch: Batch): void {
    workStore.writeShared(storageKey(batch), batch);
    this.#added.update((batches) => [...batches, batch]);
    // A server that has failed is not asked again for every day that is played.
    if (this.failure.get() === undefined) void this.send();
  }

  send(): Promise<void> {
    return (this.#sending ??= this.#sendAll());
  }

  discard(): void {
    const keys = this.#batches.get().map(storageKey);
    this.#otherTabs.postMessage(keys);
    this.#remove(keys);
  }

  /** How many days, of any tab, the history still lacks. */
  async countUnsaved(): Promise<number> {
    await this.#lookInStorage();
    return this.#batches.get().flatMap(({ log, days }) => (log === 'history' ? days : [])).length;
  }

  async #sendAll(): Promise<void> {
    try {
      await this.#lookInStorage();
      for (let first; (first = this.#batches.get()[0]);) await this.#sendFrom(first);
      this.failure.set(undefined);
    } catch (error) {
      if (this.waiting.get() > 0) this.failure.set(causeOf(error));
    } finally {
      this.#sending = undefined;
    }
  }

  /** Sends `first` and the batches that follow on from it, as one. */
  async #sendFrom(first: Batch): Promise<void> {
    const joined: Batch[] = [];
    let offset = first.offset;
    for (const next of this.#batches.get()) {
      if (next.key !== first.key || next.offset !== offset) break;
      joined.push(next);
      offset += next.days.length;
    }
    const days = joined.flatMap((batch) => batch.days);
    const reply = await postToLog<{ import: Omit<Receipt, 'days'> }>('', { ...first, days });
    this.#remove(joined.map(storageKey));
    const receipt = { ...reply.import, days: (this.receipts.get()[first.key]?.days ?? 0) + days.length };
    this.receipts.update((receipts) => ({ ...receipts, [first.key]: receipt }));
  }

  async #lookInStorage(): Promise<void> {
    const stored = await workStore.readShared(PREFIX, batchSchema);
    const own = new Set(this.#added.get().map(storageKey));
    this.#found.set(stored.filter((batch) => !own.has(storageKey(batch))));
  }

  #remove(storageKeys: readonly string[]): void {
    const keys = new Set(storageKeys);
    for (const key of keys) workStore.writeShared(key, undefined);
    for (const held of [this.#added, this.#found])
      held.set(held.get().filter((batch) => !keys.has(storageKey(batch))));
    if (this.waiting.get() === 0) this.failure.set(undefined);
  }
}

function storageKey({ key, offset }: Batch): string {
  return `${PREFIX}${key}.${offset}`;
}

export const outbox = new Outbox();

import { atom, computed, Subject, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { causeOf } from '../../../causes.js';
import { daySchema } from '../../../scenarios/fitness/schemas.js';
import { workStore } from '../../kept/store.js';
import { postToLog, type Batch, type Receipt } from './api.js';

/** Each batch is stored under a key of its own and never changed, so no tab writes over another's. */
const PREFIX = 'fitness.batch.';

const batchSchema: z.ZodType<Batch> = z.object({
  log: z.enum(['sample', 'history']),
  person: z.string().optional(),
  goal: z.int().positive(),
  files: z.array(z.string()),
  key: z.string(),
  offset: z.int().nonnegative(),
  days: z.array(daySchema),
});

/** Holds days until the server has them. Any tab sends any tab's days, since saving them twice changes nothing. */
class Outbox {
  readonly failure = atom<string | undefined>(undefined);
  readonly saved = new Subject<Batch & Receipt>();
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

  /** How many days it holds. */
  readonly waiting: Readable<number> = computed(() => this.#batches.get().flatMap(({ days }) => days).length);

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
    this.#remove(this.#batches.get());
    this.failure.set(undefined);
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
    const batch = { ...first, days: joined.flatMap(({ days }) => days) };
    const receipt = await postToLog<Receipt>('', batch);
    this.#remove(joined);
    this.saved.notify({ ...batch, import: receipt.import });
  }

  async #lookInStorage(): Promise<void> {
    const stored = await workStore.readShared(PREFIX, batchSchema);
    const own = new Set(this.#added.get().map(storageKey));
    this.#found.set(stored.filter((batch) => !own.has(storageKey(batch))));
  }

  #remove(batches: readonly Batch[]): void {
    const keys = new Set(batches.map(storageKey));
    for (const key of keys) workStore.writeShared(key, undefined);
    for (const held of [this.#added, this.#found])
      held.set(held.get().filter((batch) => !keys.has(storageKey(batch))));
  }
}

function storageKey({ key, offset }: Batch): string {
  return `${PREFIX}${key}.${offset}`;
}

export const outbox = new Outbox();

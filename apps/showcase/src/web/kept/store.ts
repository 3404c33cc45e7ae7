import { atom, computed, type Readable } from '@patterns/observer';
import type { IDBPDatabase } from 'idb';
import type * as z from 'zod';
import { withTimeLimit } from '../request.js';
import { deleteWorkDatabase, openWorkDatabase, readEntries, writeEntry } from './database.js';

/** A frozen tab can hold the database for ever, and the page is blank until it opens. */
const OPEN_TIMEOUT_MS = 10_000;

/** Why some of the user's work will not come back after a reload. */
export type Trouble = 'denied' | 'later-version' | 'closed' | 'full' | 'damaged' | 'changed-elsewhere';

/** What the browser holds, read once at the start. It never throws: the page works without it, and says so. */
export class WorkStore {
  #database: IDBPDatabase | undefined;
  #entries: ReadonlyMap<string, unknown> = new Map();
  readonly #unavailable = atom<Trouble | undefined>(undefined);
  /** By key. A damaged entry is never written over: only the user discards it. */
  readonly #faults = atom<ReadonlyMap<string, Trouble>>(new Map());
  /** What would have been written over a damaged entry. */
  readonly #heldBack = new Map<string, unknown>();
  /** Carries the key of each write. */
  readonly #otherTabs = new BroadcastChannel('patterns.written');

  readonly troubles: Readable<readonly Trouble[]> = computed(() => {
    const unavailable = this.#unavailable.get();
    return unavailable ? [unavailable] : [...new Set(this.#faults.get().values())];
  });

  async open(): Promise<void> {
    this.#otherTabs.onmessage = ({ data: key }: MessageEvent<string>) =>
      this.#setFault(key, 'changed-elsewhere');
    try {
      const opening = openWorkDatabase(() => this.#unavailable.set('closed'));
      const database = await withTimeLimit(opening, OPEN_TIMEOUT_MS);
      this.#entries = await readEntries(database);
      // Only once it has been read, or the defaults would be written over the user's work.
      this.#database = database;
    } catch (error) {
      this.#unavailable.set(troubleOf(error));
    }
  }

  read<T>(key: string, schema: z.ZodType<T>): T | undefined {
    return this.#entries.has(key) ? this.#parse(key, this.#entries.get(key), schema) : undefined;
  }

  write(key: string, value: unknown): void {
    this.#write(key, value, () => this.#otherTabs.postMessage(key));
  }

  /** What all tabs have stored under `prefix` by now, where `read` gives what there was at the start. */
  async readShared<T>(prefix: string, schema: z.ZodType<T>): Promise<T[]> {
    const entries = this.#database && (await readEntries(this.#database, prefix).catch(() => undefined));
    return [...(entries ?? [])].flatMap(([key, value]) => this.#parse(key, value, schema) ?? []);
  }

  /** For a value that never changes until it is removed, so that other tabs need no warning. */
  writeShared(key: string, value: unknown): void {
    this.#write(key, value);
  }

  discardDamaged(): void {
    for (const [key, fault] of this.#faults.get()) {
      if (fault !== 'damaged') continue;
      this.#setFault(key, undefined);
      this.write(key, this.#heldBack.get(key));
    }
  }

  /** Nothing more is written afterwards. */
  async forgetEverything(): Promise<void> {
    this.#database?.close();
    this.#database = undefined;
    // It fails where storage is denied, and then nothing was kept.
    await deleteWorkDatabase().catch(() => undefined);
  }

  #parse<T>(key: string, value: unknown, schema: z.ZodType<T>): T | undefined {
    const { success, data } = schema.safeParse(value);
    if (!success) this.#setFault(key, 'damaged');
    return data;
  }

  #write(key: string, value: unknown, onWritten?: () => void): void {
    if (this.#faults.get().get(key) === 'damaged') {
      this.#heldBack.set(key, value);
      return;
    }
    if (!this.#database) return;
    writeEntry(this.#database, key, value).then(
      () => {
        this.#setFault(key, undefined);
        onWritten?.();
      },
      (error: unknown) => this.#setFault(key, troubleOf(error)),
    );
  }

  #setFault(key: string, fault: Trouble | undefined): void {
    const faults = new Map(this.#faults.get());
    if (faults.get(key) === fault) return;
    if (fault) faults.set(key, fault);
    else faults.delete(key);
    this.#faults.set(faults);
  }
}

function troubleOf(error: unknown): Trouble {
  const name = error instanceof Error ? error.name : '';
  if (name === 'VersionError') return 'later-version';
  return name === 'QuotaExceededError' ? 'full' : 'denied';
}

/** Opened before the first scenario is loaded. */
export const workStore = new WorkStore();

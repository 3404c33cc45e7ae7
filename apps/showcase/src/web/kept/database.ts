import { deleteDB, openDB, type IDBPDatabase } from 'idb';

const NAME = 'patterns';
const STORE = 'work';

/**
 * The version of all that the page stores, held as the database's own. A new key needs no new version. A new
 * shape for an old key does, with a migration in `upgrade`.
 */
const FORMAT_VERSION = 1;

/** The page's IndexedDB database: a value for each key. */
export class WorkDatabase {
  readonly #database: IDBPDatabase;

  private constructor(database: IDBPDatabase) {
    this.#database = database;
  }

  /** Rejects with a VersionError if a later release wrote it. `onClosed` hears that another tab took it away. */
  static async open(onClosed: () => void): Promise<WorkDatabase> {
    const database: IDBPDatabase = await openDB(NAME, FORMAT_VERSION, {
      upgrade: (empty) => void empty.createObjectStore(STORE),
      blocking() {
        database.close();
        onClosed();
      },
      terminated: onClosed,
    });
    return new WorkDatabase(database);
  }

  static async delete(): Promise<void> {
    await deleteDB(NAME);
  }

  /** Those whose keys begin with `prefix`. */
  async entries(prefix = ''): Promise<Map<string, unknown>> {
    const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    const { store } = this.#database.transaction(STORE);
    const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
    return new Map(keys.map((key, index) => [key as string, values[index]]));
  }

  /** `undefined` removes the key. */
  async write(key: string, value: unknown): Promise<void> {
    const transaction = this.#database.transaction(STORE, 'readwrite');
    const written = value === undefined ? transaction.store.delete(key) : transaction.store.put(value, key);
    // Left to commit by itself, it would be dropped by a reload that came first.
    transaction.commit();
    await Promise.all([written, transaction.done]);
  }

  close(): void {
    this.#database.close();
  }
}

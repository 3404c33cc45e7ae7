// The page's IndexedDB database: a value for each key.

import { deleteDB, openDB, type IDBPDatabase } from 'idb';

const NAME = 'patterns';
const STORE = 'work';

/**
 * The version of all that the page stores, held as the database's own. A new key needs no new version. A new
 * shape for an old key does, with a migration in `upgrade`.
 */
const FORMAT_VERSION = 1;

/** Rejects with a VersionError if a later release wrote it. `onClosed` hears that another tab took it away. */
export async function openWorkDatabase(onClosed: () => void): Promise<IDBPDatabase> {
  const database: IDBPDatabase = await openDB(NAME, FORMAT_VERSION, {
    upgrade: (empty) => void empty.createObjectStore(STORE),
    blocking() {
      database.close();
      onClosed();
    },
    terminated: onClosed,
  });
  return database;
}

export function deleteWorkDatabase(): Promise<void> {
  return deleteDB(NAME);
}

/** Those whose keys begin with `prefix`. */
export async function readEntries(database: IDBPDatabase, prefix = ''): Promise<Map<string, unknown>> {
  const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  const { store } = database.transaction(STORE);
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
  return new Map(keys.map((key, index) => [key as string, values[index]]));
}

/** `undefined` removes the key. */
export async function writeEntry(database: IDBPDatabase, key: string, value: unknown): Promise<void> {
  const transaction = database.transaction(STORE, 'readwrite');
  const written = value === undefined ? transaction.store.delete(key) : transaction.store.put(value, key);
  // Left to commit by itself, it would be dropped by a reload that came first.
  transaction.commit();
  await Promise.all([written, transaction.done]);
}

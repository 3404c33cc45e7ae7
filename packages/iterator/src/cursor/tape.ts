import { SharedIterator } from './shared-iterator.js';
import { ItemCache } from './item-cache.js';
import type { Indexed } from './types.js';

/** What can be read, from `first` on. */
interface Items<T> {
  readonly first: number;
  at(position: number): T;
  /** Forgets what a cursor at `position` may no longer go back to. */
  trim(position: number): void;
}

/** A cursor's access to its source, whichever way that is stored. */
export interface Tape<T> {
  readonly items: Items<T>;
  /** Whether there is an item at `position`. It pulls as far as it must to find out. */
  has(position: number): boolean;
  /** The tape for a clone. */
  fork(): Tape<T>;
  release(): void;
}

export function indexedTape<T>(source: Indexed<T>): Tape<T> {
  const tape: Tape<T> = {
    items: { first: 0, at: (position) => source.at(position) as T, trim: () => undefined },
    has: (position) => position < source.length,
    fork: () => tape,
    release: () => undefined,
  };
  return tape;
}

export function iterableTape<T>(source: Iterable<T>, history: number): Tape<T> {
  const shared = new SharedIterator<T, IteratorResult<T>>(source[Symbol.iterator]());
  const tapeOver = (items: ItemCache<T>): Tape<T> => ({
    items,
    has(position) {
      while (!items.reaches(position)) {
        if (shared.failure) throw shared.failure.error;
        if (!shared.iterator) return false;
        try {
          shared.add(shared.iterator.next());
        } catch (error) {
          shared.fail(error);
        }
      }
      return true;
    },
    fork() {
      shared.join();
      return tapeOver(items.fork());
    },
    release: () => shared.leave(),
  });
  return tapeOver(new ItemCache(shared.tail, history));
}

import { getAsyncIterator } from '../async/streams.js';
import type { OpenAsyncIterator } from '../chain/protocol.js';
import { SharedIterator } from './shared-iterator.js';
import { ItemCache } from './item-cache.js';

/** An async cursor's access to its source. */
export interface AsyncTape<T> {
  readonly items: ItemCache<T>;
  has(position: number): Promise<boolean>;
  /** The tape for a clone. */
  fork(): AsyncTape<T>;
  release(): unknown;
}

export function asyncTape<T>(source: AsyncIterable<T>, history: number): AsyncTape<T> {
  const shared = new SharedIterator<T, PromiseLike<IteratorResult<T>>>(getAsyncIterator(source));
  /** Clones that need the same item wait for the same pull. */
  let pulling: Promise<void> | undefined;

  async function pull(iterator: OpenAsyncIterator<T>): Promise<void> {
    try {
      shared.add(await iterator.next());
    } catch (error) {
      shared.fail(error);
    }
    pulling = undefined;
  }

  const tapeOver = (items: ItemCache<T>): AsyncTape<T> => ({
    items,
    async has(position) {
      while (!items.reaches(position)) {
        if (shared.failure) throw shared.failure.error;
        if (!shared.iterator) return false;
        pulling ??= pull(shared.iterator);
        await pulling;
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

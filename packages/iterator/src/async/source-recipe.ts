import { hasMethod } from '../checks.js';
import { LazyLink, iterableRecipe } from '../chain/opening.js';
import type { Link } from '../chain/link.js';
import { OpenIterator } from '../chain/protocol.js';
import { syncDriver } from '../seq/driver.js';
import { toRecipe } from '../seq/seq.js';
import type { AbortOptions, Awaitable } from '../types.js';
import type { AsyncDriver, AsyncRecipe } from './driver.js';
import { AsyncIteratorLink } from './source.js';
import { getAsyncIterator, isAsyncIterable } from './streams.js';
import { Task } from './task.js';
import type { AsyncSource } from './types.js';

export type AsyncSourceFunction<T> = (options: AbortOptions) => AsyncIterator<T>;

/** The recipe for each kind of source that `asyncSeq` takes. */
export function sourceRecipe<T>(
  source: AsyncSource<T> | AsyncSourceFunction<T>,
  caller: string,
): AsyncRecipe<T> {
  if (isAsyncIterable(source)) return iterableRecipe(source, () => getAsyncIterator(source), read<T>);

  if (typeof source === 'function' && !hasMethod(source, Symbol.iterator)) {
    return {
      open(driver) {
        const task = new Task();
        return new LazyLink(() => read<T>(source(task.options), driver, task), driver);
      },
    };
  }

  // This also refuses what is no source at all.
  const recipe = toRecipe(source as Iterable<Awaitable<T>>, caller);
  return { open: (driver) => driver.awaitEach(source, recipe.open(syncDriver)) };
}

function read<T>(iterator: unknown, driver: AsyncDriver, task?: Task): Link<T> {
  return new AsyncIteratorLink<T>(new OpenIterator(iterator), driver, task);
}

import { AsyncSequence, toAsyncRecipe } from '../async/async-seq.js';
import type { AsyncRecipe } from '../async/driver.js';
import { EagerLink } from '../async/eager-link.js';
import type { AsyncItemOf, AsyncSeq, AsyncSource } from '../async/types.js';
import { inOrder } from './in-order.js';

/**
 * Like `mergeSorted`, for sources that have to be awaited. `compare` is still synchronous.
 *
 * @example
 * const logs = [asyncSeq(['09:00', '11:30']), asyncSeq(['10:15'])];
 * await mergeSortedAsync(logs, (a, b) => a.localeCompare(b)).toArray(); // => ['09:00', '10:15', '11:30']
 */
export function mergeSortedAsync<T>(
  sources: readonly [AsyncSource<T>, ...AsyncSource<T>[]],
  compare: (a: T, b: T) => number,
): AsyncSeq<T>;
/** The same for sources of different types, whose union it gives. It comes second, or a literal source would be widened. */
export function mergeSortedAsync<
  First extends AsyncSource<unknown>,
  Others extends readonly AsyncSource<unknown>[],
>(
  sources: readonly [First, ...Others],
  compare: (a: AsyncItemOf<First | Others[number]>, b: AsyncItemOf<First | Others[number]>) => number,
): AsyncSeq<AsyncItemOf<First | Others[number]>>;
/** The same for any number of sources, in any iterable. */
export function mergeSortedAsync<T>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- last, as it infers `unknown` from mixed arrays
  sources: Iterable<AsyncSource<T>>,
  compare: (a: T, b: T) => number,
): AsyncSeq<T>;
export function mergeSortedAsync<T>(
  sources: Iterable<AsyncSource<T>>,
  compare: (a: T, b: T) => number,
): AsyncSeq<T> {
  function recipeOf(source: AsyncSource<T>): AsyncRecipe<T> {
    const recipe = toAsyncRecipe(source, 'mergeSortedAsync');
    // Eager, so that each source works towards its first item while the merge waits for another.
    return { open: (driver) => new EagerLink(recipe, driver) };
  }
  return new AsyncSequence(inOrder(sources, recipeOf, compare));
}

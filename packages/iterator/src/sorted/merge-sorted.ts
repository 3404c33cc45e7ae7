import { hasMethod, refuseAsync } from '../checks.js';
import type { Recipe } from '../chain/recipe.js';
import { Sequence, toRecipe } from '../seq/seq.js';
import type { ItemOf, Seq } from '../seq/types.js';
import { inOrder } from './in-order.js';

/**
 * Merges sources that are each sorted by `compare`, lazily and holding one item of each. Ties go to the earlier
 * source.
 *
 * @example
 * mergeSorted([[1, 4, 7], [2, 3, 9]], (a, b) => a - b).toArray(); // => [1, 2, 3, 4, 7, 9]
 */
export function mergeSorted<T>(
  sources: readonly [Iterable<T>, ...Iterable<T>[]],
  compare: (a: T, b: T) => number,
): Seq<T>;
/** The same for sources of different types, whose union it gives. It comes second, or a literal source would be widened. */
export function mergeSorted<First, Others extends readonly Iterable<unknown>[]>(
  sources: readonly [Iterable<First>, ...Others],
  compare: (a: NoInfer<First> | ItemOf<Others[number]>, b: NoInfer<First> | ItemOf<Others[number]>) => number,
): Seq<First | ItemOf<Others[number]>>;
/** The same for any number of sources, in any iterable. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- last, as it infers `unknown` from mixed arrays
export function mergeSorted<T>(sources: Iterable<Iterable<T>>, compare: (a: T, b: T) => number): Seq<T>;
export function mergeSorted<T>(sources: Iterable<Iterable<T>>, compare: (a: T, b: T) => number): Seq<T> {
  function recipeOf(source: Iterable<T>): Recipe<T> {
    if (!hasMethod(source, Symbol.iterator)) refuseAsync('mergeSorted', source, 'mergeSortedAsync');
    return toRecipe(source, 'mergeSorted');
  }
  return new Sequence(inOrder(sources, recipeOf, compare));
}

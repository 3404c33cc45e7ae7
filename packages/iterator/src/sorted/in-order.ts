import { checkFunction, hasMethod, isObject, mustBe } from '../checks.js';
import { closerOf } from '../chain/close.js';
import { DONE, PENDING, isHalt, type Link } from '../chain/link.js';
import type { Driver, Recipe } from '../chain/recipe.js';
import { Queue } from '../queue.js';
import { Heap } from './heap.js';

/** Negative if `a` comes first, positive if `b` does, as for an array's `sort`. */
export type Compare<T> = (a: T, b: T) => number;

interface Source<T> {
  readonly link: Link<T>;
  readonly position: number;
}

/** The next item of a source. */
interface Head<T> {
  readonly item: T;
  readonly source: Source<T>;
}

/** Checks the arguments of a sorted merge, and makes its recipe. */
export function inOrder<S, T, D extends Driver>(
  sources: Iterable<S>,
  toRecipe: (source: S) => Recipe<T, D>,
  compare: Compare<T>,
): Recipe<T, D> {
  if (!isObject(sources) || !hasMethod(sources, Symbol.iterator)) {
    throw new TypeError(mustBe('sources', 'a list of sources', sources));
  }
  const recipes = Array.from(sources, (source) => toRecipe(source));
  checkFunction('compare', compare);
  return {
    open: (driver) =>
      readInOrder(
        recipes.map((recipe) => recipe.open(driver)),
        compare,
      ),
  };
}

function readInOrder<T>(links: readonly Link<T>[], compare: Compare<T>): Link<T> {
  const heads = new Heap<Head<T>>((a, b) => precedes(a, b, compare));
  /** The sources that have neither ended nor a head in the heap. No item can be given before they do. */
  const owing = new Queue<Source<T>>();
  let started = false;

  /** Tells whether the source has answered, with an item or with its end. */
  function ask(source: Source<T>): boolean {
    const item = source.link.pull();
    if (!isHalt(item)) heads.push({ item, source });
    return item !== PENDING;
  }

  return {
    pull() {
      if (!started) {
        started = true;
        // All are asked before any is waited for, so that async sources start side by side.
        for (const [position, link] of links.entries()) {
          const source = { link, position };
          if (!ask(source)) owing.push(source);
        }
      }
      for (let source = owing.peek(); source; source = owing.peek()) {
        if (!ask(source)) return PENDING;
        owing.shift();
      }

      const least = heads.pop();
      if (!least) return DONE;
      owing.push(least.source);
      return least.item;
    },
    close: closerOf(() => links),
  };
}

function precedes<T>(a: Head<T>, b: Head<T>, compare: Compare<T>): boolean {
  const order: unknown = compare(a.item, b.item);
  // A boolean or a promise would give a wrong order, and no error.
  if (typeof order !== 'number') throw new TypeError(mustBe("compare's result", 'a number', order));
  if (order < 0) return true;
  if (order > 0) return false;
  return a.source.position < b.source.position;
}

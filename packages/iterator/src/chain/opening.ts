import { isObject } from '../checks.js';
import { DONE, PENDING, generate, type Halt, type Link } from './link.js';
import type { Driver, Recipe } from './recipe.js';
import { SpentSourceError } from './spent-source-error.js';

// When a source gets opened: at its first pull, unless it is open already.

/** Calls `open` at the first pull. Until then there is nothing to close. */
export class LazyLink<T> implements Link<T> {
  readonly #open: () => Link<T>;
  readonly #driver: Driver;
  #link: Link<T> | undefined;

  constructor(open: () => Link<T>, driver: Driver) {
    this.#open = open;
    this.#driver = driver;
  }

  pull(): T | Halt {
    if (this.#link === undefined) {
      if (this.#driver.stopped) return PENDING;
      this.#link = this.#open();
    }
    return this.#link.pull();
  }

  close(): Halt {
    return this.#link?.close() ?? DONE;
  }
}

/**
 * The recipe for an iterable. One that is its own iterator, such as a generator object, is open already: the
 * first pass takes charge of closing it, and later passes fail.
 */
export function iterableRecipe<T, D extends Driver>(
  source: unknown,
  getIterator: () => unknown,
  read: (iterator: unknown, driver: D) => Link<T>,
): Recipe<T, D> {
  const mayBeIterator = isObject(source) && 'next' in source;
  let spent = false;
  return {
    open(driver) {
      if (!mayBeIterator) return new LazyLink(() => read(getIterator(), driver), driver);
      if (spent) return generate<T>(failAsSpent);
      // A cursor has a `next` too, but gives a new iterator each time.
      const iterator = getIterator();
      spent = iterator === source;
      return read(iterator, driver);
    },
  };
}

function failAsSpent(): never {
  throw new SpentSourceError();
}

import { DONE, type Halt, type Link } from './link.js';
import {
  checkResult,
  checkSync,
  isIterableBy,
  isPlainArray,
  isPlainSet,
  openCallbackResult,
  type OpenSyncIterator,
} from './protocol.js';

/** Reads an array by index, live, as its own iterator would. */
export class ArrayLink<T> implements Link<T> {
  readonly #items: readonly T[];
  #index = 0;

  constructor(items: readonly T[]) {
    this.#items = items;
  }

  pull(): T | Halt {
    return this.#index < this.#items.length ? (this.#items[this.#index++] as T) : DONE;
  }

  close(): Halt {
    return DONE;
  }
}

/** Reads a Set. Where V8 sees no other kind of iterator, it inlines `next` and makes no result object. */
class SetLink<T> implements Link<T> {
  readonly #items: Iterator<T>;

  constructor(items: ReadonlySet<T>) {
    this.#items = items[Symbol.iterator]();
  }

  pull(): T | Halt {
    const result = this.#items.next();
    return result.done ? DONE : result.value;
  }

  close(): Halt {
    return DONE;
  }
}

/** Reads any other iterator. */
export class IteratorLink<T> implements Link<T> {
  readonly #iterator: OpenSyncIterator<T>;
  /** An iterator that ended or threw by itself is not closed. */
  #needsClosing = true;

  constructor(iterator: OpenSyncIterator<T>) {
    this.#iterator = iterator;
  }

  pull(): T | Halt {
    try {
      const result = this.#iterator.next();
      checkResult(result);
      if (!result.done) return result.value;
    } catch (error) {
      this.#needsClosing = false;
      throw error;
    }
    this.#needsClosing = false;
    return DONE;
  }

  close(): Halt {
    if (this.#needsClosing) {
      this.#needsClosing = false;
      this.#iterator.return();
    }
    return DONE;
  }
}

/** Opens what a callback returned. Like the standard `flatMap`, it takes bare iterators and no strings. */
export function openNested<T>(items: unknown): Link<T> {
  if (isPlainArray(items)) return new ArrayLink(items as readonly T[]);
  if (isPlainSet(items)) return new SetLink(items as ReadonlySet<T>);
  if (isIterableBy(Symbol.iterator, items)) {
    return new IteratorLink(openCallbackResult((items as Iterable<T>)[Symbol.iterator]()));
  }
  checkSync(items);
  return new IteratorLink(openCallbackResult(items));
}

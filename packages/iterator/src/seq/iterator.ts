import { closeQuietly } from '../chain/close.js';
import { isHalt, type Link } from '../chain/link.js';
import { DISPOSE, setTag } from '../symbols.js';
import type { SeqIterator } from './types.js';

/** Presents a chain, by its last link, through the language's iterator protocol. */
export class ChainIterator<T> implements SeqIterator<T> {
  static {
    setTag(this, 'Seq Iterator');
    this.prototype[DISPOSE] = function () {
      this.return();
    };
  }

  declare [Symbol.dispose]: () => void;

  /** Dropped once done, which also frees whatever the chain remembered. */
  #link: Link<T> | undefined;
  #running = false;

  constructor(link: Link<T>) {
    this.#link = link;
  }

  /** Tells `pipe` that there is nothing left to close. */
  get stopped(): boolean {
    return this.#link === undefined;
  }

  next(): IteratorResult<T, undefined> {
    this.#checkIdle();
    const link = this.#link;
    let value: T | undefined;
    if (link !== undefined) {
      this.#running = true;
      try {
        const item = link.pull();
        if (isHalt(item)) this.#link = undefined;
        else value = item;
      } catch (error) {
        this.#link = undefined;
        closeQuietly(link);
        throw error;
      } finally {
        this.#running = false;
      }
    }
    // One literal for both outcomes lets V8 skip allocating it in a `for…of`.
    return { value, done: this.#link === undefined } as IteratorResult<T, undefined>;
  }

  return(): IteratorResult<T, undefined> {
    this.#checkIdle();
    const link = this.#link;
    this.#link = undefined;
    link?.close();
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #checkIdle(): void {
    if (this.#running) throw new TypeError('This iterator is already running.');
  }
}

import type { Cell } from './shared-iterator.js';

/** The items of a shared iterator that one cursor can reach, by position: from `first`, to as far as has been pulled. */
export class ItemCache<T> {
  first = 0;
  #end = 0;
  #items: Record<number, T> = {};
  #unread: Cell<T>;
  readonly #history: number;

  constructor(unread: Cell<T>, history: number) {
    this.#unread = unread;
    this.#history = history;
  }

  /** Whether the iterator has got as far as `position`. */
  reaches(position: number): boolean {
    while (this.#end <= position && this.#unread.next) {
      this.#items[this.#end] = this.#unread.item as T;
      this.#end++;
      this.#unread = this.#unread.next;
    }
    return position < this.#end;
  }

  at(position: number): T {
    return this.#items[position] as T;
  }

  /** Forgets what lies more than `history` items before `position`. */
  trim(position: number): void {
    while (this.first < position - this.#history) {
      // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- a Map holds 2²⁴ items at most
      delete this.#items[this.first];
      this.first++;
    }
  }

  fork(): ItemCache<T> {
    // A cache that never forgets can be shared.
    if (this.#history === Infinity) return this;
    const copy = new ItemCache(this.#unread, this.#history);
    copy.first = this.first;
    copy.#end = this.#end;
    copy.#items = { ...this.#items };
    return copy;
  }
}

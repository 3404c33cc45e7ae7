interface Cell<T> {
  readonly item: T;
  next: Cell<T> | undefined;
}

/** First in, first out. An array's `shift` takes linear time once the array is long. */
export class Queue<T> {
  #first: Cell<T> | undefined;
  #last: Cell<T> | undefined;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  push(item: T): void {
    const cell: Cell<T> = { item, next: undefined };
    if (this.#last === undefined) this.#first = cell;
    else this.#last.next = cell;
    this.#last = cell;
    this.#size++;
  }

  /** The oldest item, which stays in the queue. */
  peek(): T | undefined {
    return this.#first?.item;
  }

  shift(): T | undefined {
    const cell = this.#first;
    if (cell === undefined) return undefined;
    this.#first = cell.next;
    if (this.#first === undefined) this.#last = undefined;
    this.#size--;
    return cell.item;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let cell = this.#first; cell !== undefined; cell = cell.next) yield cell.item;
  }
}

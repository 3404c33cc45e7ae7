/** First in, first out, under rising keys. An array's `shift` takes linear time once the array is long. */
export class Queue<T> extends Map<number, T> {
  #oldest = 0;

  push(item: T): void {
    this.set(this.#oldest + this.size, item);
  }

  /** Takes the oldest item. The queue must not be empty. */
  shift(): T {
    const item = this.get(this.#oldest) as T;
    this.delete(this.#oldest++);
    return item;
  }
}

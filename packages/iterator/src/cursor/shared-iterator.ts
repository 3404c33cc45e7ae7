import type { Failure } from '../chain/link.js';
import { OpenIterator, checkResult } from '../chain/protocol.js';

/** Items form a forward list, so that whatever no cursor can reach any more is garbage. */
export interface Cell<T> {
  item?: T;
  next?: Cell<T>;
}

/** One iterator, shared by a cursor and its clones. `Result` is what its `next` returns. */
export class SharedIterator<T, Result> {
  /** The empty cell that the next item will fill. */
  tail: Cell<T> = {};
  /** Unset once it has ended or failed. */
  iterator: OpenIterator<Result> | undefined;
  /** Kept to be thrown again: a generator that failed would otherwise seem to have ended. */
  failure: Failure | undefined;
  #users = 1;

  constructor(iterator: Iterator<T> | AsyncIterator<T>) {
    this.iterator = new OpenIterator(iterator);
  }

  add(result: IteratorResult<T>): void {
    checkResult(result);
    if (result.done) {
      this.iterator = undefined;
    } else {
      this.tail.item = result.value;
      this.tail.next = {};
      this.tail = this.tail.next;
    }
  }

  fail(error: unknown): void {
    this.iterator = undefined;
    this.failure = { error };
  }

  join(): void {
    this.#users++;
  }

  /** The last user to leave closes the iterator, and gets what its `return` returned. */
  leave(): unknown {
    this.#users--;
    return this.#users === 0 ? this.iterator?.return() : undefined;
  }
}

import { DONE, PENDING, isHalt, type Halt, type Link } from '../chain/link.js';
import { checkResult, type OpenAsyncIterator } from '../chain/protocol.js';
import { markWaiting } from './rejections.js';
import type { Waker } from './pass.js';
import type { Task } from './task.js';
import { Awaiter } from './awaiter.js';

/** Reads an async iterator. */
export class AsyncIteratorLink<T> implements Link<T> {
  readonly #iterator: OpenAsyncIterator<T>;
  readonly #waker: Waker;
  readonly #task: Task | undefined;
  readonly #next: Awaiter<IteratorResult<T>>;
  #closing: Awaiter<unknown> | undefined;
  /** An iterator that ended or threw by itself is not closed. */
  #needsClosing = true;

  /** `task` is aborted before an iterator that has not ended is closed. */
  constructor(iterator: OpenAsyncIterator<T>, waker: Waker, task?: Task) {
    this.#iterator = iterator;
    this.#waker = waker;
    this.#task = task;
    this.#next = new Awaiter<IteratorResult<T>>(waker.wake, markValueWaiting);
  }

  pull(): T | Halt {
    try {
      if (this.#next.idle) {
        return this.#waker.pass.stopped ? PENDING : this.#next.start(this.#iterator.next());
      }
      const result = this.#next.take();
      if (isHalt(result)) return result;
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
      const pull = this.#takeLastPull();
      if (pull !== 'ended') this.#startClosing(pull);
    }
    return this.#closing?.take() === PENDING ? PENDING : DONE;
  }

  /** Takes in a pull that settled unseen, since the iterator may have ended or thrown there. */
  #takeLastPull(): 'over' | 'pending' | 'ended' {
    if (this.#next.idle) return 'over';
    try {
      const item = this.pull();
      if (item === PENDING) return 'pending';
      return item === DONE ? 'ended' : 'over';
    } catch {
      return 'ended'; // The consumer left before the item that failed.
    }
  }

  #startClosing(pull: 'over' | 'pending'): void {
    this.#needsClosing = false;
    this.#task?.abort();
    const closing = new Awaiter(this.#waker.wake);
    closing.start(this.#iterator.return());
    // A generator cannot close until its pull settles, which may be never.
    if (pull === 'over') this.#closing = closing;
  }
}

function markValueWaiting(result: IteratorResult<unknown> | undefined): void {
  markWaiting(result?.value);
}

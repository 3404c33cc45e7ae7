import { BufferOverflowError } from '../errors.js';
import type { Subscribable } from '../subscribable.js';
import { listen } from './listen.js';
import { Queue } from './queue.js';

const OVERFLOW_POLICIES = ['error', 'drop-oldest', 'drop-newest'];

/** The options of `iterate`. */
export interface IterateOptions {
  /** How many values may wait for the loop: an integer of at least 1, and 1,024 by default. */
  capacity?: number | undefined;
  /**
   * What a value that does not fit does. With `'error'`, the default, the loop gets the buffered values and
   * then a `BufferOverflowError`.
   */
  overflow?: 'error' | 'drop-oldest' | 'drop-newest' | undefined;
  /** When aborted, the loop throws the signal's reason at its next step, and the buffer is dropped. */
  signal?: AbortSignal | undefined;
}

/**
 * Turns a source into an async iterator with a bounded buffer. It subscribes at once, ends when the source
 * closes, and unsubscribes however the loop is left.
 *
 * @example
 * const lines = new Subject<string>();
 * const stream = iterate(lines);
 * lines.notify('one');
 * lines.notify('two');
 * lines.close();
 * const seen: string[] = [];
 * for await (const line of stream) seen.push(line);
 * seen; // => ['one', 'two']
 */
export function iterate<T>(
  source: Subscribable<T>,
  { capacity = 1024, overflow = 'error', signal }: IterateOptions = {},
): AsyncIterableIterator<T> {
  if (!Number.isInteger(capacity) || capacity < 1) {
    throw new RangeError(`capacity must be an integer of at least 1, not ${String(capacity)}`);
  }
  if (!OVERFLOW_POLICIES.includes(overflow)) {
    throw new RangeError(`Unknown overflow "${overflow}". Known: ${OVERFLOW_POLICIES.join(', ')}.`);
  }

  // At most one of the two holds anything: values wait for readers, or readers for values.
  let values = new Queue<T>();
  const readers = new Queue<(result: IteratorResult<T> | Promise<IteratorResult<T>>) => void>();
  /** No more values will come. After the buffer, `failure` is thrown once, and then the iterator is done. */
  let ended = false;
  let failure: { error: unknown } | undefined;

  // eslint-disable-next-line @typescript-eslint/require-await -- async, so that a failure is a rejection
  async function finish(): Promise<IteratorResult<T>> {
    const pending = failure;
    failure = undefined;
    if (pending) throw pending.error;
    return { done: true, value: undefined };
  }

  function end(withFailure?: typeof failure): void {
    ended = true;
    failure = withFailure;
    while (readers.size) readers.shift()(finish());
  }

  function cancel(withFailure?: typeof failure): void {
    values = new Queue();
    end(withFailure);
  }

  function accept(value: T): boolean {
    if (readers.size) {
      readers.shift()({ done: false, value });
    } else if (values.size < capacity) {
      values.push(value);
    } else if (overflow === 'drop-oldest') {
      values.shift();
      values.push(value);
    } else if (overflow === 'error') {
      end({
        error: new BufferOverflowError(`The loop fell behind by more than its capacity of ${capacity}`),
      });
    }
    return !ended;
  }

  const stop = listen(source, signal, {
    onValue: accept,
    onClose: end,
    onAbort: (error) => cancel({ error }),
  });

  return {
    next() {
      // Once the source has ended nothing listens to the signal, but the buffer may still hold values.
      if (values.size && signal?.aborted) {
        stop();
        cancel({ error: signal.reason });
      }
      if (values.size) return Promise.resolve({ done: false, value: values.shift() });
      return ended ? finish() : new Promise((resolve) => readers.push(resolve));
    },
    async return(value?: unknown) {
      stop();
      cancel();
      return { done: true, value: await value };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

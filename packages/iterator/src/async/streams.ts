import { hasMethod, isObject } from '../checks.js';
import { isIterableBy } from '../chain/protocol.js';
import { ignore } from '../chain/stage.js';

/*
 * A stream's own iterator queues `return()` behind a pending read, so an idle stream would stay open, and its
 * socket would keep the process alive. These iterators let go at once. Streams are known by shape alone.
 */

interface NodeStream<T> extends AsyncIterable<T> {
  destroy(): unknown;
  on?(event: 'error', listener: () => void): unknown;
  /** A string on a server's incoming request. */
  readonly method?: unknown;
}

/** Counts a web stream in, also in a browser where it has no `Symbol.asyncIterator`. */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isIterableBy(Symbol.asyncIterator, value) || isWebStream(value);
}

export function getAsyncIterator<T>(source: AsyncIterable<T>): AsyncIterator<T> {
  if (isWebStream<T>(source) && !hasOwnIterator(source)) return iterateWebStream(source);
  if (isNodeStream(source)) return iterateNodeStream(source);
  return source[Symbol.asyncIterator]();
}

function isWebStream<T>(value: unknown): value is ReadableStream<T> {
  return isObject(value) && 'getReader' in value && hasMethod(value, 'cancel');
}

/** The standard iterator is also a web stream's `values`. A subclass may have put another in its place. */
function hasOwnIterator(stream: { values?: unknown; [Symbol.asyncIterator]?: unknown }): boolean {
  const { values, [Symbol.asyncIterator]: iterate } = stream;
  return values !== undefined && iterate !== undefined && iterate !== values;
}

function isNodeStream<T>(value: AsyncIterable<T>): value is NodeStream<T> {
  return 'destroy' in value && hasMethod(value, 'pipe');
}

function iterateWebStream<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next() {
      try {
        const result = await reader.read();
        if (result.done) reader.releaseLock();
        return result as IteratorResult<T>;
      } catch (error) {
        reader.releaseLock();
        throw error;
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await cancelled;
      return { value: undefined, done: true };
    },
  };
}

function iterateNodeStream<T>(stream: NodeStream<T>): AsyncIterator<T> {
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async return() {
      // If it was never read, nothing listens for an error on its way down, which would end the process.
      stream.on?.('error', ignore);
      const returned = iterator.return?.();
      // Destroying a request would cut its connection, and the program may yet want to answer it.
      if (typeof stream.method !== 'string') stream.destroy();
      await returned;
      return { value: undefined, done: true };
    },
  };
}

import { hasMethod, isObject, mustBe } from '../checks.js';

// The language's rules for using an iterator, sync or async.

/** A user's iterator. Its `next` is read once, as `for…of` reads it. */
export class OpenIterator<Result> {
  readonly #iterator: { return?: () => unknown };
  readonly #next: () => Result;

  /** `name` and `expected` word the error for something that is no iterator. */
  constructor(iterator: unknown, name = "A source's result", expected = 'an iterator') {
    const next = isObject(iterator) && (iterator as { next?: unknown }).next;
    if (typeof next !== 'function') throw new TypeError(mustBe(name, expected, iterator));
    this.#iterator = iterator as object;
    this.#next = next as () => Result;
  }

  next(): Result {
    return this.#next.call(this.#iterator);
  }

  return(): unknown {
    return this.#iterator.return?.();
  }
}

export type OpenSyncIterator<T> = OpenIterator<IteratorResult<T>>;
export type OpenAsyncIterator<T> = OpenIterator<PromiseLike<IteratorResult<T>>>;

/** Opens the iterator that a callback gave, as itself or through an iterable. */
export function openCallbackResult<Result>(iterator: unknown): OpenIterator<Result> {
  return new OpenIterator(iterator, "The callback's result", 'an iterable object or an iterator');
}

/** Whether `value` is an object with the method `key`. Anything there but a function, null or undefined is an error. */
export function isIterableBy(
  key: typeof Symbol.iterator | typeof Symbol.asyncIterator,
  value: unknown,
): boolean {
  const method = isObject(value) ? (value as Record<symbol, unknown>)[key] : undefined;
  if (method === undefined || method === null) return false;
  if (typeof method === 'function') return true;
  throw new TypeError(mustBe(`An iterable's ${String(key.description)}`, 'a function', method));
}

/** Without this, an iterator that returns bare values would read as endless `undefined`s. */
export function checkResult(result: unknown): void {
  if (!isObject(result)) throw new TypeError(mustBe("An iterator's result", 'an object', result));
}

/** An async generator has a `next` too, whose promises would read as endless `undefined`s. */
export function checkSync(iterator: unknown): void {
  if (hasMethod(iterator, Symbol.asyncIterator)) {
    throw new TypeError(
      'A source must be synchronous, got an async iterable. Use asyncSeq(), or the Async form of this function.',
    );
  }
}

/** Whether `value` is an array that can be read by index, since it has no iterator of its own. */
export function isPlainArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

export function isPlainSet(value: unknown): value is ReadonlySet<unknown> {
  return value instanceof Set && value[Symbol.iterator] === Set.prototype[Symbol.iterator];
}

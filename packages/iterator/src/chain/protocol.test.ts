import { expect, it, vi } from 'vitest';
import { asyncCursor, asyncSeq, cursor, depthFirst, seq } from '../index.js';

/** An iterator of either kind over 1, 2 and 3, which counts how often its `next` is looked up. */
function watched() {
  const items = [1, 2, 3].values();
  const lookUp = vi.fn(
    () =>
      function (this: unknown) {
        expect(this).toBe(iterator);
        return items.next();
      },
  );
  const iterator = Object.defineProperty({}, 'next', { get: lookUp });
  const sync = () => Object.assign(iterator, { [Symbol.iterator]: () => iterator }) as Iterable<number>;
  const async = () =>
    Object.assign(iterator, { [Symbol.asyncIterator]: () => iterator }) as AsyncIterable<number>;
  return { lookUp, bare: iterator as never, sync, async };
}

it.each<[string, (source: ReturnType<typeof watched>) => { toArray(): unknown }]>([
  ['seq', ({ sync }) => seq(sync())],
  ['seq of a function', ({ bare }) => seq(() => bare)],
  ['flatMap', ({ sync }) => seq([0]).flatMap(sync)],
  ['flatMap of a bare iterator', ({ bare }) => seq([0]).flatMap(() => bare)],
  ['depthFirst', ({ sync }) => depthFirst(0, sync, { maxDepth: 1 }).drop(1)],
  ['cursor', ({ sync }) => seq(cursor(sync()))],
  ['asyncSeq', ({ async }) => asyncSeq(async())],
  ['asyncSeq of a function', ({ bare }) => asyncSeq(() => bare)],
  ['async flatMap', ({ async }) => asyncSeq([0]).flatMap(async)],
  ['async flatMap of a bare iterator', ({ bare }) => asyncSeq([0]).flatMap(() => bare)],
  ['asyncCursor', ({ async }) => asyncSeq(asyncCursor(async()))],
])("%s reads an iterator's next once, as the language does", async (_, read) => {
  const source = watched();
  expect(await read(source).toArray()).toEqual([1, 2, 3]);
  expect(source.lookUp).toHaveBeenCalledOnce();
});

it('refuses, in flatMap, an iterable whose method is not callable', async () => {
  const withMethod = (key: symbol, method: unknown) => () =>
    ({ [key]: method, next: () => ({ done: true }) }) as never;
  const notCallable = /^An iterable's Symbol\.(async)?iterator must be a function, got 0/i;

  expect(() => seq([0]).flatMap(withMethod(Symbol.iterator, 0)).toArray()).toThrow(notCallable);
  expect(() => [...seq([0]).flatMap(withMethod(Symbol.iterator, 0))]).toThrow(notCallable);
  for (const key of [Symbol.iterator, Symbol.asyncIterator]) {
    await expect(asyncSeq([0]).flatMap(withMethod(key, 0)).count()).rejects.toThrow(notCallable);
    // Null counts as absent, which leaves a bare iterator.
    expect(seq([0]).flatMap(withMethod(key, null)).count()).toBe(0);
    expect(await asyncSeq([0]).flatMap(withMethod(key, null)).count()).toBe(0);
  }
});

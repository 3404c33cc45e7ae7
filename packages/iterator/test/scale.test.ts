import { describe, expect, it, vi } from 'vitest';
import { AsyncIteratorLink } from '../src/async/source.js';
import { asyncSeq, depthFirstAsync, range, seq, type AsyncSeq, type Seq } from '../src/index.js';
import { deferred, probe, settle, upTo } from './helpers.js';

// Sizes at which recursion would overflow the stack. Quadratic work is caught by counting, or by a benchmark.

describe.each<[string, (input: Seq<number>) => Seq<number>, number[]]>([
  ['map', (input) => input.map((n) => n + 1), [10_001, 10_002]],
  ['filter', (input) => input.filter((n) => n > 1), [2]],
  ['take', (input) => input.take(1), [1]],
  ['drop', (input) => input.drop(0), [1, 2]],
  ['takeWhile', (input) => input.takeWhile((n) => n < 2), [1]],
  ['dropWhile', (input) => input.dropWhile((n) => n < 2), [2]],
  ['scan', (input) => input.scan(Math.max, 0), [1, 2]],
  ['distinct and map', (input) => input.distinct().map((n) => -n), [1, 2]],
])('10,000 chained calls of %s', (_, extend, expected) => {
  const chain = (start: unknown) => upTo(10_000).reduce(extend, start as Seq<number>);

  it('need no stack in a Seq', () => {
    const sequence = chain(seq(probe([1, 2]).sync));
    expect([sequence.toArray(), [...sequence], sequence.first()]).toEqual([expected, expected, expected[0]]);
  });

  it('need no stack in an AsyncSeq', async () => {
    const sequence = chain(asyncSeq(probe([1, 2]).async)) as unknown as AsyncSeq<number>;
    expect([await sequence.toArray(), await sequence.first()]).toEqual([expected, expected[0]]);
  });
});

it('fails, and does not hang, on a chain that is too deep for the stack', async () => {
  const deep = upTo(50_000).reduce<AsyncSeq<unknown>>((input) => input.chunks(1), asyncSeq([1]));
  await expect(deep.count()).rejects.toThrow(RangeError);
});

it('makes one flat merge of a fold of 10,000, on either side', async () => {
  const items = upTo(10_000);
  const none = asyncSeq<number>([]);
  expect(await items.reduce((all, item) => all.merge([item]), none).toArray()).toEqual(items);
  expect(await items.reduceRight((all, item) => asyncSeq([item]).merge(all), none).toArray()).toEqual(items);
});

it('answers 200,000 overlapping next() calls in order', async () => {
  const numbers = asyncSeq(range(0, Infinity)).map((n) => Promise.resolve(n));
  const iterator = numbers[Symbol.asyncIterator]();
  const results = await Promise.all(upTo(200_000).map(() => iterator.next()));
  expect(results.every(({ value }, index) => value === index)).toBe(true);
});

it.each<[string, (sources: AsyncIterable<number>[]) => AsyncSeq<number>]>([
  ['a wide merge', (sources) => asyncSeq([0]).merge(...sources)],
  ['a long concat', (sources) => asyncSeq([0]).concat(...sources)],
  ['a deep walk', (sources) => depthFirstAsync(0, (node) => sources[node]).drop(sources.length)],
])('asks each source of %s only a few times whether it has closed', async (_, build) => {
  const closings = upTo(200).map(() => deferred());
  const sources = closings.map(({ promise }, index) => probe([index + 1], { onClose: () => promise }));
  const close = vi.spyOn(AsyncIteratorLink.prototype, 'close');

  const leaving = build(sources.map((source) => source.ownAsync())).first();
  for (const closing of closings) await settle().then(closing.resolve);
  await leaving;

  expect(sources.map(({ log }) => log.closed)).toEqual(Array(200).fill(1));
  expect(close.mock.calls.length).toBeLessThan(5 * sources.length);
  close.mockRestore();
});

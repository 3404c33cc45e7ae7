import { describe, expect, it, vi } from 'vitest';
import { after, boom, fail, settled, useFakeClock } from '../../test/helpers.js';
import { order, shipping } from '../../test/shipping.js';
import { rank, rankSync, skip, strategies } from '../index.js';

useFakeClock();

const by = (cost: number) => cost;
const rankSyncAsPromise = (async (...args: Parameters<typeof rankSync>) => rankSync(...args)) as typeof rank;

describe.each([
  ['rank', rank],
  ['rankSync', rankSyncAsPromise],
])('%s', (_title, choose) => {
  /** Ranks strategies that give these scores, and returns their indexes in ranked order. */
  async function orderOf(...scores: (number | bigint)[]) {
    const set = strategies(Object.fromEntries(scores.map((score, index) => [index, () => score])));
    const { ranked } = await choose(set, 0, { by: (score) => score });
    return ranked.map(({ name }) => Number(name));
  }

  it('sorts the values, and keeps them whatever the others do', async () => {
    const set = strategies({
      flat: () => 10,
      broken: fail,
      free: () => skip('under 200'),
      weight: (kg: number) => kg,
    });

    expect(await choose(set, 5, { by })).toEqual({
      ranked: [
        { name: 'weight', value: 5 },
        { name: 'flat', value: 10 },
      ],
      attempts: [
        { name: 'flat', status: 'ok', value: 10 },
        { name: 'broken', status: 'failed', error: boom },
        { name: 'free', status: 'skipped', reason: 'under 200' },
        { name: 'weight', status: 'ok', value: 5 },
      ],
    });
  });

  it('keeps ties in set order, infinite ones and mixed types too', async () => {
    expect(await orderOf(Infinity, 1n, Infinity, 1, -Infinity, 0, -0)).toEqual([4, 5, 6, 1, 3, 0, 2]);
  });

  it.each([2, 16, 17, 200])('sorts %i values alike, with ties in set order', async (length) => {
    const indexes = [...Array(length).keys()];
    const scores = indexes.map((index) => (index % 2 === 0 ? 2n : index % 3));
    const expected = [0, 1, 2].flatMap((score) => indexes.filter((index) => Number(scores[index]) === score));
    expect(await orderOf(...scores)).toEqual(expected);
  });

  it('tells apart bigints that a number cannot', async () => {
    expect(await orderOf(2n ** 64n + 1n, 2n ** 64n)).toEqual([1, 0]);
  });

  it('scores each value once, and nothing else', async () => {
    const spy = vi.fn(by);
    await choose(strategies({ a: () => 3, b: () => skip('no'), c: () => 1, d: () => 2 }), 0, { by: spy });

    expect(spy.mock.calls).toEqual([[3], [1], [2]]);
  });

  it.each([
    ['throws', fail, boom],
    ['gives NaN', () => NaN, new TypeError('A score must be a number or a bigint; got NaN.')],
    ['gives text', () => '1' as never, new TypeError('A score must be a number or a bigint; got string.')],
  ])('fails only the attempt for which by %s', async (_what, score, error) => {
    const set = strategies({ bad: () => 0, good: () => 1 });
    const { ranked, attempts } = await choose(set, 0, { by: (value) => value || score() });

    expect(ranked).toEqual([{ name: 'good', value: 1 }]);
    expect(attempts[0]).toEqual({ name: 'bad', status: 'failed', error });
  });

  it('is empty, not an error, when there is no value', async () => {
    expect((await choose(strategies({ broken: fail }), 0, { by })).ranked).toEqual([]);
    expect(await choose(strategies({}), 0, { by })).toEqual({ ranked: [], attempts: [] });
  });

  it('refuses a missing by before it runs anything', async () => {
    const unused = vi.fn(() => 0);

    await expect(choose(strategies({ unused }), 0, {} as never)).rejects.toThrow('by must be a function');
    expect(unused).not.toHaveBeenCalled();
  });
});

it('rank runs all at once, and reports in set order rather than finishing order', async () => {
  const start = Date.now();
  const set = strategies({ slow: () => after(30, () => 1), fast: () => after(20, () => 1), now: () => 1 });
  const { ranked, attempts } = await settled(rank(set, 0, { by }));

  expect(Date.now() - start).toBe(30);
  expect(ranked.map(({ name }) => name)).toEqual(set.names);
  expect(attempts.map(({ name }) => name)).toEqual(set.names);
});

it('rankSync returns at once, and refuses a promise that got past the compiler', () => {
  expect(rankSync(shipping.pick('weight', 'flat'), order, { by }).ranked[0]).toEqual({
    name: 'flat',
    value: 10,
  });
  expect(() =>
    rankSync(strategies({ carrier: (): unknown => Promise.reject(boom) }), 0, { by: Number }),
  ).toThrow('"carrier" must be synchronous');
});

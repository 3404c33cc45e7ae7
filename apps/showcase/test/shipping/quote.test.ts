import { seq } from '@patterns/iterator';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { keepQuotes } from '../../src/cli/shipping/quoting.js';
import type { Order } from '../../src/scenarios/shipping/order.js';
import { likeForLike, likeForLikeText } from '../../src/scenarios/shipping/like-for-like.js';
import { quoteOrder, quoteOrders } from '../../src/scenarios/shipping/quote.js';
import { SAMPLE_ORDERS } from '../../src/scenarios/shipping/sample-orders.js';
import { totalsOf } from '../../src/scenarios/shipping/totals.js';
import { verdictOf } from '../../src/scenarios/shipping/verdict.js';
import { defaultStrategies, inProcessCarrier, order } from './support.js';

const totals = async (orders: Order[], strategies = defaultStrategies()) =>
  totalsOf(await quoteOrders(strategies, orders).toArray());

describe('quoting', () => {
  it('chooses the cheapest, the first of a tie, and says how each fared', async () => {
    const quoted = await quoteOrder(defaultStrategies(), order({ weightKg: '4' }));
    expect(quoted.chosen).toEqual({ strategy: 'flat', cost: '10.00' });
    expect(quoted.quotes.map((quote) => verdictOf(quote, quoted))).toEqual([
      'cheapest',
      'ties with flat',
      '15.00 more',
      '0.50 more',
      'skipped',
    ]);
  });

  it('chooses nothing when no strategy applies', async () => {
    expect((await quoteOrder(defaultStrategies().pick('free'), order())).chosen).toBeNull();
  });

  it('marks as estimates just the costs that rest on an assumed weight', async () => {
    const { chosen, quotes } = await quoteOrder(
      defaultStrategies(),
      order({ weightKg: '1', weightIsEstimate: true }),
    );
    expect(chosen).toEqual({ strategy: 'weight', cost: '2.50', estimated: true });
    expect(quotes.filter((quote) => 'estimated' in quote).map(({ strategy }) => strategy)).toEqual([
      'weight',
      'third-party',
    ]);
  });

  it('keeps the orders in order, and asks the carrier about eight at once', async () => {
    let [running, most, calls] = [0, 0, 0];
    const strategies = defaultStrategies({
      async ratesFor() {
        most = Math.max(most, ++running);
        for (let turns = 3 - (calls++ % 3); turns > 0; turns--) await new Promise(setImmediate);
        running--;
        return [];
      },
    });
    const ids = Array.from({ length: 50 }, (_, index) => String(index));
    const quoted = await quoteOrders(
      strategies,
      ids.map((id) => order({ id })),
    ).toArray();
    expect(quoted.map(({ id }) => id)).toEqual(ids);
    expect(most).toBe(8);
  });

  it('stops, and aborts its calls to the carrier, when the caller aborts', async () => {
    const caller = new AbortController();
    const signals: (AbortSignal | undefined)[] = [];
    const strategies = defaultStrategies({
      ratesFor(_shipment, { signal }) {
        if (signals.push(signal) === 8) queueMicrotask(() => caller.abort(new Error('enough')));
        return new Promise(() => undefined);
      },
    });
    await expect(quoteOrders(strategies, SAMPLE_ORDERS, { signal: caller.signal }).toArray()).rejects.toThrow(
      'enough',
    );
    expect(signals.map((signal) => signal?.aborted)).toEqual(Array(8).fill(true));
  });

  it('has samples on which different strategies win, and which survive JSON', async () => {
    const quoted = await quoteOrders(defaultStrategies(), SAMPLE_ORDERS).toArray();
    expect(new Set(quoted.map(({ chosen }) => chosen?.strategy))).toEqual(
      new Set(['flat', 'weight', 'third-party', 'free']),
    );
    expect(JSON.parse(JSON.stringify(SAMPLE_ORDERS))).toStrictEqual(SAMPLE_ORDERS);
  });
});

describe('a quoted sheet', () => {
  const amount = fc.option(
    fc.nat(300_000).map((thousandths) => String(thousandths / 1000)),
    { nil: undefined },
  );
  const anyOrder = fc.record({
    id: fc.string(),
    currency: fc.constantFrom('USD', 'JPY', 'KWD'),
    value: amount,
    weightKg: fc.oneof(amount, fc.constant('4')),
    weightIsEstimate: fc.constantFrom(true as const, undefined),
    destination: fc.constantFrom({ zone: 'ZoneA' }, { zone: 'zone b' }, { country: 'DE' }, undefined),
  });

  it('gives on every pass what quoting each order gives, and asks the carrier only once', async () => {
    const property = fc.asyncProperty(fc.array(anyOrder), async (orders) => {
      const carrier = inProcessCarrier();
      const asked = vi.spyOn(carrier, 'ratesFor');
      const strategies = defaultStrategies(carrier);
      const sheet = await keepQuotes(
        { orders: seq(orders), count: orders.length },
        quoteOrders(strategies, orders),
      );

      const expected = await Promise.all(orders.map((each) => quoteOrder(defaultStrategies(), each)));
      expect([sheet.toArray(), sheet.toArray()]).toEqual([expected, expected]);
      expect(asked).toHaveBeenCalledTimes(orders.filter(({ value }) => value !== undefined).length);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe('totals', () => {
  it('give each strategy its total, and the saving over the best that prices every order', async () => {
    expect(
      await totals([order(), order({ weightKg: undefined, value: '200' }), order({ weightKg: '1' })]),
    ).toEqual([
      {
        currency: 'USD',
        orders: 3,
        chosen: { priced: 3, cost: '12.50' },
        strategies: [
          { strategy: 'flat', chosen: 1, priced: 3, cost: '30.00' },
          { strategy: 'weight', chosen: 1, priced: 2, cost: '15.00' },
          { strategy: 'distance', chosen: 0, priced: 3, cost: '75.00' },
          { strategy: 'third-party', chosen: 0, priced: 3, cost: '32.50' },
          { strategy: 'free', chosen: 1, priced: 1, cost: '0.00' },
        ],
        saving: { over: 'flat', amount: '17.50' },
      },
    ]);
  });

  it('keep currencies apart', async () => {
    expect(await totals([order(), order({ currency: 'JPY' }), order()])).toMatchObject([
      { currency: 'USD', orders: 2, chosen: { cost: '20.00' } },
      { currency: 'JPY', orders: 1, chosen: { cost: '10' } },
    ]);
  });

  it('claim no saving when no single strategy prices all the orders', async () => {
    const orders = [order(), order({ weightKg: undefined, value: '200' }), order({ weightKg: undefined })];
    expect(await totals(orders, defaultStrategies().pick('weight', 'free'))).toMatchObject([
      { orders: 3, chosen: { priced: 2, cost: '12.50' }, saving: null },
    ]);
  });
});

describe('like for like', () => {
  const comparisons = async (orders: Order[], ...names: string[]) => {
    const quoted = await quoteOrders(defaultStrategies().pick(...names), orders).toArray();
    return totalsOf(quoted).map((totals) =>
      likeForLike(quoted, totals).map((each) => `${each.strategy}: ${likeForLikeText(each)}`),
    );
  };

  it('holds a strategy that leaves orders out against the cheapest of those that price the most', async () => {
    const orders = [order(), order({ weightKg: undefined }), order({ currency: 'EUR' })];
    expect(await comparisons(orders, 'distance', 'weight', 'flat', 'free')).toEqual([
      ['weight: 12.50 against 10.00 by flat, for the 1 order that both price'],
      [],
    ]);
  });

  it('marks a figure that rests on an assumed weight', async () => {
    const orders = [order({ weightIsEstimate: true }), order({ weightKg: undefined })];
    expect(await comparisons(orders, 'weight', 'flat')).toEqual([
      ['weight: ~12.50 against 10.00 by flat, for the 1 order that both price'],
    ]);
  });

  it('compares two that price equally many orders, but not the same ones', async () => {
    const orders = [order({ value: '200' }), order(), order({ weightKg: undefined, value: '200' })];
    expect(await comparisons(orders, 'weight', 'free')).toEqual([
      ['weight: 12.50 against 0.00 by free, for the 1 order that both price'],
    ]);
  });
});

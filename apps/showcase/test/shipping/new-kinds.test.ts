import { Writable } from 'node:stream';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod';
import { runShipping } from '../../src/cli/shipping/run.js';
import type { Order } from '../../src/scenarios/shipping/order.js';
import type { QuotedOrder } from '../../src/scenarios/shipping/quote.js';
import { scratchFile } from '../harness.js';
import { eventually, fileOf, openPage, read, until } from '../page/open-page.js';

const seen = vi.hoisted(() => ({ output: '', asked: [] as string[] }));

// Each new kind is a class and one entry. Nothing else is told about them.
vi.mock('../../src/scenarios/shipping/strategies/kinds.js', async (original) => {
  class SlowShipping {
    async execute({ id }: Order) {
      seen.asked.push(id);
      await new Promise(setImmediate);
      return { cost: '4.00', reason: 'in a while' };
    }
  }
  class BrokenShipping {
    execute({ id }: Order) {
      if (id === 'A') throw new Error('out of stamps');
      return { cost: '3.00', reason: 'by luck' };
    }
  }
  const { KINDS } = await original<{ KINDS: object }>();
  const schema = z.object({});
  return {
    KINDS: {
      ...KINDS,
      slow: { label: 'SlowShipping', schema, create: () => new SlowShipping() },
      broken: { label: 'BrokenShipping', schema, create: () => new BrokenShipping() },
    },
  };
});

vi.mock('../../src/cli/shell/standard-output.js', () => ({
  standardOutput: new Writable({
    write(chunk, _encoding, done) {
      seen.output += String(chunk);
      done();
    },
  }),
}));

const ORDERS = 'Order ID,Weight (kg)\nA,1\nB,2\n';
const RATES = JSON.stringify({
  version: 1,
  strategies: { van: { type: 'flat', price: 9 }, bike: { type: 'slow' }, post: { type: 'broken' } },
});
const VAN = { strategy: 'van', status: 'ok', cost: '9.00', reason: 'one price for every order' } as const;
const BIKE = { strategy: 'bike', status: 'ok', cost: '4.00', reason: 'in a while' } as const;
const QUOTED: QuotedOrder[] = [
  {
    id: 'A',
    currency: 'USD',
    chosen: { strategy: 'bike', cost: '4.00' },
    quotes: [VAN, BIKE, { strategy: 'post', status: 'failed', reason: 'out of stamps' }],
  },
  {
    id: 'B',
    currency: 'USD',
    chosen: { strategy: 'post', cost: '3.00' },
    quotes: [VAN, BIKE, { strategy: 'post', status: 'ok', cost: '3.00', reason: 'by luck' }],
  },
];

it.each([false, true])(
  'the command prices with an async strategy and a throwing one, once; --out: %s',
  async (hasOut) => {
    const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => quiet.mockRestore());
    const [rates, out] = [scratchFile('rates.json', RATES), hasOut && { out: scratchFile('quotes.csv', '') }];
    Object.assign(seen, { output: '', asked: [] });

    await runShipping(scratchFile('orders.csv', ORDERS), { rates, ...out, json: true });
    const { orders, warnings } = JSON.parse(seen.output);
    expect(orders).toEqual(QUOTED);
    expect(warnings).toEqual(['post failed for 1 order: out of stamps.']);
    expect(seen.asked).toEqual(['A', 'B']);
  },
);

it('the page gives the same quotes, and shows the new class', async () => {
  const { model } = await openPage(async () => {
    const { model } = await import('../../src/web/shipping/model.js');
    return model;
  });
  model.comparison.settled.subscribe(() => undefined);
  await read(model.rates.file, fileOf('rates.json', RATES));
  await read(model.orders, fileOf('orders.csv', ORDERS));
  await eventually(() => model.comparison.settled.get()).toEqual(QUOTED);

  model.pick('post');
  expect((await until(() => model.checkout.priced.get())).answer).toEqual(QUOTED[0]!.quotes[2]);
  expect(model.excerpts.get()).toContain('BrokenShipping.execute');
});

import { expect, it, vi } from 'vitest';
import { costText } from '../../src/scenarios/shipping/verdict.js';
import { eventually, fileOf, fixtureFile, read, ticked, until, useFakeTimeouts } from './open-page.js';
import { answerOf, openShipping, readOrders, readRates, totalsOf, typeRate } from './shipping-page.js';

const CARRIER = /api\/carrier/;

const sheet = (length: number) =>
  `id,weight (kg),value\n${Array.from({ length }, (_, n) => `${n},9,${n % 100}\n`).join('')}`;

/** The page once it has priced the sample, and a count of its calls to the carrier from then on. */
async function openPriced() {
  const page = await openShipping();
  await totalsOf(page.model);
  const { requests } = page.server;
  requests.length = 0;
  return { ...page, calls: () => requests.filter(({ path }) => CARRIER.test(path)).length };
}

it('ticks a step once the screen shows what it promises', async () => {
  const { model, reload } = await openPriced();
  model.pick('free');
  expect([await answerOf(model), ticked(model.lesson)]).toEqual(['skipped', []]);
  model.pick('weight');
  expect([await answerOf(model), ticked(model.lesson)]).toEqual(['12.50 USD', [1]]);

  const { model: reloaded } = await reload();
  await readRates(reloaded, { strategies: { weight: { type: 'weight', perKg: '1' } } });
  reloaded.rates.carrier.down.set(true);
  expect([await answerOf(reloaded), ticked(reloaded.lesson)]).toEqual(['5.00 USD', []]);
});

it('marks what rests on an assumed weight in a Shopify export', async () => {
  const { model } = await openShipping();
  await read(model.orders, fixtureFile('orders/shopify.csv'), { 'item-weight': '500g' });
  expect(
    model.orders.loaded
      .get()
      ?.notices.map(({ problem }) => problem)
      .join(),
  ).toContain('cancelled');
  expect((await totalsOf(model)).weight).toMatch(/^~\d/);
});

it('refuses more orders than it can hold before sending them, and names the command', async () => {
  const { model, server, calls } = await openPriced();
  await read(model.orders, fileOf('huge.csv', `id,value\n${'1234567,5\n'.repeat(4_900_000)}`));
  expect(model.orders.refused.get()?.notice.problem).toMatch(
    /huge.csv is too large for the page.*"patterns shipping"/,
  );
  expect([server.requests.map(({ path }) => path), calls()]).toEqual([
    [expect.stringContaining('check-size')],
    0,
  ]);
});

it('asks the carrier about many orders in each request, and gives each its own price', async () => {
  const { model, calls } = await openPriced();
  await readOrders(model, sheet(1000));
  expect(await totalsOf(model)).toMatchObject({ cheapest: '8,490.00' });
  const firstThree = model.comparison.quoted.get().slice(0, 3);
  expect(firstThree.map(({ chosen }) => costText(chosen!))).toEqual(['7.50', '7.52', '7.54']);
  expect(calls()).toBeLessThan(20);
});

it('asks about an order once, when keys are typed faster than the page can price', async () => {
  const { model, server } = await openPriced();
  const release = server.hold(CARRIER);
  await readOrders(model, sheet(100));
  for (let keys = 1; keys <= 12; keys++) typeRate(model, ['weight', 'perKg'], `${'9'.repeat(keys)}2.50`);
  release();
  expect(await totalsOf(model)).toMatchObject({ cheapest: '849.00' });
});

it('fails only the order that the carrier refuses', async () => {
  const { model } = await openShipping();
  await readOrders(model, 'id,value\nhuge,99999999999999\nusual,50\n');
  const [, usual] = await until(() => model.comparison.settled.get());
  expect(usual?.chosen).toMatchObject({ strategy: 'third-party', cost: '8.50' });
  expect(model.comparison.failures.get()).toMatchObject([
    { index: 0, quote: { status: 'failed', reason: expect.stringContaining('answered with status 400') } },
  ]);
});

it('prices by the other strategies when the calls to the carrier fail', async () => {
  const { model, server, calls } = await openPriced();
  server.stop(CARRIER);
  await readOrders(model, sheet(300));
  expect(await totalsOf(model)).toMatchObject({ cheapest: '3,000.00' });
  expect(model.comparison.failures.get()[0]?.quote.reason).toContain('the call to "patterns serve" failed');
  expect(calls()).toBeLessThan(5);
});

it('gives up on a server that hangs in mid-pricing, and prices the rest when it returns', async () => {
  const { model, server } = await openPriced();
  const { comparison } = model;
  useFakeTimeouts();
  const hung = new Promise<() => void>((resolve) => {
    const resume = server.intercept(CARRIER, async (request, pass) => {
      const isLate = (await request.clone().text()).includes('Order 100');
      return isLate ? new Promise(() => resolve(resume)) : pass();
    });
  });
  // The carrier asks 8.50 for each, and flat 10.00. Each weight is new to the carrier, so each lot needs a call.
  const rows = Array.from({ length: 300 }, (_, n) => `${n},${n + 9},50\n`);
  model.open(fileOf('orders.csv', `id,weight (kg),value\n${rows.join('')}`));
  const resume = await hung;
  expect([comparison.progress.get(), comparison.settled.get()]).toEqual([
    { done: 100, total: 300 },
    undefined,
  ]);

  await vi.advanceTimersByTimeAsync(10_000);
  await eventually(() => comparison.failures.get().length).toBe(200);
  resume();
  model.rates.carrier.retry();
  expect(await totalsOf(model)).toMatchObject({ cheapest: '2,550.00' });
  expect(comparison.failures.get()).toEqual([]);
});

it('never gives the quotes for one order as those of another', async () => {
  const { model, server } = await openPriced();
  const release = server.hold(CARRIER);
  await readOrders(model, sheet(2));
  expect([model.checkout.order.get()?.id, model.checkout.priced.get()]).toEqual(['0', undefined]);
  release();
  const { quoted } = await until(() => model.checkout.priced.get());
  expect(quoted.quotes.map(({ reason }) => reason).join()).toContain('9 kg at ');
});

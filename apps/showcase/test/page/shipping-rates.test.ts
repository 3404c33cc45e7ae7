import { expect, it } from 'vitest';
import { ratesText } from '../../src/scenarios/shipping/rates/rates-file.js';
import { patternsJson, scratchFile } from '../harness.js';
import { fileOf, fixtureFile, read, until, whenRead } from './open-page.js';
import { answerOf, openShipping, readOrders, readRates, totalsOf, typeRate } from './shipping-page.js';

const FLAT_PRICE = ['flat', 'price'];
const CARD = 'Weight not over (kg),Zone 1,Zone 2\n1,4.10,5.10\n5,7.20,9.20\n';

it('takes a rates file, whose currency is then that of orders without one', async () => {
  const { model } = await openShipping();
  await readOrders(model, 'id,weight (kg)\n1,1.5\n');
  const parcel = { type: 'weight', tiers: [{ upToKg: 2, price: '4.90' }] };
  model.open(fileOf('mine.json', JSON.stringify({ version: 1, currency: 'EUR', strategies: { parcel } })));
  expect(await answerOf(model)).toBe('4.90 EUR');
  typeRate(model, ['parcel', 'tiers', '0', 'price'], '5.20');
  expect(await answerOf(model)).toBe('5.20 EUR');
});

it('keeps the orders that are being read when rates in another currency arrive', async () => {
  const { model, server } = await openShipping();
  await readOrders(model, 'id,weight (kg)\n1,1\n');
  const release = server.hold(/name=new/);
  model.open(fileOf('new.csv', 'id,weight (kg)\n2,1\n'));
  await readRates(model, { currency: 'EUR' });
  release();
  expect(await answerOf(model)).toBe('10.00 EUR');
  expect(model.orders.loaded.get()?.file.name).toBe('new.csv');
});

it('keeps a question about the orders open when rates in another currency arrive', async () => {
  const { model } = await openShipping();
  await readOrders(model, 'id,weight (kg)\n1,1\n');
  await read(model.orders, fixtureFile('orders/no-unit.csv'));
  await readRates(model, { currency: 'EUR' });
  expect(model.orders.refused.get()?.notice.question?.field).toBe('weight-unit');
  model.orders.dismiss();
  expect(await answerOf(model)).toBe('10.00 EUR');
});

it('takes a tier that was too high once the tiers above have made room', async () => {
  const { model } = await openShipping();
  const problems = () => [...model.rates.editor.drafts.get().values()].filter(({ problem }) => problem);
  const tiers = [1, 2, 3].map((upToKg) => ({ upToKg, price: upToKg }));
  await readRates(model, { strategies: { parcel: { type: 'weight', tiers } } });
  typeRate(model, ['parcel', 'tiers', '0', 'upToKg'], '5');
  typeRate(model, ['parcel', 'tiers', '1', 'upToKg'], '6');
  expect(problems()).toHaveLength(2);
  typeRate(model, ['parcel', 'tiers', '2', 'upToKg'], '7');
  expect(await answerOf(model)).toBe('1.00 USD');
  expect(problems()).toEqual([]);
});

it('falls back to the committed rate when a field is backspaced empty', async () => {
  const { model } = await openShipping();
  const { editor } = model.rates;
  for (const committed of ['10.00', '24.50']) {
    typeRate(model, FLAT_PRICE, committed);
    editor.commit();
    for (let left = committed.length - 1; left >= 0; left--)
      typeRate(model, FLAT_PRICE, committed.slice(0, left));
    editor.commit();
    expect([...editor.drafts.get().values()]).toEqual([{ text: '', problem: expect.any(String) }]);
    expect(await answerOf(model)).toBe(`${committed} USD`);
  }
});

it('picks and edits strategies that are given as a list, in their order', async () => {
  const { model } = await openShipping();
  const strategies = [
    { name: 'post', type: 'flat', price: '6' },
    { name: '24', type: 'weight', perKg: '1' },
  ];
  await readRates(model, { strategies });
  model.pick('24');
  typeRate(model, ['24', 'perKg'], '3');
  expect(await answerOf(model)).toBe('15.00 USD');
  expect(model.rates.written.get().map(({ name }) => name)).toEqual(['post', '24']);
  expect(model.lesson.trace.get()?.ran).toContain('WeightBasedShipping.execute');
});

it('gives edited sample rates that the command accepts', async () => {
  const { model } = await openShipping();
  typeRate(model, ['weight', 'perKg'], '0,95');
  const rates = scratchFile('rates.json', ratesText(model.rates.json.get()));
  const { orders } = await patternsJson(['shipping', '-', '--rates', rates], {
    stdin: 'id,weight (kg)\n1,2\n',
  });
  expect(orders[0].chosen).toEqual({ strategy: 'weight', cost: '1.90' });
});

it('keeps edited rates over a reload, and asks before it discards them', async () => {
  const first = await openShipping();
  typeRate(first.model, FLAT_PRICE, '4.25');
  const { model, confirm, reload } = await first.reload();
  expect(await totalsOf(model)).toMatchObject({ flat: '51.00' });

  await readRates(model, { strategies: { flat: { type: 'flat', price: '8' } } });
  expect(await totalsOf(model)).toMatchObject({ flat: '96.00' });
  typeRate(model, FLAT_PRICE, '7');
  for (const discard of [
    () => model.rates.undoEdits(),
    () => model.rates.file.returnToSample(),
    () => readRates(model, {}),
  ]) {
    const [question] = await Promise.all([confirm(false), discard()]);
    expect(question).toContain('1 edited rate');
  }

  const last = await reload();
  await whenRead(last.model.rates.file);
  expect(await totalsOf(last.model)).toMatchObject({ flat: '84.00' });
  await Promise.all([last.model.rates.file.returnToSample(), last.confirm(true)]);
  expect(await totalsOf(last.model)).toMatchObject({ flat: '51.00' });
});

it('marks the totals as stale while a kept card cannot be read again', async () => {
  const first = await openShipping();
  first.model.rates.addCard(fileOf('ground.csv', CARD));
  await until(() => first.model.rates.list.get().some(({ name }) => name === 'ground'));
  const restart = first.server.stop(/api\/read/);
  const { model } = await first.reload();
  const slot = await until(() => model.rates.slots().find(({ refused }) => refused.get()));
  await until(() => model.comparison.totals.get().length);
  expect(model.comparison.isStale.get()).toBe(true);

  restart();
  await read(slot, slot.refused.get()!.file);
  expect(await totalsOf(model)).toHaveProperty('ground');
});

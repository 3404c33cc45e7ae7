import { expect, it } from 'vitest';
import { ratesText } from '../../src/scenarios/shipping/rates/rates-file.js';
import { barsOf } from '../../src/web/shipping/totals-bars.js';
import { patternsJson, scratchFile } from '../harness.js';
import { eventually, fileOf, openPage, read, until, whenRead } from './open-page.js';

const ORDERS = 'Order ID,Weight (lb),Zone,Zip,Country\nA,1,2,02138,US\nB,2,2,02138,US\nC,1,3,10001,US\n';
const SERVICES =
  'Ground\nlb,Zone 2,Zone 3\n1,5.10,5.60\n2,6.20,6.90\nAir\nlb,Zone 2,Zone 3\n1,20,21\n2,22,23\n';

async function start() {
  const { model } = await import('../../src/web/shipping/model.js');
  model.comparison.settled.subscribe(() => undefined);
  return model;
}

type Model = Awaited<ReturnType<typeof start>>;

async function addCard({ rates }: Model, name: string, content: string) {
  rates.addCard(fileOf(name, content));
  const files = rates.cards.get().at(-1)!;
  await whenRead(files.prices);
  return files;
}

const names = ({ rates }: Model) => rates.list.get().map(({ name }) => name);
const firstCosts = ({ comparison }: Model) =>
  comparison.settled.get()?.[0]?.quotes.map((quote) => (quote.status === 'ok' ? quote.cost : quote.status));

it('prices by each service of a sheet with its surcharge, after a reload and in downloaded rates too', async () => {
  const { model, reload } = await openPage(start);
  await read(model.orders, fileOf('orders.csv', ORDERS));
  (await addCard(model, 'ups.csv', SERVICES)).surcharge.set('18.5%');
  expect(names(model)).toEqual(['ups Ground', 'ups Air']);
  await eventually(() => firstCosts(model)).toEqual(['6.04', '23.70']);

  const rates = scratchFile('rates.json', ratesText(model.rates.json.get()));
  const { orders } = await patternsJson(['shipping', '-', '--rates', rates], { stdin: ORDERS });
  expect(orders).toEqual(model.comparison.settled.get());

  const { model: again } = await reload();
  await eventually(() => firstCosts(again)).toEqual(['6.04', '23.70']);
});

it('asks for the cells of a card that it cannot read, and keeps the answer', async () => {
  const { model, reload } = await openPage(start);
  const sheet = SERVICES.replace(/Ground|Air/g, '');
  const { prices } = await addCard(model, 'ups.csv', sheet);
  const { file, notice } = prices.refused.get()!;
  expect(notice.question?.field).toBe('range');

  await read(prices, file, { range: 'A6:C8' });
  await read(model.orders, fileOf('orders.csv', ORDERS));
  const { model: again } = await reload();
  await eventually(() => firstCosts(again)).toEqual(['20.00']);
});

it('tells two cards of one name apart, and removes the one that is meant', async () => {
  const { model, confirm } = await openPage(start);
  const first = await addCard(model, 'post.csv', 'lb,Price\n5,4.00\n');
  const second = await addCard(model, 'post.csv', 'lb,Price\n5,6.00\n');
  expect([...model.rates.cardNames.get().values()]).toEqual([['post'], ['post 2']]);

  const removing = model.rates.removeCard(second);
  expect(await confirm(true)).toContain('Remove post 2?');
  await removing;
  expect(model.rates.cards.get()).toEqual([first]);
});

it('keeps an edited sample rate beside the first card, in its currency', async () => {
  const { model } = await openPage(start);
  model.rates.editor.type('["flat","price"]', '3.00');
  await addCard(model, 'post.csv', 'lb,Price\n5,€4.00\n');
  await read(model.orders, fileOf('orders.csv', ORDERS));
  expect(names(model)).toEqual(['flat', 'post']);
  await eventually(() => firstCosts(model)).toEqual(['3.00', '4.00']);
});

it('draws the dearer of two cards longer, though it prices fewer orders', async () => {
  const { model } = await openPage(start);
  await read(model.orders, fileOf('orders.csv', ORDERS));
  await addCard(model, 'dear.csv', 'lb,Zone 2\n5,6.00\n');
  await addCard(model, 'fair.csv', 'lb,Price\n5,5.00\n');
  await eventually(() => firstCosts(model)).toEqual(['6.00', '5.00']);

  expect(barsOf(await until(() => model.comparison.totals.get()[0]))).toEqual([
    { name: 'dear', text: '12.00 (2 orders)', length: 18, isPartial: true },
    { name: 'fair', text: '15.00', length: 15, isPartial: false },
    { name: 'cheapest', text: '15.00', length: 15, isPartial: false },
  ]);
});

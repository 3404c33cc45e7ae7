import { describe, expect, it } from 'vitest';
import { readCards } from '../../src/readers/cards/read-card.js';
import { readZoneChart } from '../../src/readers/cards/read-zone-chart.js';
import { withChart } from '../../src/scenarios/shipping/cards/with-chart.js';
import { describeReadings } from '../../src/scenarios/reading/reading.js';
import type { QuotedOrder } from '../../src/scenarios/shipping/quote.js';
import { ratesText, withCards } from '../../src/scenarios/shipping/rates/rates-file.js';
import { loadRates } from '../../src/scenarios/shipping/rates/rates.js';
import { fixture, patterns, patternsError, patternsJson, readContent, scratchFile } from '../harness.js';
import { inProcessCarrier } from './support.js';

const CARD = 'Weight not over (lb),Zone 1,Zone 2\n1,4.10,4.60\n2,5.10,\n';
const CHART = 'ZIP,Zone\n021,2\n100-149,1\n';
const ORDERS =
  'Order ID,Weight (oz),Zone,Zip,Country\nA,16,1,02138,US\nB,17,Zone 1,12207,US\nC,17,2,02138,US\nD,33,1,10001,US\nE,8,3,99501,US\n';

async function quotes(...args: string[]) {
  const { orders } = await patternsJson(['shipping', '-', ...args], { stdin: ORDERS });
  return (orders as QuotedOrder[]).map(({ quotes }) =>
    Object.fromEntries(
      quotes.map((quote) => [quote.strategy, quote.status === 'ok' ? quote.cost : quote.reason]),
    ),
  );
}

describe('--card', () => {
  it('replaces the default five, and each card has its own chart or none', async () => {
    const args = ['--card', scratchFile('post.csv', CARD), '--card', scratchFile('post.txt', CARD)];
    const noPrice = 'the card has no price for up to 2 lb to zone 2';
    expect(await quotes(...args, '--card-zones', scratchFile('chart.csv', CHART))).toEqual([
      { post: '4.10', 'post 2': '4.60' },
      { post: '5.10', 'post 2': '5.10' },
      { post: noPrice, 'post 2': noPrice },
      { post: 'the order weighs over 2 lb', 'post 2': 'the order weighs over 2 lb' },
      {
        post: 'the card has no prices for zone 3',
        'post 2': 'the zone chart has no zone for the destination',
      },
    ]);
  });

  it('joins the strategies of --rates, in its own currency', async () => {
    const rates = scratchFile('rates.json', '{"version":1,"strategies":{"van":{"type":"flat","price":9}}}');
    const [first] = await quotes('--rates', rates, '--card', scratchFile('dhl.csv', 'kg,Price\n5,€6.99\n'));
    expect(first).toEqual({ van: '9.00', dhl: "the rates are in EUR, and the order's currency is USD" });
  });

  it('gives its currency to orders that name none', async () => {
    expect((await quotes('--card', scratchFile('dhl.csv', 'kg,Price\n5,€6.99\n')))[0]).toEqual({
      dhl: '6.99',
    });
  });

  it('warns when postcodes of no country are applied to several', async () => {
    const chart = scratchFile('chart.csv', 'Postcode,Zone\n10,1\n');
    const args = ['shipping', '-', '--card', scratchFile('post.csv', CARD), '--card-zones', chart];
    const warnings = async (stdin: string) => (await patternsJson(args, { stdin })).warnings;
    expect(await warnings(ORDERS)).toEqual([]);
    expect(await warnings(`${ORDERS}F,8,,10115,DE\n`)).toEqual([
      expect.stringContaining('both "US" and "DE"'),
    ]);
  });

  it('comes before its chart, and is not overwritten', async () => {
    const card = scratchFile('card.csv', CARD);
    const shipping = ['shipping', fixture('orders/basic.csv')];
    expect(await patternsError([...shipping, '--card-zones', card], 2)).toContain('after the --card');
    expect(await patternsError([...shipping, '--card', card, '--out', card])).toContain('also an input');
  });

  it('leaves room for the orders in the line that says how each file was read', () => {
    const files = ['usps', 'usps-zones', 'ups', 'ups-zones', 'dhl', 'dhl-zones', 'weights', 'orders'];
    expect(describeReadings(files.map((file) => ({ file, format: file })))).toMatch(/orders as orders$/);
  });

  it('warns that --out writes no workbook', async () => {
    const args = [
      'shipping',
      '-',
      '--card',
      scratchFile('card.csv', CARD),
      '--out',
      scratchFile('q.xlsx', ''),
    ];
    const { warnings } = await patternsJson(args, { stdin: ORDERS });
    expect(warnings).toEqual([expect.stringContaining('q.xlsx is written as CSV')]);
  });
});

describe('the options of a card', () => {
  it('add a surcharge to each price, rounded once, which decides who is cheapest', async () => {
    const card = (name: string, price: string) => ['--card', scratchFile(name, `lb,Price\n5,${price}\n`)];
    const args = [...card('a.csv', '5.0040'), '--card-surcharge', '18,5 %', ...card('b.csv', '5.50')];
    const { orders } = await patternsJson(['shipping', '-', ...args], { stdin: ORDERS });
    expect(orders[0].chosen).toEqual({ strategy: 'b', cost: '5.50' });
    expect(orders[0].quotes[0]).toMatchObject({
      cost: '5.93',
      reason: 'up to 5 lb to anywhere: 5.0040 plus 18.5%',
    });
    expect((await quotes(...card('c.csv', '1.0049'), '--card-surcharge', '100%'))[0]).toEqual({ c: '2.01' });
  });

  it('give the card and its chart each a range of one sheet', async () => {
    const sheet = scratchFile('all.csv', 'lb,Zone 1,Zone 2,ZIP,Zone\n1,4.10,4.60,021,2\n2,5.10,,100-149,1\n');
    const args = [
      '--card',
      sheet,
      '--card-range',
      'a1:c3',
      '--card-zones',
      sheet,
      '--card-range',
      '$D$1:$E$3',
    ];
    expect((await quotes(...args)).slice(0, 2)).toEqual([{ all: '4.60' }, { all: '5.10' }]);
  });

  it.each([
    [['--card-range', 'A2'], 'its first and last cell'],
    [['--card-surcharge', '18.5'], 'with its sign'],
    [['--card-surcharge', '1%', '--card-surcharge', '2%'], 'Give their sum'],
  ])('refuse %j', async (options, message) => {
    expect(await patternsError(['shipping', '-', '--card', 'card.csv', ...options], 2)).toContain(message);
  });

  it('compare two cards on the orders that both price', async () => {
    const near = scratchFile('near.csv', 'lb,Zone 1\n5,6.00\n');
    const light = scratchFile('light.csv', 'lb,Price\n2,5.00\n');
    const { stdout } = await patterns(['shipping', '-', '--card', near, '--card', light], { stdin: ORDERS });
    expect(stdout).toMatch(/near +18.00 +3 of 5/);
    expect(stdout).toContain('near: 12.00 against 10.00 by light, for the 2 orders that both price.');
  });
});

describe('a card in a rates file', () => {
  it('prices as the sheets that it was made of', async () => {
    const card = (await readContent(CARD, readCards)).result[0]!;
    const chart = (await readContent(CHART, readZoneChart)).result;
    const text = ratesText(withCards(undefined, [withChart(card, chart, expect.unreachable)]));
    expect(text).toContain('"prices": ["5.10", null]');
    expect(await quotes('--rates', scratchFile('rates.json', text))).toEqual(
      await quotes('--card', scratchFile('file.csv', CARD), '--card-zones', scratchFile('chart.csv', CHART)),
    );
  });

  const row = { upTo: '1 kg', prices: ['1'] };
  it.each([
    [{ rows: [{ ...row, upTo: '1' }] }, 'Expected a weight'],
    [{ rows: [row, { ...row, upTo: '1000 g' }] }, 'above the one before'],
    [{ rows: [row], zones: ['1', '2'] }, 'one price, or null, for each zone'],
    [{ rows: [{ ...row, prices: [1, 2] }], zones: ['1', 'Zone 01'] }, 'named twice'],
    [{ rows: [{ ...row, prices: [1, 2] }], zones: ['10.0', '１０'] }, 'named twice'],
    [{ rows: [row], surcharge: '18.5' }, 'Expected a percentage'],
    [{ rows: [row], chart: [{ zone: '1' }] }, 'Expected a country, postcodes or both'],
    [{ rows: [row], chart: [{ zone: '1', postcodes: ['20-10'] }] }, 'its lower end'],
  ])('is refused as %j', (card, message) => {
    const file = { version: 1, strategies: { post: { type: 'card', ...card } } };
    expect(() => loadRates(file, inProcessCarrier())).toThrow(message);
  });
});

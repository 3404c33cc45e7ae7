import { describe, expect, it } from 'vitest';
import { readCards, type CardOptions } from '../../src/readers/cards/read-card.js';
import { readContent } from '../harness.js';

/** Each card as one line: its name, currency and zones, then its rows. */
async function read(rows: string[], options: Partial<CardOptions> = {}) {
  const { result, warnings } = await readContent(`${rows.join('\n')}\n`, (source, { warn }) =>
    readCards(source, { ...options, warn }),
  );
  const cards = result.map(({ name, card: { currency, zones, rows } }) =>
    [
      [name, currency, zones && `[${zones.join()}]`].filter(Boolean).join(' '),
      ...rows.map(({ upTo, prices }) => `${upTo} ${prices.join()}`),
    ].join(' | '),
  );
  return { cards, warnings };
}

const cardsOf = async (rows: string[], options?: Partial<CardOptions>) => (await read(rows, options)).cards;

const [HEADER, ONE, TWO] = ['Weight (lb),Zone 2,Zone 3', '1,5.10,5.60', '2,6.20,6.90'];
const TABLE = [HEADER, ONE, TWO];
const CARD = 'file [2,3] | 1 lb 5.10,5.60 | 2 lb 6.20,6.90';

describe('a table among other things', () => {
  it.each<[string, string[], string?]>([
    ['figures at its right', [HEADER, `${ONE},,4.80`, `${TWO},,5.90`], 'beside the prices: E.'],
    ['fees at its right', [`${HEADER},,Fee,Amount`, `${ONE},,Fuel,Waived`, `${TWO},,Return,18`], '"Amount"'],
    ['fees that touch it', [`${HEADER},Fees,`, `${ONE},Fuel,Waived`, `${TWO},Return,18`], 'prices: E.'],
    [
      'a column of surcharges',
      [`${HEADER},Fuel surcharge`, `${ONE},0.50`, `${TWO},none`],
      '"Fuel surcharge"',
    ],
    ['a chart at its right', [`${HEADER},,ZIP,Zone`, `${ONE},,021,2`, `${TWO},,100-149,3`], '"ZIP"'],
    ['fees at its left', [`Fee,Amount,,${HEADER}`, `Fuel,1.50,,${ONE}`, `Return,18,,${TWO}`], '"Amount"'],
    [
      'volume tiers above',
      ['Minimum,Maximum,Tier', '1000,4999,1', '5000,9999,2', '', ...TABLE],
      '2 ("1000")',
    ],
    ['a limit above', [',,Max weight,70', ...TABLE], '1 ("Max weight")'],
    ['a title about weight', [',Rates by weight and zone', ...TABLE]],
    ['minimum charges below', [...TABLE, '', 'Zone,Minimum', '2,7.50', '3,7.80'], '6 ("2")'],
    ['numbered notes below', [...TABLE, '', '1,Fuel is extra', '2,So are returns']],
    ['fees by weight below', [...TABLE, '', 'Weight (lb),Surcharge', '50,25.00'], 'of surcharges: 6.'],
    ['fees by zone below', [...TABLE, 'Peak season fee', HEADER, '3,0.30,0.35'], 'of surcharges: 6.'],
    ['prices by volume below', [...TABLE, 'Cubic Feet Up To,Zone 2,Zone 3', '0.10,6.50,6.60'], '5 ("0.10")'],
    ['a note on volumetric weight', ['Volumetric weight: 5000 cm3 per kg', ...TABLE]],
    ['a note on heavy parcels', ['Add 0.50 per lb over 70', ...TABLE]],
    ['a charge by the pound', ['Over 70 lb: 1 extra per lb', ...TABLE]],
    ['a charge for each further pound', ['Heavy parcels 0.50 for each additional lb', ...TABLE]],
    ['a note on customs', [...TABLE, 'IOSS is required for goods under €150']],
    ['its unit again, over dashes', [HEADER, ONE, 'Weight (pounds),-,-', TWO]],
    ['blank rows within', [HEADER, '', ONE, '', TWO]],
    ['blank columns within', ['Weight (lb),,Zone 2,,Zone 3', '1,,5.10,,5.60', '2,,6.20,,6.90']],
    ['a zone without prices', [`${HEADER},Zone 9`, `${ONE},ask`, `${TWO},ask`], '"Zone 9"'],
    ['its weights last', ['Zone 2,Zone 3,Weight (lb)', '5.10,5.60,1', '6.20,6.90,2']],
    ['its weights between', ['Zone 2,Weight (lb),Zone 3', '5.10,1,5.60', '6.20,2,6.90']],
    ['exponents', [HEADER, '1.00E+00,5.10E+00,5.60', '2,6.20E+00,6.90']],
    ['its title in the corner', ['Ground,Zone 2,Zone 3', '1 lb,5.10,5.60', '2 lb,6.20,6.90']],
    ['its second half at its right', [`${HEADER},${HEADER}`, `${ONE},${TWO}`]],
    [
      'its second half on a new page',
      ['Ground', HEADER, ONE, '* Fuel is extra.', 'Ground (continued)', HEADER, TWO],
    ],
  ])('is found with %s', async (_what, rows, warning) => {
    expect(await read(rows)).toEqual({
      cards: [CARD],
      warnings: warning ? [expect.stringContaining(warning)] : [],
    });
  });

  it.each(['Over 70 lb: 1 USD per lb', 'Heavy parcels $0.50 for each additional lb'])(
    'is found under the charge "%s", and takes its currency',
    async (note) => {
      expect(await cardsOf([note, ...TABLE])).toEqual([CARD.replace('file', 'file USD')]);
    },
  );

  it('is read within a range, which needs no label', async () => {
    const rows = ['Junk,1,2,3', 'x,,2,3', 'y,1,5.10,5.60', 'z,2,6.20,6.90', 'w,3,1.00,1.00'];
    expect(await read(rows, { range: 'B2:D4', weightUnit: 'lb' })).toEqual({ cards: [CARD], warnings: [] });
    await expect(read(rows, { range: 'B2' })).rejects.toThrow('"B2" is no range of cells');
  });

  it.each([
    [['Country,Service,0.25,0.5,1,Kg Max', 'Germany,Home,3.10,3.30,3.80,30'], 'across the top'],
    [['Zone,0.5,1,2', '1,3.10,3.30,3.80', '2,4.10,4.30,4.80'], 'across the top'],
    [['Weight (kg),1,2', 'Zone A,3.10,3.30'], 'across the top'],
    [[...TABLE, '', ...TABLE.with(1, '1,9.00,9.00')], 'each service a title'],
    [['Zone,Max lb,Ground,Air', '2,1,5.10,20'], 'several columns may hold the price'],
    [['Country,Weight (kg),Freight (RMB/KG),Registration fee', 'US,0-0.1,95,20'], 'several columns may hold'],
    [['Weight (kg),Zone 1 (USD/kg),Zone 2 (USD/kg)', '45,6.50,7.20'], 'only prices for each kilogram'],
    [['Rates per lb (20% off list)', ...TABLE], 'only prices for each kilogram'],
    [['Rates per lb: 2026', ...TABLE], 'only prices for each kilogram'],
    [['Rate per lb from 30.01', ...TABLE], 'only prices for each kilogram'],
    [['20% off rates per lb', ...TABLE], 'only prices for each kilogram'],
    [['Tariff: 2026 rates per kg', ...TABLE], 'only prices for each kilogram'],
    [['From 01.03 prices per kg', ...TABLE], 'only prices for each kilogram'],
    [['Nothing,here'], 'does not look like a rate card'],
  ])('%j is refused with its cause, and a way out', async (rows, cause) => {
    await expect(read(rows)).rejects.toThrow(new RegExp(`${cause}.*--card-range A2:C5`, 's'));
  });
});

describe('several services in a sheet', () => {
  it.each<[string, string[]]>([
    ['one under another', ['Acme 2026', 'Ground', HEADER, ONE, TWO, '', 'Air', HEADER, '1,20,21', '2,22,23']],
    [
      'over subtitles',
      ['Acme', 'Ground', 'By road', ...TABLE, 'Air', 'Next day', HEADER, '1,20,21', '2,22,23'],
    ],
    ['under one header', [HEADER, 'Ground', ONE, TWO, 'Air', '1,20,21', '2,22,23']],
    ['side by side', ['Ground,,,,Air', `${HEADER},,${HEADER}`, `${ONE},,1,20,21`, `${TWO},,2,22,23`]],
    [
      'beside one column of weights',
      [',Ground,,Air', `${HEADER},Zone 2,Zone 3`, `${ONE},20,21`, `${TWO},22,23`],
    ],
    [
      'named in a column',
      [`Service,${HEADER}`, `Ground,${ONE}`, `Air,1,20,21`, `Ground,${TWO}`, 'Air,2,22,23'],
    ],
    ['named once in a column', [`Service,${HEADER}`, `Ground,${ONE}`, `,${TWO}`, 'Air,1,20,21', ',2,22,23']],
    [
      'with remarks',
      [
        'Ground,,2026',
        'Delivery in 1-5 days',
        ...TABLE,
        'Air',
        'Fuel surcharge: 18.5%',
        HEADER,
        '1,20,21',
        '2,22,23',
      ],
    ],
    [
      'with a table for each zone',
      [
        'Rates: Zone 2',
        'lb,Ground,Air',
        '1,5.10,20',
        '2,6.20,22',
        'Rates: Zone 3',
        'lb,Ground,Air',
        '1,5.60,21',
        '2,6.90,23',
      ],
    ],
    [
      'each on two pages',
      ['Ground,,,,Air', `${HEADER},,${HEADER}`, `${ONE},,1,20,21`, `${HEADER},,${HEADER}`, `${TWO},,2,22,23`],
    ],
    [
      'each with documents first',
      [
        'Ground',
        'Documents',
        HEADER,
        '1,1,1',
        'Parcels',
        HEADER,
        ONE,
        TWO,
        'Air',
        'Documents',
        HEADER,
        '1,2,2',
        'Parcels',
        HEADER,
        '1,20,21',
        '2,22,23',
      ],
    ],
  ])('may stand %s', async (_how, rows) => {
    expect(await cardsOf(rows)).toEqual([
      CARD.replace('file', 'file Ground'),
      'file Air [2,3] | 1 lb 20,21 | 2 lb 22,23',
    ]);
  });

  it('may have zones and currencies of their own', async () => {
    expect(await cardsOf(['Home', 'kg,2,3', '1,€5,€6', 'Abroad', 'kg,81,82', '1,$20,$21'])).toEqual([
      'file Home EUR [2,3] | 1 kg 5,6',
      'file Abroad USD [81,82] | 1 kg 20,21',
    ]);
  });

  it('are doubted where one may be of fees, or for a region', async () => {
    const { warnings } = await read(['Ground', ...TABLE, 'Peak', HEADER, '1,0.30,0.35']);
    expect(warnings).toEqual([expect.stringContaining('took "file Peak" for a service')]);
    const regions = await read(['Near', 'kg,Price', '1,4', 'Far', 'kg,Price', '1,9']);
    expect(regions.warnings).toEqual([
      expect.stringContaining('"file Far" for services to every destination'),
    ]);
  });

  it.each([
    [['Weight,Germany,France', 'kg,Price,Price', '1,4,5']],
    [['Weight (kg),Germany,France', 'Transit days,2,3', '1,4,5']],
    [['Germany', 'kg,Price', '1,4', 'France', 'kg,Price', '1,5']],
    [['zone,weight_kg,shipping_fee,min_days,active', 'Germany,1,4,2,1', 'France,1,5,3,1']],
    [['Zone,Price,Max weight (kg)', 'Germany,4,1', 'France,5,1']],
    [
      [
        'Zone,First weight (kg),First weight price,Additional weight (kg),Additional price',
        'Germany,1,4,1,2',
        'France,1,5,1,2',
      ],
    ],
  ])('are not made of the places in %j', async (rows) => {
    expect(await cardsOf(rows)).toEqual(['file [Germany,France] | 1 kg 4,5']);
  });

  it('are not made of bands with names, nor of more zones under a blank corner', async () => {
    expect(await cardsOf([`Service,${HEADER}`, `Small,${ONE}`, `Large,${TWO}`])).toEqual([CARD]);
    expect(await cardsOf(['kg,Local,Home', '1,4,5', ',Europe,World', '1,6,7'])).toEqual([
      'file [Local,Home,Europe,World] | 1 kg 4,5,6,7',
    ]);
  });

  it('are not made of one table for each zone', async () => {
    const card = ['file [A,B] | 1 kg 4,5'];
    expect(await cardsOf(['Zone A', 'kg,Price', '1,4', 'Zone B', 'kg,Price', '1,5'])).toEqual(card);
    expect(await cardsOf(['kg,A', '1,4', 'kg,B', '1,5'])).toEqual(card);
  });
});

describe('a lone column of prices', () => {
  it.each(['Single Piece', 'Commercial', 'Fee', 'All zones', '2026'])(
    'is no zone under %j',
    async (header) => {
      expect(await cardsOf([`Weight (lb),${header}`, '1,4.10'])).toEqual(['file | 1 lb 4.10']);
    },
  );

  it('stays a zone where the card calls it one', async () => {
    expect(await cardsOf(['Weight (lb),Zone 5', '1,4.10'])).toEqual(['file [5] | 1 lb 4.10']);
    expect(await cardsOf(['Weight (lb),Country,Price', '1,DE,4.10'])).toEqual(['file [DE] | 1 lb 4.10']);
  });
});

describe('a weight beside its conversion', () => {
  it.each([
    [['Weight（KG）,Weight,Unit,Price', '0.227,8,OZ,4', '0.453592,1,LB,5']],
    [['kg,Weight,Price', '0.23,8 oz,4', '0.45,1 lb,5']],
    [['Weight,Weight (kg),Price', '8 oz,0.23,4', '1 lb,0.45,5']],
    [['max_weight,weight_unit,price', '8,oz,4', '1,lb,5']],
  ])("is the carrier's own in %j", async (rows) => {
    expect(await read(rows)).toEqual({ cards: ['file | 8 oz 4 | 1 lb 5'], warnings: [] });
  });

  it.each([
    ['kg,lb,Price', '0.45,1,4', '0.91,2,5', 'file | 1 lb 4 | 2 lb 5'],
    ['lb,kg,Price', '1.1,0.5,4', '2.2,1,5', 'file | 0.5 kg 4 | 1 kg 5'],
    ['kg,GR,IT', '1,4,6', '2,5,7', 'file [GR,IT] | 1 kg 4,6 | 2 kg 5,7'],
  ])('is the round one under %j', async (header, one, two, card) => {
    expect(await cardsOf([header, one, two])).toEqual([card]);
  });
});

describe("a card's currency", () => {
  it.each([
    ['Premium: add 250.00 CNY to the rate', 'CNY'],
    ['Prices are in RMB.', 'CNY'],
    ['All amounts in euros.', 'EUR'],
    ['Prices in Canadian dollars', 'CAD'],
    ['Returns cost £4.', 'GBP'],
    ['Not to Hong Kong SAR. Ask for Euro pallets. Fees in CHF.', 'CHF'],
  ])('follows the note %j', async (note, currency) => {
    const [card] = await cardsOf([...TABLE, '', note]);
    expect(card).toBe(CARD.replace('file', `file ${currency}`));
  });

  it('learns from a note which dollar or yen its signs are', async () => {
    expect(await cardsOf(['kg,Price', '1,¥50', 'Prices in CNY.'])).toEqual(['file CNY | 1 kg 50']);
  });

  it('is doubted where the notes name several, or the range leaves them out', async () => {
    expect(await read([...TABLE, 'Insured for 100 EUR or 90 GBP.'])).toEqual({
      cards: [CARD],
      warnings: [expect.stringContaining('its notes name EUR, GBP')],
    });
    expect(await read([...TABLE, 'Prices in CNY.'], { range: 'A1:C3' })).toEqual({
      cards: [CARD],
      warnings: [expect.stringContaining('CNY stands outside the range')],
    });
  });
});

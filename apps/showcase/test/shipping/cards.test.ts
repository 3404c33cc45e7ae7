import { describe, expect, it } from 'vitest';
import { readCards, type CardOptions } from '../../src/readers/cards/read-card.js';
import { readContent } from '../harness.js';

async function read(content: string, options: Partial<CardOptions> = {}) {
  const { result, warnings } = await readContent(content, (source, { warn }) =>
    readCards(source, { ...options, warn }),
  );
  expect(result.map(({ name }) => name)).toEqual(['file']);
  const { currency, zones, rows } = result[0]!.card;
  return { currency, zones, rows: rows.map(({ upTo, prices }) => [upTo, ...prices]), warnings };
}

describe('a rate card', () => {
  it('leaves out a table of surcharges, but not one whose prices include them', async () => {
    const table = (title: string, kg: number) => `${title}\nWeight (kg),Zone 1,Zone 2\n${kg},9.00,9.50\n\n`;
    const { rows, warnings } = await read(
      table('Rates including fuel surcharge', 1) + table('Surcharges', 30),
    );
    expect(rows).toEqual([['1 kg', '9.00', '9.50']]);
    expect(warnings).toEqual(['file: left out 1 row of surcharges: 7.']);
  });

  it('has a lower and an upper bound', async () => {
    expect(await read('weight_lbs_lower,weight_lbs_upper,zone_1,zone_2\n0,1,4.10,4.60\n1,2,5.10,\n')).toEqual(
      {
        currency: undefined,
        zones: ['1', '2'],
        rows: [
          ['1 lb', '4.10', '4.60'],
          ['2 lb', '5.10', null],
        ],
        warnings: [],
      },
    );
  });

  it('is laid out as by USPS: ounces, then pounds, and zones that share a column', async () => {
    const card = await read(
      'Ground,,,Effective 1/1/2026\n\nWeight Not Over (ounces),Zones,,\n,"L, 1 & 2",3,4-5\n' +
        '4,$5.00,$5.10,$5.20\n15.999,6.00,6.10,6.20\nWeight Not Over (pounds),Zones,,\n,"L, 1 & 2",3,4-5\n' +
        '1,7.00,7.10,7.20\n2*,8.00,8.10,"1,008.20"\nOversized,90.00,91.00,92.00\n"1. Add $4.00 for a long parcel."\n',
    );
    expect(card).toEqual({
      currency: 'USD',
      zones: ['1', '2', '3', '4', '5'],
      rows: [
        ['4 oz', '5.00', '5.00', '5.10', '5.20', '5.20'],
        ['15.999 oz', '6.00', '6.00', '6.10', '6.20', '6.20'],
        ['1 lb', '7.00', '7.00', '7.10', '7.20', '7.20'],
        ['2 lb', '8.00', '8.00', '8.10', '1008.20', '1008.20'],
      ],
      warnings: ['file: left out 1 row with prices but no weight limit: 11 ("Oversized").'],
    });
  });

  it('is laid out as by UPS and FedEx: no label for the weights, and a unit only at first', async () => {
    const card = await read(
      ',Ground\n,Zones,002,003\n,Distance,0-150 miles,151-300 miles\n,1 lb.,$ 11.32,$ 11.71\n,2 Lbs.,12.29,13.47\n' +
        ',Zones,002,003\n,3,12.80,14.20\n',
    );
    expect(card).toMatchObject({ zones: ['002', '003'], warnings: [] });
    expect(card.rows.map(([upTo]) => upTo)).toEqual(['1 lb', '2 lb', '3 lb']);
  });

  it('is laid out as by DHL: documents first, and a price for each kilogram last', async () => {
    const card = await read(
      'Prices in EUR\nDocuments up to 2.0 KG\nKG;Zone 1;Zone 2\n0,5;10,00;11,00\n2,0;12,00;13,00\n' +
        'Non-documents from 0.5 KG & Documents from 2.5 KG\nKG;Zone 1;Zone 2\n0,5;20,00;21,00\n30,0;1.090,00;95,00\n' +
        'Multiplier rate per 1 KG from 30.1 KG\nFrom;To;Zone 1;Zone 2\n30,1;70;3,00;4,00\n',
    );
    expect(card).toEqual({
      currency: 'EUR',
      zones: ['1', '2'],
      rows: [
        ['0.5 kg', '20.00', '21.00'],
        ['30 kg', '1090.00', '95.00'],
      ],
      warnings: ['file: left out 3 rows of prices for documents or for each extra unit: 4, 5, 12.'],
    });
  });

  it('is laid out as by Royal Mail: grams, then kilograms, and named zones', async () => {
    const card = await read(
      'Weight up to and including,Europe Zone 1,World Zone 1\n100g,95p,£7.20\nUp to 1.25kg,£9.10,N/A\n',
    );
    expect(card).toMatchObject({ currency: 'GBP', zones: ['Europe Zone 1', 'World Zone 1'] });
    expect(card.rows).toEqual([
      ['100 g', '0.95', '7.20'],
      ['1.25 kg', '9.10', null],
    ]);
  });

  it.each([
    ['bands', 'Weight (kg),A,G\n0-1,1.00,2.00\n1.01 – 2,3.00,4.00\n'],
    ['the heaviest first', 'Max kg,A,G\n2,3.00,4.00\n1,1.00,2.00\n'],
    ['a row for each zone', 'zone,max_weight_kg,price\nA,1,1.00\nG,1,2.00\nA,2,3.00\nG,2,4.00\n'],
    ['a table for each zone', 'kg,Zone A\n1,1.00\n2,3.00\n\nkg,Zone G\n1,2.00\n2,4.00\n'],
    ['numbered rows and remarks', ',kg,A,G,Notes\n0,1,1.00,2.00,small\n1,2,3.00,4.00,\n'],
  ])('may have %s', async (_how, content) => {
    expect(await read(content)).toMatchObject({
      zones: ['A', 'G'],
      rows: [
        ['1 kg', '1.00', '2.00'],
        ['2 kg', '3.00', '4.00'],
      ],
      warnings: [],
    });
  });

  it.each(['21-44,3', '30,0'])('doubts the price in %s, which would win every comparison', async (row) => {
    const { warnings } = await read(`kg,Zone 1\n1,10\n2,9.50\n20,50\n${row}\n`);
    expect(warnings).toEqual([expect.stringMatching(/by the kilogram.*Rows: 5\.$/)]);
  });

  it("takes neither a letter's prices nor a parcel's size for zones", async () => {
    expect((await read('Zones,102,103\nLetter,30,31\n1 Lbs.,41,42\n')).zones).toEqual(['102', '103']);
    expect(await read('Weight (kg),Max length (cm),Price\n1,35,4.19\n')).toMatchObject({
      zones: undefined,
      rows: [['1 kg', '4.19']],
    });
  });

  it('takes no row with a weight that it cannot read for a header', async () => {
    expect(await read('kg,Zone 1,Zone 2\n0.5,4,5\n1.0+,6,7\n2,8,9\n')).toMatchObject({
      zones: ['1', '2'],
      warnings: [expect.stringContaining('3 ("1.0+")')],
    });
  });

  it('may have a row for each country, and warns of a column of prices by the kilogram', async () => {
    expect(await read('Weight (kg),Country,Price,Per kg\n1,DE,4,0.5\n2,NL,9,1\n')).toMatchObject({
      zones: ['DE', 'NL'],
      warnings: ['file: left out 1 column of prices for each extra unit: "Per kg".'],
    });
  });

  it('may have one price for everywhere', async () => {
    expect(await read('Gewicht bis (kg);Preis (€)\n2;5,49\n')).toMatchObject({
      currency: 'EUR',
      zones: undefined,
      rows: [['2 kg', '5.49']],
    });
  });

  it('learns from a title which dollar it is in', async () => {
    expect((await read('All prices in CAD\nkg,Zone 1\n1,$5.00\n')).currency).toBe('CAD');
  });

  it('asks for a unit that it does not name', async () => {
    await expect(read('Weight,Zone 1\n1,5.00\n')).rejects.toThrow('"1" has no unit. Give --weight-unit');
    expect((await read('Weight,Zone 1\n1,5.00\n', { weightUnit: 'lb' })).rows).toEqual([['1 lb', '5.00']]);
  });

  it.each([
    ['Weight (lb),Zone 1\n4,1.00\n8,2.00\n1,3.00\n', 'row 4: 1 lb follows 8 lb'],
    ['kg,Zone 1\n1,1.00\n2,2.00\n\nkg,Zone 1\n1,5.00\n', 'each service a title above its table'],
    ['kg,Zone 1\n1,1.00\n1,2.00\n', 'row 3: 1 kg follows 1 kg'],
    ['Weight from (kg),Zone 1\n0,1.00\n2,2.00\n', 'the weight is a lower bound'],
    ['kg,Zone 1\n0,1.00\n2,2.00\n', 'is no upper limit'],
    ['kg,Zone 1\n1,1.00\n2,call us\n', 'row 3: the price "call us" is not a number'],
    ['kg,Zone 1\n1,-1.00\n', 'is negative'],
    ['kg;Zone 1\n1;1,250\n', 'is ambiguous. Give --decimal'],
    ['kg,Zone 1,Zone 2\n1,€1.00,£2.00\n', 'several currencies: EUR, GBP'],
    ['kg,Zone 1,Zone 1\n1,1.00,2.00\n', 'a zone of its own'],
    ['kg,Zone 1\n1,4,10\n', 'a zone of its own'],
    ['Zone,1 kg,2 kg\n1,1.00,2.00\n', 'transpose it'],
    ['kg,Price per kg\n30,1.00\n', 'prices for each kilogram or pound'],
    ['Rates per lb\nlb,Zone 1\n500,1.00\n', 'prices for each kilogram or pound'],
    ['Title,Artist\nHelp,The Beatles\n', 'does not look like a rate card'],
  ])('is refused as %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

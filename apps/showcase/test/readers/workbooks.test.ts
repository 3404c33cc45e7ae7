import { writeXlsx, type CellValue, type WriteSheet } from 'hucre';
import { describe, expect, it } from 'vitest';
import type { ReadOptions } from '../../src/readers/options.js';
import { numberReader } from '../../src/readers/table/numbers.js';
import { textOrSheet } from '../../src/readers/table/sheet-text.js';
import { readTable } from '../../src/readers/table/table.js';
import { cellWriter } from '../../src/readers/workbook/cell-text.js';
import { zip } from '../fitness/helpers.js';
import { patternsJson, readContent, scratchFile } from '../harness.js';
import { readSheet } from '../shipping/support.js';
import { number, row, xlsx } from './xlsx.js';

const FORMAT = {
  what: 'a price list',
  headers: { item: ['item'], price: ['price'] },
  required: [['item'], ['price']],
} as const;

const PRICES: CellValue[][] = [
  ['Item', 'Price'],
  ['Mug', 4],
];

const workbook = (...sheets: WriteSheet[]) => writeXlsx({ sheets });

const readPrices = (bytes: Uint8Array, more: Partial<ReadOptions> = {}) =>
  readContent(bytes, async (source, { warn }) => {
    const options = { warn, ...more };
    const table = await readTable(await textOrSheet(source, FORMAT, options), FORMAT, options);
    const numberOf = numberReader(table, { price: 'amount' }, options);
    return table.rows.map((each) => [each.cells.item, numberOf(each, 'price')]).toArray();
  });

describe('a cell', () => {
  it.each([
    [0.1 + 0.2, 'General', '0.3'],
    [5_512_345_678_901, 'General', '5512345678901'],
    [1234.567, '#,##0.00', '1234.567'],
    [1234.5, '0.00E+00', '1234.5'],
    [1.5, '# ?/?', '1.5'],
    [12.5, '#,##0.00\\ [$€-407];[Red]\\-#,##0.00', '12.5 €'],
    [12.5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', '$12.5'],
    [12.5, '[$GBP]\\ 0.00', 'GBP 12.5'],
    [250, '0" g"', '250 g'],
    [2.5, 'General" lb"', '2.5 lb'],
    [1500, '0.0," kg"', '1.5 kg'],
    [0.15, '0%', '15%'],
    [2134, '00000', '02134'],
    [21_341_234, '00000\\-0000', '02134-1234'],
    [true, 'General', 'true'],
  ])('holding %s in the format %s is %s', (value, format, text) => {
    expect(cellWriter(format, false)(value)).toBe(text);
  });

  it.each([
    ['2026-03-01T00:00:00', 'm/d/yyyy', '2026-03-01'],
    ['2026-03-01T00:00:00', '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', '2026-03-01'],
    ['2026-03-01T00:00:00', 'dd.mm.yy hh:mm', '2026-03-01 00:00:00'],
    ['2026-03-01T23:59:59.999', 'd-mmm', '2026-03-02'],
    ['2026-03-01T00:00:00', 'mmm-yy', '2026-03'],
    ['2026-03-01T20:15:00', 'h:mm AM/PM', '20:15'],
    ['1899-12-31T03:53:00', 'h:mm', '3:53'],
    ['1899-12-31T00:03:53', 'h:mm:ss', '0:03:53'],
    ['1899-12-31T01:03:53', 'mm:ss', '63:53'],
    ['1900-01-01T01:30:00', '[h]:mm', '25:30'],
  ])('holding the time %s in the format %s is %s', (time, format, text) => {
    expect(cellWriter(format, false)(new Date(`${time}Z`))).toBe(text);
  });

  it('counts a duration from the first day of a Mac workbook', () => {
    expect(cellWriter('mm:ss', true)(new Date('1904-01-01T00:03:53Z'))).toBe('3:53');
  });
});

describe('a workbook', () => {
  it('keeps its text whole, and its rows their numbers', async () => {
    const rows = [['Spring list'], [], ['Item', 'Price'], ['"Big"; a,b\tc\r\nd', 4], ['Lamp', 'dear']];
    await expect(readPrices(await workbook({ name: 'A', rows }))).rejects.toThrow(/row 5: Price "dear"/);
    const { result } = await readPrices(await workbook({ name: 'A', rows: rows.slice(0, -1) }));
    expect(result).toEqual([['"Big"; a,b\tc\nd', '4']]);
  });

  it('has no doubt about a number with three decimals, but has about the same as text', async () => {
    const priced = (price: CellValue) =>
      workbook({
        name: 'A',
        rows: [
          ['Item', 'Price'],
          ['Mug', price],
        ],
      });
    expect((await readPrices(await priced(1.234))).result).toEqual([['Mug', '1.234']]);
    await expect(readPrices(await priced('1.234'))).rejects.toThrow(/ambiguous/);
  });

  it('gives the one visible sheet that fits', async () => {
    const bytes = await workbook(
      { name: 'Notes', rows: [['Read me']] },
      {
        name: 'Old',
        rows: [
          ['Item', 'Price'],
          ['Mug', 3],
        ],
        hidden: true,
      },
      { name: 'Prices', rows: PRICES },
    );
    expect((await readPrices(bytes)).result).toEqual([['Mug', '4']]);
    expect((await readPrices(bytes, { sheet: 'old' })).result).toEqual([['Mug', '3']]);
  });

  it('asks which sheet, if several fit or none does', async () => {
    const twice = await workbook({ name: 'May', rows: PRICES }, { name: 'June', rows: PRICES });
    await expect(readPrices(twice)).rejects.toThrow(
      /2 sheets that look like a price list.*--sheet: "May", "June"/,
    );
    await expect(readPrices(twice, { sheet: 'July' })).rejects.toThrow(/no sheet "July".*"May", "June"/);
    const unfit = await workbook({ name: 'A', rows: [['a']] }, { name: 'B', rows: [['b']] });
    await expect(readPrices(unfit)).rejects.toThrow(/no sheet that looks like a price list/);
  });

  it('warns of a formula without a saved result', async () => {
    const cells = new Map([['1,1', { formula: '2*2' }]]);
    const { warnings } = await readPrices(
      await workbook({
        name: 'A',
        rows: [
          ['Item', 'Price'],
          ['Mug', null],
        ],
        cells,
      }),
    );
    expect(warnings).toEqual([expect.stringContaining('1 formula without a saved result')]);
  });

  it('gives a merged id to each of its rows, and a merged amount to the first', async () => {
    const rows = [
      ['Order', 'kg', 'Order value'],
      [1001, 1, 50],
      [null, 3, null],
      [1002, 2, 20],
    ];
    const merges = [0, 2].map((column) => ({ startRow: 1, endRow: 2, startCol: column, endCol: column }));
    expect(await readSheet(await workbook({ name: 'A', rows, merges }))).toMatchObject({
      orders: [{ id: '1001', weightKg: '4', value: '50' }, { id: '1002' }],
      warnings: [],
    });
  });

  it.each([576_461_413_038_785_000, 9.4001e21])(
    'refuses the id %d, whose last digits are lost',
    async (id) => {
      const rows = [
        ['Order', 'kg'],
        [id, 1],
      ];
      await expect(readSheet(await workbook({ name: 'A', rows }))).rejects.toThrow('has lost digits');
    },
  );

  const BOOK = { name: 'xl/workbook.xml', content: '<workbook/>' };
  const oneSheet = (rows: string, entry = {}) => xlsx([{ name: 'A', rows, entry }]);

  it.each([
    [/no \.xlsx workbook/, zip({ name: 'content.xml', content: '<a/>' })],
    [/workbook that is damaged/, zip(BOOK)],
    [/checksum is wrong/, zip({ ...BOOK, checksum: 1 })],
    [/cut short/, zip(BOOK).subarray(0, 60)],
    [/limit of 200 MB unzipped/, oneSheet(row(number(1)).repeat(200_000), { size: 300 * 1024 * 1024 })],
    [/limit of 5 million cells/, oneSheet(row(number(1).repeat(1000)).repeat(5001))],
    [/limit of 20 million cells/, oneSheet(row(number(1, 'r="XFD1"'), number(1, 'r="A1048576"')))],
    [/\.xls workbook, or one locked/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ])('is refused: %s', async (error, bytes) => {
    await expect(readPrices(bytes)).rejects.toThrow(error);
  });

  it('is read by every command, which names the sheet', async () => {
    const file = scratchFile(
      'all.xlsx',
      await workbook(
        {
          name: 'Songs',
          rows: [
            ['Title', 'Artist'],
            [1979, 'Pumpkin Field'],
          ],
        },
        {
          name: 'Orders',
          rows: [
            ['Order ID', 'Weight (kg)'],
            ['A-1', 1.125],
          ],
        },
        {
          name: 'Steps',
          rows: [
            ['Date', 'Steps'],
            [new Date('2026-03-01'), 8432],
          ],
        },
      ),
    );
    const [playlist, shipping, fitness] = await Promise.all(
      ['playlist', 'shipping', 'fitness'].map((command) => patternsJson([command, file])),
    );
    expect(playlist).toMatchObject({ tracks: [{ title: '1979' }], reading: [{ sheet: 'Songs' }] });
    expect(shipping).toMatchObject({ orders: [{ id: 'A-1' }], reading: [{ sheet: 'Orders' }] });
    expect(fitness).toMatchObject({
      days: [{ date: '2026-03-01', steps: 8432 }],
      reading: [{ sheet: 'Steps' }],
    });
  });
});

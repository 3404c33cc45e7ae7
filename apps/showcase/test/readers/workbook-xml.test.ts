import { describe, expect, it } from 'vitest';
import { readWorkbook } from '../../src/readers/workbook/read-workbook.js';
import { patternsJson, readContent, scratchFile } from '../harness.js';
import { number, row, text, xlsx } from './xlsx.js';

const PRICES = { name: 'Prices', rows: row(text('Item'), text('Price')) + row(text('Mug'), number(4)) };
const PRICES_CSV = '"Item","Price"\n"Mug","4"\n';
const FAR_APART = row(number(1, 'r="XFD1"'), number(1, 'r="A1048576"'));
const RECALCULATE = { book: '<calcPr fullCalcOnLoad="1"/>' };

async function read(bytes: Buffer, sheet?: string) {
  const { result, warnings } = await readContent(bytes, async (source, { warn }) => {
    const fits = ({ preview }: { preview: string }) => preview.includes('Price');
    const sheetText = await readWorkbook(source, { what: 'a price list', fits }, { warn, sheet });
    return { ...sheetText, csv: (await sheetText.chunks.toArray()).join('') };
  });
  return { ...result, warnings };
}

const csvOf = async (rows: string, more = {}) => (await read(xlsx([{ name: 'A', rows }], more))).csv;

describe("a sheet's text", () => {
  it('has each cell at its own row and column, in whatever order they come', async () => {
    const rows = `<row r="4">${number(3, 'r="C4"')}${number(4)}</row><row r="2"><c/>${number(1)}</row>${row(number(2))}`;
    expect(await csvOf(rows)).toBe(',,,\n,"1",,\n"2",,,\n,,"3","4"\n');
  });

  it('ends at the last cell that holds anything', async () => {
    expect(await csvOf(PRICES.rows + row('<c r="XFD1048576" s="1"/>'))).toBe(PRICES_CSV);
  });

  it('joins the runs of a string, less the phonetic ones', async () => {
    const runs =
      '<r><rPr><b/></rPr><t>東</t></r><r><t>京_x0021_</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>';
    const rows = row(number(1, 't="s"'), `<c t="inlineStr"><is>${runs}</is></c>`);
    expect(await csvOf(rows, { strings: `<si/><si>${runs}</si>` })).toBe('"東京!","東京!"\n');
  });

  it('shows truth values, errors and the results of formulas', async () => {
    const rows = row(number(1, 't="b"'), '<c t="e"><v>#N/A</v></c>', '<c t="str"><f>A1</f><v>007</v></c>');
    expect(await csvOf(rows)).toBe('"true","#N/A","007"\n');
  });

  it.each([
    [7, 12.5, '$12.5'],
    [9, 0.15, '15%'],
    [14, 46_082, '2026-03-01'],
    [31, 46_082, '2026-03-01'],
    [45, 233 / 86_400, '3:53'],
    [164, 2, '2 kg'],
  ])('shows the format with the id %d', async (id, value, shown) => {
    const styles =
      '<numFmts><numFmt numFmtId="164" formatCode="0&quot; kg&quot;"/></numFmts>' +
      `<cellStyleXfs><xf numFmtId="10"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>`;
    expect(await csvOf(row(number(value, 's="1"')), { styles })).toBe(`"${shown}"\n`);
  });

  it("counts a Mac workbook's dates from 1904", async () => {
    const more = { book: '<workbookPr date1904="true"/>', styles: '<cellXfs><xf numFmtId="14"/></cellXfs>' };
    expect(await csvOf(row(number(1, 's="0"')), more)).toBe('"1904-01-02"\n');
  });

  it('knows which of its texts are numbers', async () => {
    const { exactNumbers } = await read(xlsx([{ name: 'A', rows: row(number(1.234), text('2.345')) }]));
    expect(['1.234', '2.345', '1.234 kg'].map((cell) => exactNumbers?.has(cell))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('knows what a merged cell shows, even where merges overlap or pass the end', async () => {
    const after = `<mergeCells>${'<mergeCell ref="A2:B1048576"/>'.repeat(2)}<mergeCell ref="C1:C2"/></mergeCells>`;
    const { mergedAbove } = await read(
      xlsx([{ ...PRICES, rows: PRICES.rows + row('<c/>', number(5)), after }]),
    );
    expect([mergedAbove?.(2, 0), mergedAbove?.(3, 0), mergedAbove?.(2, 2)]).toEqual([
      undefined,
      'Mug',
      undefined,
    ]);
  });
});

it('says that a named sheet is empty', async () => {
  await expect(read(xlsx([{ name: 'A' }, PRICES]), 'A')).rejects.toThrow('the sheet "A" is empty');
});

it('names a number format that cannot be applied', async () => {
  const styles = `<numFmts><numFmt numFmtId="0" formatCode="0.${'0'.repeat(200)}%"/></numFmts>`;
  await expect(csvOf(row(number(1.5)), { styles })).rejects.toThrow('damaged (the number format "0.000');
});

describe('formulas that hold 0', () => {
  const formulas = (...results: number[]) => [
    { name: 'A', rows: row(number(0), ...results.map((result) => `<c><f>A1</f><v>${result}</v></c>`)) },
  ];

  it('have no result if all do, and the workbook asks to be recalculated', async () => {
    expect(await read(xlsx(formulas(0, 0), RECALCULATE))).toMatchObject({
      csv: '"0",,\n',
      warnings: [expect.stringContaining('2 formulas without a saved result')],
    });
  });

  it('are 0 otherwise', async () => {
    expect(await read(xlsx(formulas(0, 5), RECALCULATE))).toMatchObject({
      csv: '"0","0","5"\n',
      warnings: [],
    });
    expect(await read(xlsx(formulas(0, 0)))).toMatchObject({ csv: '"0","0","0"\n', warnings: [] });
  });
});

describe('a sheet that is not wanted', () => {
  it.each([
    ['a chart', { type: 'chartsheet' }],
    ['of cells that lie far apart', { rows: FAR_APART }],
    ['over the size limit', { rows: row(number(1)).repeat(200_000), entry: { size: 300 * 1024 * 1024 } }],
  ])('may be %s', async (_, other) => {
    expect((await read(xlsx([{ name: 'Other', ...other }, PRICES]))).csv).toBe(PRICES_CSV);
  });

  it('is not even opened if another is named', async () => {
    const bytes = xlsx([{ name: 'Broken', rows: '<row>' }, PRICES]);
    await expect(read(bytes)).rejects.toThrow('Broken.xml, line 1: the XML is malformed');
    expect((await read(bytes, 'prices')).csv).toBe(PRICES_CSV);
  });
});

describe('a small file that would fill the memory', () => {
  const copies = (count: number) =>
    Array.from({ length: count }, (_, at) => ({ name: `S${at}`, sameAs: 'A' }));
  const LONG = { strings: `<si><t>${'x'.repeat(200_000)}</t></si>` };
  const SHARED = row(number(0, 't="s"'));

  it.each([
    [/41 sheets that look like/, xlsx([{ name: 'A', rows: PRICES.rows + FAR_APART }, ...copies(40)])],
    [/too many sheets to search.*--sheet/, xlsx([{ name: 'A', rows: SHARED }, ...copies(1100)], LONG)],
    [/limit of 100,000 parts/, xlsx([{ name: 'A' }, ...copies(100_000)])],
    [/limit of 200 MB of text/, xlsx([{ name: 'A', rows: SHARED.repeat(1100) }], LONG)],
    [/limit of 1 MB/, xlsx([{ name: 'A', rows: row(text('x'.repeat(2_000_000))) }])],
    [
      /limit of 1 MB in a cell/,
      xlsx([PRICES], { strings: `<si>${'<r><t>four</t></r>'.repeat(300_000)}</si>` }),
    ],
    [/outside its sheet/, xlsx([{ name: 'A', rows: row(number(1, 'r="A4294967297"')) }])],
    [
      /limit of 1,000 characters in a number format/,
      xlsx([{ name: 'A', rows: row(number(1)) }], {
        styles: `<numFmts><numFmt numFmtId="0" formatCode="${'0'.repeat(1001)}"/></numFmts>`,
      }),
    ],
  ])('is refused: %s', async (error, bytes) => {
    await expect(read(bytes)).rejects.toThrow(error);
  });

  it('is read in a small heap, if it is within the limits', async () => {
    const rows = row(text('Title')) + row(number(999_999, 't="s"'));
    const strings = `${'<si><t>Some other song</t></si>'.repeat(999_999)}<si><t>Rain</t></si>`;
    const file = scratchFile('strings.xlsx', xlsx([{ name: 'A', rows }], { strings }));
    const env = { NODE_OPTIONS: '--max-old-space-size=32' };
    expect((await patternsJson(['playlist', file], { env })).tracks).toEqual([{ title: 'Rain' }]);
  });
});

import { writeXlsx } from 'hucre';
import { describe, expect, it } from 'vitest';
import { readZoneChart } from '../../src/readers/cards/read-zone-chart.js';
import { allWithChart, withChart } from '../../src/scenarios/shipping/cards/with-chart.js';
import { ZoneChart } from '../../src/scenarios/shipping/cards/zone-chart.js';
import { readContent } from '../harness.js';

/** The zones of addresses such as "US 02138". */
async function zonesOf(content: string | Uint8Array, ...addresses: string[]) {
  const { result, warnings } = await readContent(content, readZoneChart);
  const chart = new ZoneChart(result.services[0]!.entries);
  const zones = addresses.map((address) =>
    chart.zoneOf({ country: address.slice(0, 2), postcode: address.slice(3) }),
  );
  return { zones, warnings };
}

describe('a zone chart', () => {
  it('takes the longest match, then the narrowest range, then the country', async () => {
    const chart =
      'Country,Postcode,Zone\nUS,,9\nUS,100-199,2\nUS,120-129,3\nUS,12207,4\nUS,150,-\nGermany,,5\n';
    expect(
      await zonesOf(chart, 'US 10001', 'US 12208', 'US 12207-1100', 'US 15001', 'US 90210', 'DE 10115', 'FR'),
    ).toEqual({
      zones: ['2', '3', '4', undefined, '9', '5', undefined],
      warnings: [],
    });
  });

  it('has lists side by side, as from USPS, whose ZIP codes are not those of Berlin', async () => {
    const chart = 'Origin 021\nZIP Code,Zone,ZIP Code,Zone\n005,2*,100---119,3+\n006---009,7,,\n';
    expect(await zonesOf(chart, 'US 00501', 'US 00901', 'US 10115', 'DE 10115')).toEqual({
      zones: ['2', '7', '3', undefined],
      warnings: [],
    });
  });

  it('has names with codes, and a country in two zones, as from DHL', async () => {
    const chart =
      'Countries & Territories,Zone\n"Korea, Rep. Of (KR)",4\nChina (CN) *1,5\nChina (CN) *2,6\nAtlantis,1\n';
    expect(await zonesOf(chart, 'KR', 'CN')).toEqual({
      zones: ['4', undefined],
      warnings: [
        'file: left out 1 row without a known country or postcode: 5 ("Atlantis").',
        'file: these are in two zones, and get no price: CN.',
      ],
    });
  });

  it('has several countries in a cell, and codes of three letters', async () => {
    const chart = 'Zone,Countries\n1,"Germany, AT; FRA"\n2,CAN\n3,"Spain, Atlantis"\n4,"Taiwan, China"\n';
    expect(await zonesOf(chart, 'DE', 'AT', 'FR', 'CA', 'ES', 'TW', 'CN')).toEqual({
      zones: ['1', '1', '1', '2', undefined, '4', undefined],
      warnings: [expect.stringContaining('4 ("Spain, Atlantis")')],
    });
  });

  it('has a zone that is merged down its countries', async () => {
    const rows = [
      ['Zone', 'Country'],
      [1, 'Germany'],
      [null, 'Austria'],
      [null, 'Peru'],
    ];
    const merges = [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }];
    const chart = await writeXlsx({ sheets: [{ name: 'Zones', rows, merges }] });
    expect((await zonesOf(chart, 'DE', 'AT', 'PE')).zones).toEqual(['1', '1', undefined]);
  });

  it("does not give a state's zone to its whole country", async () => {
    await expect(zonesOf('Country,State,Zone\nUS,AK,8\n')).rejects.toThrow(
      'row 2: "AK" is only part of a country',
    );
    expect((await zonesOf('ZIP,State,Zone\n995,AK,8\n', 'US 99501')).zones).toEqual(['8']);
    expect((await zonesOf('Region,Country,Zone\nEurope,DE,1\n', 'DE')).zones).toEqual(['1']);
  });

  it('knows British areas and districts apart', async () => {
    const chart = 'Postcode,Zone\nB,1\n"PA2, EC1",2\nPA20-49,3\nPH4-PH44,4\n';
    const { zones } = await zonesOf(
      chart,
      'GB B1 1AA',
      'GB BT1 1AA',
      'GB PA2 0AA',
      'GB pa209aa',
      'GB PH10 6AA',
      'GB EC1A 1BB',
    );
    expect(zones).toEqual(['1', undefined, '2', '3', '4', '2']);
  });

  it.each([
    ['ZIP,Zone\n21,1\n100-149,2\n213,3\n', 'US 02138', '21 as 021'],
    ['From ZIP,To ZIP,Zone\n500,2999,1\n10000,14999,2\n21000,21999,3\n', 'US 02138', '2999 as 02999'],
    ['PLZ;Zone\n1067;1\n10115;2\n', 'DE 01067', '1067 as 01067'],
    ['Country,Postcode,Zone\nFR,6,1\nFR,13,2\nFR,75,2\n', 'FR 06000', '6 as 06'],
    ['Country,Postcode,Zone\nAU,800,1\nAU,2000,2\n', 'AU 0800', '800 as 0800'],
  ])('gets back the zeros that a spreadsheet took from %j', async (chart, address, said) => {
    expect(await zonesOf(chart, address)).toEqual({
      zones: ['1'],
      warnings: [expect.stringContaining(said)],
    });
  });

  it.each([
    ['Country,Postcode,Zone\nAT,1,1\nAT,67,2\nAT,68,2\n', 'AT 1010'],
    ['PLZ,Zone\n0,2\n1,1\n25,2\n26,2\n27,2\n', 'DE 10115'],
    ['Ship from country,Ship to country,Zone\nDE,NL,1\n', 'NL'],
  ])('%j has %s in zone 1', async (chart, address) => {
    expect(await zonesOf(chart, address)).toEqual({ zones: ['1'], warnings: [] });
  });

  it('tells a postcode with a hyphen from a range', async () => {
    const { zones } = await zonesOf('Postal code,Zone\n00-950,1\n30-39,2\n', 'PL 00-950', 'PL 31-001');
    expect(zones).toEqual(['1', '2']);
  });

  it.each([
    ['ZIP,Zone\n149-100,2\n', 'row 2: "149-100" is no range'],
    ['ZIP,Zone\n100-14999,2\n', 'is no range'],
    ['Weight,Zone 1\n1,2.00\n', 'does not look like a zone chart'],
  ])('is refused as %j', async (chart, message) => {
    await expect(zonesOf(chart)).rejects.toThrow(message);
  });
});

describe('a chart with a column for each service', () => {
  const UPS =
    'ZONE CHART\nDest. ZIP,Ground,2nd Day Air,Saver\n004-005,008,208,208\n967-968,[2],[2],-\n' +
    '"[2] For Hawaii, these codes are zone 44:"\n96701,96706,96707,96709\n';

  async function attach(name: string, zones: string[]) {
    const { result } = await readContent(UPS, readZoneChart);
    return withChart({ name, card: { zones, rows: [] } }, result, () => undefined).card.chart;
  }

  it('gives a card the column that has its zones, and takes no footnote for a zone', async () => {
    expect(await attach('ups', ['7', '8'])).toEqual([
      { zone: '008', country: 'US', postcodes: ['004-005'] },
      { zone: null, country: 'US', postcodes: ['967-968'] },
    ]);
  });

  it("goes by the card's name where several have them", async () => {
    await expect(attach('ups', ['208'])).rejects.toThrow('several columns that fit');
    expect((await attach('ups-saver', ['208']))?.[0]?.zone).toBe('208');
  });

  it('is refused for a card with other zones', async () => {
    await expect(attach('dhl', ['A'])).rejects.toThrow('file has no zone of the card "dhl"');
  });
});

describe('a chart with more than zones', () => {
  it.each([
    'ZipCode,DAS,Zone from Origin Zipcode: 12345,TNT from Hub,Population\n02138,NO,2,3,36000\n',
    'ZIP,Transit days,Zone,Time zone\n02138,3,2,5\n',
    'ZIP,Days in transit,Ground\n02138,3,2\n',
  ])('takes the zone from %j', async (chart) => {
    const { result } = await readContent(chart, readZoneChart);
    expect(result.services.map(({ entries }) => entries)).toEqual([
      [{ zone: '2', country: 'US', postcodes: ['02138'] }],
    ]);
  });

  it('takes a From that never changes for the origin, and not for the start of a range', async () => {
    const chart = 'from_zip3,to_zip3,zone\n070,100,2\n070,606,5\n070,021,3\n';
    expect((await zonesOf(chart, 'US 10001', 'US 02138', 'US 30301')).zones).toEqual(['2', '3', undefined]);
  });

  it('is read within a range, and suggests one where it is refused', async () => {
    const sheet = 'ZIP,Zone\n021,2\n\nZIP,Zone\n149-100,3\n';
    await expect(zonesOf(sheet)).rejects.toThrow('--card-range A2:C5');
    const { result } = await readContent(sheet, (source, { warn }) =>
      readZoneChart(source, { warn, range: 'A1:B2' }),
    );
    expect(result.services[0]!.entries).toEqual([{ zone: '2', country: 'US', postcodes: ['021'] }]);
  });

  it('gives each service of a sheet its own column, and leaves out one that has none', async () => {
    const { result } = await readContent(
      'ZIP,Ground,Air,Air Saver\n021,2,102,102\n100,3,102,-\n',
      readZoneChart,
    );
    const cards = Object.entries({
      'ups Ground': ['2', '3'],
      'ups Air Saver': ['102'],
      'ups World': ['81'],
    }).map(([name, zones]) => ({ name, card: { zones, rows: [] } }));
    const warnings: string[] = [];
    const charted = allWithChart(cards, result, (warning) => warnings.push(warning));
    expect(charted.map(({ name, card }) => [name, card.chart?.map(({ zone }) => zone)])).toEqual([
      ['ups Ground', ['2', '3']],
      ['ups Air Saver', ['102', null]],
    ]);
    expect(warnings).toEqual(['Left out "ups World": no one column of file has its zones.']);
  });
});

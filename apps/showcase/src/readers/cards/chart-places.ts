import { quoted } from '../../scenarios/wording.js';
import { warnLeftOut, type ReadOptions } from '../options.js';
import { countryIn } from '../orders/country-cells.js';
import { isBlank } from '../table/blank.js';
import { listsUnder, type ChartList } from './chart-layout.js';
import { spansIn, type Span } from './chart-postcodes.js';
import { layoutFault, type Grid, type GridRow } from './grid.js';

/** In UPS's footnotes, postcodes stand in the zones' columns. */
const POSTCODE_FOR_ZONE = /^\d{4,}$/;
/** As carriers name them, which is no list of two countries. */
const PART_OF_CHINA = /^(Hong Kong|Maca[ou]|Taiwan), China$/i;
const FOOTNOTE_FOR_ZONE = /^\[\d+\]$/;

/** A country, or some postcodes, and its zone for each service. */
export interface Place {
  readonly number: number;
  readonly country: string | undefined;
  /** None for a whole country. */
  readonly spans: readonly Span[];
  /** Whether the span has a column for each end, so that a spreadsheet took each for a number. */
  readonly isSplit: boolean;
  /** By the service's header. Null where it does not deliver. */
  readonly zones: ReadonlyMap<string, string | null>;
}

export interface Places {
  readonly places: readonly Place[];
  /** The header behind each field. */
  readonly columns: Readonly<Record<string, string>>;
}

/** The places under a chart's header rows. Warns of the rows that have a zone and no place. */
export function placesOf(grid: Grid, { warn }: ReadOptions): Places {
  const places: Place[] = [];
  const unknown = new Set<string>();
  let header: readonly string[] = [];
  let lists: ChartList[] = [];
  let columns: Places['columns'] | undefined;

  for (const row of grid.rows) {
    const found = lists.map((list) => placesIn(grid, row, list, header));
    const announced = found.flat().length > 0 ? [] : listsUnder(row.cells);
    if (announced.length > 0) {
      header = row.cells;
      lists = announced;
      continue;
    }
    for (const [index, list] of lists.entries()) {
      const inList = found[index] ?? [];
      const label = [list.country, list.postcode]
        .map((at) => cellAt(row, at))
        .join(' ')
        .trim();
      if (inList.length > 0) {
        for (const place of inList) places.push(place);
        columns ??= columnsOf(list, header);
      } else if (places.length > 0 && list.zones.some((at) => cellAt(row, at) !== '')) {
        unknown.add(`${row.number} (${quoted(label)})`);
      }
    }
  }
  warnLeftOut(warn, grid.text.name, [...unknown], 'without a known country or postcode');
  return { places, columns: columns ?? {} };
}

function placesIn(grid: Grid, row: GridRow, list: ChartList, header: readonly string[]): Place[] {
  const cells = list.zones.map((index) => [header[index] ?? '', cellAt(row, index)] as const);
  if (cells.some(([, zone]) => POSTCODE_FOR_ZONE.test(zone))) return [];

  const ends = [list.postcode, list.lastPostcode].map((at) => cellAt(row, at)).filter((end) => !isBlank(end));
  const spans = ends.length > 0 ? spansIn(ends.join('-')) : [];
  const named = cellAt(row, list.country);
  if (!spans || (named === '' && spans.length === 0)) return [];
  const countries = named === '' ? [impliedCountry(list, header)] : countriesIn(named);

  const region = cellAt(row, list.region);
  if (countries.length > 0 && spans.length === 0 && !isBlank(region)) {
    throw layoutFault(grid, row, `${quoted(region)} is only part of a country. Give its postcodes`);
  }
  const zones = new Map(cells.map(([service, zone]) => [service, zoneIn(zone)]));
  return countries.map((country) => ({
    number: row.number,
    country,
    spans,
    isSplit: ends.length > 1,
    zones,
  }));
}

/** ZIP codes are the United States', so that Berlin's 10115 is not taken for New York's. */
function impliedCountry(
  { country, postcode = -1 }: ChartList,
  header: readonly string[],
): string | undefined {
  const label = header[postcode] ?? '';
  return country === undefined && /zip/i.test(label) && !/post/i.test(label) ? 'US' : undefined;
}

/** One country, which DHL writes as "Korea, Rep. Of (KR)", or a list. None, unless all of them are known. */
function countriesIn(cell: string): string[] {
  const whole = countryIn(cell) ?? countryIn(cell.replace(PART_OF_CHINA, '$1'));
  if (whole) return [whole];
  const listed = cell
    .split(/ ?[,;] ?/)
    .filter(Boolean)
    .map(countryIn);
  if (listed.every((code) => code !== undefined)) return listed;
  const coded = countryIn(/\(([A-Z]{2})\)$/.exec(cell)?.[1] ?? '');
  return coded ? [coded] : [];
}

/** USPS marks some zones with a plus. */
function zoneIn(cell: string): string | null {
  return isBlank(cell) || FOOTNOTE_FOR_ZONE.test(cell) ? null : cell.replace(/(?<=\d)\+$/, '');
}

function cellAt({ cells }: GridRow, index = -1): string {
  return cells[index] ?? '';
}

function columnsOf({ country, postcode, zones }: ChartList, header: readonly string[]): Places['columns'] {
  return {
    ...(country !== undefined && { country: header[country] ?? '' }),
    ...(postcode !== undefined && { postcode: header[postcode] ?? '' }),
    zone: zones.map((index) => header[index]).join(', '),
  };
}

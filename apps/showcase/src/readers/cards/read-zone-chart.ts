import { seq } from '@patterns/iterator';
import type { Warn } from '../../scenarios/reading/notice.js';
import { zoneKey } from '../../scenarios/shipping/cards/card.js';
import { rangeOf } from '../../scenarios/shipping/cards/postcodes.js';
import type { ChartFile } from '../../scenarios/shipping/cards/with-chart.js';
import type { ChartEntry } from '../../scenarios/shipping/cards/zone-chart.js';
import { quoted, someOf } from '../../scenarios/wording.js';
import type { Source } from '../source.js';
import type { TableFormat } from '../table/format.js';
import { readingOf } from '../text/text.js';
import { placesOf, type Place } from './chart-places.js';
import { lostZeros, spanText, type Span } from './chart-postcodes.js';
import { readGrid, layoutFault, type Grid, type GridOptions } from './grid.js';

const CHART_SHEET: TableFormat<'place'> = {
  what: 'a zone chart',
  headers: { place: [/zip|post(al)?code|prefix|plz|countr(y|ies)/] },
  required: [['place']],
};

/** Postcodes of Poland, Japan, Portugal, Brazil and the US. */
const HYPHENATED = /^(\d{2}-\d{3}|\d{3}-\d{4}|\d{4,5}-\d{3}|\d{5}-\d{4})$/;

/** One country, postcode or range, and its zone. */
interface Line {
  readonly country: string | undefined;
  readonly postcode: string | undefined;
  readonly zone: string | null;
}

/** A carrier's chart of postcodes, their prefixes, ranges of either, or countries, and their zones. */
export async function readZoneChart(source: Source, options: GridOptions): Promise<ChartFile> {
  const { warn } = options;
  const grid = await readGrid(source, CHART_SHEET, options);
  const { name } = grid.text;
  const { places: written, columns } = placesOf(grid, options);
  if (written.length === 0) {
    const needs = 'It needs a column "Postcode", "ZIP" or "Country", and one "Zone"';
    throw layoutFault(grid, undefined, `does not look like a zone chart.\n${needs}`);
  }

  const places = withZeros(name, withoutOrigin(written), warn);
  const headers = new Set(places.flatMap(({ zones }) => [...zones.keys()]));
  const services = [...headers].map((header) => {
    const lines = places.flatMap((place) => linesOf(grid, place, header));
    return { header, entries: entriesOf(withoutConflicts(name, lines, warn)) };
  });

  const isOfZips = columns.country === undefined && places.every(({ country }) => country === 'US');
  options.onRead?.({ ...readingOf(grid.text, `a zone chart${isOfZips ? ' for the US' : ''}`), columns });
  return { name, services };
}

/** "From" and "To" are no range where all the rows begin alike: that is where the parcels come from. */
function withoutOrigin(places: readonly Place[]): readonly Place[] {
  const origin = places[0]?.spans[0]?.[0];
  const isOrigin =
    places.length > 1 && places.every(({ isSplit, spans }) => isSplit && spans[0]?.[0] === origin);
  if (!isOrigin) return places;
  return places.map((place) => ({
    ...place,
    isSplit: false,
    spans: place.spans.map(([, last = '']) => [last]),
  }));
}

function withZeros(file: string, places: readonly Place[], warn: Warn): Place[] {
  const restored: string[] = [];
  const mended = [...seq(places).groupBy(({ country }) => country)].flatMap(([country, inCountry]) => {
    // A range in one cell is text to a spreadsheet, and keeps its zeros.
    const numbersOf = ({ spans, isSplit }: Place): string[] =>
      spans.flatMap(([first, last]) => (last === undefined ? [first] : isSplit ? [first, last] : []));
    if (inCountry.flatMap(numbersOf).some((code) => /^0\d/.test(code))) return inCountry;

    const codes = inCountry.flatMap(({ spans }) => spans.flat()).filter((code) => code !== undefined);
    const right = lostZeros(codes, country);
    return inCountry.map((place) => {
      const lost = numbersOf(place).filter((code) => right.has(code));
      for (const code of lost) restored.push(`${code} as ${right.get(code) ?? ''}`);
      const mend = (code: string): string => (lost.includes(code) && right.get(code)) || code;
      const spans = place.spans.map(([first, last]): Span =>
        last ? [mend(first), mend(last)] : [mend(first)],
      );
      return { ...place, spans };
    });
  });
  if (restored.length > 0)
    warn(`${file}: postcodes seem to have lost leading zeros. Read ${someOf(restored)}.`);
  return mended;
}

function linesOf(grid: Grid, place: Place, service: string): Line[] {
  const { country, spans, isSplit } = place;
  const zone = place.zones.get(service);
  if (zone === undefined) return [];
  if (spans.length === 0) return [{ country, postcode: undefined, zone }];

  return spans.map(([first, last]) => {
    const postcode = spanText(last ? [isSplit ? first.padStart(last.length, '0') : first, last] : [first]);
    const range = rangeOf(postcode);
    if (range ? range.first > range.last : last && first !== last && !HYPHENATED.test(`${first}-${last}`)) {
      throw layoutFault(
        grid,
        place,
        `${quoted(`${first}-${last ?? ''}`)} is no range. Give ends of one length, the lower first`,
      );
    }
    return { country, postcode, zone };
  });
}

/** DHL splits China between two zones by a footnote. No price is better than the wrong one. */
function withoutConflicts(file: string, lines: readonly Line[], warn: Warn): Line[] {
  const conflicts: string[] = [];
  const byPlace = seq(lines).groupBy(({ country, postcode }) => [country, postcode].join(' ').trim());
  const settled = [...byPlace].flatMap(([place, [first, ...repeats]]) => {
    if (!first) return [];
    if (repeats.every(({ zone }) => zoneKey(zone ?? '') === zoneKey(first.zone ?? ''))) return first;
    conflicts.push(place);
    return { ...first, zone: null };
  });
  if (conflicts.length > 0) warn(`${file}: these are in two zones, and get no price: ${someOf(conflicts)}.`);
  return settled;
}

function entriesOf(lines: readonly Line[]): ChartEntry[] {
  const alike = seq(lines).groupBy(({ country, postcode, zone }) =>
    JSON.stringify([country, zone, !postcode]),
  );
  return [...alike.values()].map((group) => {
    const { zone = null, country } = group[0] ?? {};
    const postcodes = group.flatMap(({ postcode }) => postcode ?? []);
    return { zone, country, postcodes: postcodes.length > 0 ? postcodes : undefined };
  });
}

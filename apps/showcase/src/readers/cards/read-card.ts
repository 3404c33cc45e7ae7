import Big from 'big.js';
import { parse } from 'node:path';
import type { Card, CardRow } from '../../scenarios/shipping/cards/card.js';
import type { NamedCard } from '../../scenarios/shipping/cards/with-chart.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import type { WeightUnit } from '../../scenarios/shipping/weight.js';
import { counted, someOf } from '../../scenarios/wording.js';
import type { Source } from '../source.js';
import type { TableFormat } from '../table/format.js';
import { readingOf } from '../text/text.js';
import { currencyReader } from './currency.js';
import { withNumbers, type Entry } from './entries.js';
import { findTables } from './find-tables.js';
import { checkCellCount, layoutFault, readGrid, type Grid, type GridOptions } from './grid.js';
import { EVERYWHERE, priceListsOf } from './price-lists.js';
import { servicesOf, titleOf, type Service } from './services.js';
import { forParcels, purposeOf } from './titles.js';
import { warnOfDoubtfulServices, warnOfLowPrices, warnOfOtherPrices } from './warnings.js';
import { isZonesLabel, saysZone, zonesNamed } from './zone-names.js';

const CARD_SHEET: TableFormat<'weight'> = {
  what: 'a rate card',
  headers: { weight: [/weight|gewicht|poids|peso|^(kgs?|lbs?|zones)$/] },
  required: [['weight']],
};

export interface CardOptions extends GridOptions {
  /** For a card that names none. */
  readonly weightUnit?: WeightUnit | undefined;
}

/**
 * A card for each service in a carrier's price list. It is named after its file, after its sheet if the user chose
 * one, and after its title if there are several.
 */
export async function readCards(source: Source, options: CardOptions): Promise<NamedCard[]> {
  const grid = await readGrid(source, CARD_SHEET, options);
  const { text } = grid;
  const found = findTables(grid);
  const tables = forParcels(found);
  if (tables.length === 0) {
    const isByUnit = found.some((table) => purposeOf(table, found) === 'each unit');
    const other = isByUnit ? 'each kilogram or pound' : 'documents or surcharges';
    throw layoutFault(
      grid,
      undefined,
      `has only prices for ${other}. A card needs the price of a whole parcel`,
    );
  }
  warnOfOtherPrices(grid, found, options.warn);

  const services = servicesOf(
    grid,
    withNumbers(grid, priceListsOf(grid, tables, options.weightUnit), options),
  );
  warnOfLowPrices(grid, services, options.warn);
  const currencyOf = currencyReader(grid, options.warn);
  const cards = services.map((service) => ({
    name: [
      parse(text.name).name,
      options.sheet && text.sheet,
      services.length > 1 && titleOf(service, services),
    ]
      .filter(Boolean)
      .join(' '),
    card: { currency: currencyOf(service), zones: zonesOf(grid, service), rows: rowsOf(grid, service) },
  }));
  warnOfDoubtfulServices(grid, cards, options.warn);

  const { weights } = tables[0] ?? {};
  const headers = new Set(
    tables.flatMap(({ header, columns }) => columns.map((at) => header.cells[at] ?? '')),
  );
  options.onRead?.({
    ...readingOf(text, describe(cards.map(({ card }) => card))),
    columns: { weight: weights?.label ?? String((weights?.first ?? 0) + 1), prices: someOf([...headers], 3) },
  });
  return cards;
}

/** A lone column of prices is for everywhere, unless the card calls it a zone. */
function zonesOf(grid: Grid, { zones, tables }: Service): string[] | undefined {
  const firsts = [...zones.values()].map(([first]) => first as Entry);
  const unzoned = firsts.find(({ zone }) => zone === EVERYWHERE);
  if (unzoned && firsts.length > 1) throw layoutFault(grid, unzoned, 'the price has no zone');

  const isUnderZones = tables.some(({ header, weights }) => isZonesLabel(header.cells[weights.first]));
  const isZone = ({ zone, header }: Entry): boolean =>
    zone !== EVERYWHERE && (isUnderZones || saysZone(header) || !zonesNamed(header).includes(zone));
  return firsts.length > 1 || firsts.some(isZone) ? firsts.map(({ zone }) => zone) : undefined;
}

function rowsOf({ text }: Grid, { zones }: Service): CardRow[] {
  const rows = new Map<string, { upTo: string; prices: (Decimal | null)[] }>();
  for (const [column, entries] of [...zones.values()].entries()) {
    for (const { upTo, limitKg, price } of entries) {
      const row = rows.get(limitKg.toFixed()) ?? { upTo, prices: Array<null>(zones.size).fill(null) };
      row.prices[column] = price;
      rows.set(limitKg.toFixed(), row);
      checkCellCount(text, rows.size * zones.size);
    }
  }
  return [...rows].sort(([a], [b]) => Big(a).cmp(b)).map(([, row]) => row);
}

function describe(cards: readonly Card[]): string {
  const currencies = [...new Set(cards.flatMap(({ currency }) => currency ?? []))];
  const { rows = [] } = cards[0] ?? {};
  const extent =
    cards.length > 1
      ? `of ${counted(cards.length, 'service')}`
      : `from ${rows[0]?.upTo ?? ''} to ${rows.at(-1)?.upTo ?? ''}`;
  return `a rate card ${extent}${currencies.length > 0 ? `, in ${currencies.join(' and ')}` : ''}`;
}

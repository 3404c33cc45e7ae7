import { CARD_LIMIT } from '../../readers/cards/grid.js';
import { readCards, type CardOptions } from '../../readers/cards/read-card.js';
import { readZoneChart } from '../../readers/cards/read-zone-chart.js';
import { RATES_LIMIT, readRates } from '../../readers/rates.js';
import type { Source } from '../../readers/source.js';
import { allWithChart, withSurcharge, type NamedCard } from '../../scenarios/shipping/cards/with-chart.js';
import { withCards, type RatesFile } from '../../scenarios/shipping/rates/rates-file.js';
import { readFileArgument } from '../shell/input.js';
import type { CardFiles, SheetFile } from './card-options.js';
import { readOtherSheet } from './sheet-file.js';

export interface RatesOptions {
  readonly rates?: string;
  readonly card?: readonly CardFiles[];
}

/** What `--rates` and the cards come to together. */
export async function givenRates(
  { rates, card = [] }: RatesOptions,
  reading: CardOptions,
): Promise<RatesFile> {
  const own =
    rates === undefined
      ? undefined
      : await readFileArgument(rates, (source) => readRates(source, reading.warn), {
          limitFor: () => RATES_LIMIT,
        });

  const cards: NamedCard[] = [];
  for (const { prices, chart, surcharge } of card) {
    const services = await readSheet(prices, readCards, reading);
    const zones = chart && (await readSheet(chart, readZoneChart, reading));
    const charted = zones ? allWithChart(services, zones, reading.warn) : services;
    cards.push(...charted.map((service) => withSurcharge(service, surcharge)));
  }
  return withCards(own, cards);
}

export function ratesPaths({ rates, card = [] }: RatesOptions): string[] {
  return [rates, ...card.flatMap(({ prices, chart }) => [prices.file, chart?.file])].filter(
    (path) => path !== undefined,
  );
}

function readSheet<T>(
  { file, sheet, range }: SheetFile,
  read: (source: Source, options: CardOptions) => Promise<T>,
  reading: CardOptions,
): Promise<T> {
  return readOtherSheet(file, '--card-sheet', (source) => read(source, { ...reading, sheet, range }), {
    limitFor: () => CARD_LIMIT,
  });
}

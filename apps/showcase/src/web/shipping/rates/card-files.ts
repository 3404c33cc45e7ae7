import { computed, type Atom, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { UserError } from '../../../errors.js';
import { SURCHARGE } from '../../../scenarios/shipping/cards/card.js';
import {
  allWithChart,
  withSurcharge,
  type ChartFile,
  type NamedCard,
} from '../../../scenarios/shipping/cards/with-chart.js';
import { FileModel } from '../../files/file-model.js';
import { kept } from '../../kept/kept.js';

/** A sheet's first service, and any others. */
type CardSheet = NamedCard & { readonly more?: readonly NamedCard[] };

interface Charted {
  readonly cards: readonly NamedCard[];
  /** What is amiss between the cards and the chart. A chart that does not fit at all is left out. */
  readonly problems: readonly string[];
}

/** What `--card` and the options after it are to the command. */
export class CardFiles {
  readonly id: string;
  readonly prices: FileModel<CardSheet | undefined>;
  readonly chart: FileModel<ChartFile | undefined>;
  readonly surcharge: Atom<string | undefined>;
  readonly charted: Readable<Charted> = computed(() => {
    const sheet = this.prices.content.get();
    return sheet
      ? charted([sheet, ...(sheet.more ?? [])], this.chart.content.get())
      : { cards: [], problems: [] };
  });
  /** One for each service, once the prices are read. */
  readonly cards: Readable<readonly NamedCard[]> = computed(() =>
    this.charted.get().cards.map((card) => withSurcharge(card, this.surcharge.get())),
  );

  constructor(id: string) {
    this.id = id;
    this.prices = new FileModel<CardSheet | undefined>('card', undefined, undefined, `card.${id}`);
    this.chart = new FileModel<ChartFile | undefined>('card-zones', undefined, undefined, `card-zones.${id}`);
    this.surcharge = kept<string | undefined>(`card-surcharge.${id}`, z.string().regex(SURCHARGE), undefined);
  }

  async forget(): Promise<void> {
    this.surcharge.set(undefined);
    await Promise.all([this.prices.returnToSample(), this.chart.returnToSample()]);
  }
}

function charted(cards: readonly NamedCard[], chart: ChartFile | undefined): Charted {
  const problems: string[] = [];
  try {
    return {
      cards: chart ? allWithChart(cards, chart, (problem) => problems.push(problem)) : cards,
      problems,
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { cards, problems: [`${error.message} The chart is not used.`] };
  }
}

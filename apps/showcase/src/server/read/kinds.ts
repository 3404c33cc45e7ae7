import { CARD_LIMIT } from '../../readers/cards/grid.js';
import { readCards } from '../../readers/cards/read-card.js';
import { readZoneChart } from '../../readers/cards/read-zone-chart.js';
import { readDays } from '../../readers/fitness/read-days.js';
import { limitFor } from '../../readers/fitness/read-part.js';
import { DAYS_SHEET } from '../../readers/fitness/sheet/format.js';
import { TEXT_LIMIT, type Limit } from '../../readers/limits.js';
import { ORDERS_SHEET } from '../../readers/orders/format.js';
import { readOrders } from '../../readers/orders/read-orders.js';
import { readWeights, WEIGHTS_SHEET } from '../../readers/orders/read-weights.js';
import { readPlaylist } from '../../readers/playlist/read-playlist.js';
import { PLAYLIST_SHEET } from '../../readers/playlist/format.js';
import { RATES_LIMIT, readRates } from '../../readers/rates.js';
import type { Source } from '../../readers/source.js';
import type { Capacity } from './capacity.js';
import type { AnyReadOptions } from './options.js';

/** One kind of file that the page takes. */
export interface Kind {
  /** What `--column` can name in it. */
  readonly fields: readonly string[];
  readonly limitFor: (head: Buffer) => Limit;
  /** For a kind that is read as a list, and can be longer than the page holds. */
  readonly capacity?: Capacity;
  /** Resolves to plain JSON. */
  readonly read: (source: Source, options: AnyReadOptions) => Promise<unknown>;
}

export const KINDS: Readonly<Record<string, Kind>> = {
  playlist: {
    fields: Object.keys(PLAYLIST_SHEET.headers),
    limitFor: () => TEXT_LIMIT,
    capacity: { most: 500_000, noun: 'track', command: 'playlist' },
    read: readPlaylist,
  },
  orders: {
    fields: Object.keys(ORDERS_SHEET.headers),
    limitFor: () => TEXT_LIMIT,
    capacity: { most: 500_000, noun: 'order', command: 'shipping' },
    read: async (source, options) => (await readOrders(source, options)).orders.toArray(),
  },
  weights: {
    fields: Object.keys(WEIGHTS_SHEET.headers),
    limitFor: () => TEXT_LIMIT,
    read: async (source, options) => [...(await readWeights(source, options))],
  },
  rates: { fields: [], limitFor: () => RATES_LIMIT, read: (source, { warn }) => readRates(source, warn) },
  card: {
    fields: [],
    limitFor: () => CARD_LIMIT,
    async read(source, options) {
      const [first, ...more] = await readCards(source, options);
      return more.length > 0 ? { ...first, more } : first;
    },
  },
  'card-zones': { fields: [], limitFor: () => CARD_LIMIT, read: readZoneChart },
  days: {
    fields: Object.keys(DAYS_SHEET.headers),
    limitFor,
    async read(source, options) {
      const { days, person } = await readDays(source, options);
      return { days, person: options.person ?? person };
    },
  },
};

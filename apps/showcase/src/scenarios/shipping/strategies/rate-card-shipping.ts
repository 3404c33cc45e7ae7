import { isSkipped, skip, type Skipped } from '@patterns/strategy';
import Big from 'big.js';
import { limitInKg, zoneKey, type Card, type CardRow } from '../cards/card.js';
import { ZoneChart } from '../cards/zone-chart.js';
import type { Decimal } from '../money.js';
import type { Order } from '../order.js';
import { isLocated, zoneOf, type Zone } from '../rates/zones.js';
import { weighedPriceOf, type Price, type ShippingStrategy } from '../shipping-strategy.js';
import { kgOf } from '../weight.js';
import { NO_WEIGHT } from './weight-based-shipping.js';

interface Column {
  readonly index: number;
  /** As a reason names it: "zone 2". */
  readonly place: string;
}

/** A carrier's price list: the order's weight picks the row, and its destination the column. */
export class RateCardShipping implements ShippingStrategy {
  readonly #rows: readonly (CardRow & { readonly limitKg: Big })[];
  readonly #columns: ReadonlyMap<string, Column> | undefined;
  readonly #chart: ZoneChart | undefined;
  readonly #zones: readonly Zone[];
  readonly #surcharge: string | undefined;

  constructor(card: Card, zones: readonly Zone[] = []) {
    this.#rows = card.rows.map((row) => ({ ...row, limitKg: limitInKg(row) }));
    this.#columns =
      card.zones &&
      new Map(card.zones.map((zone, index) => [zoneKey(zone), { index, place: placeOf(zone) }]));
    this.#chart = card.chart && new ZoneChart(card.chart);
    this.#zones = zones;
    this.#surcharge = card.surcharge;
  }

  execute(order: Order): Price | Skipped {
    const kg = kgOf(order);
    if (!kg) return skip(NO_WEIGHT);

    const row = this.#rows.find(({ limitKg }) => kg.lte(limitKg));
    if (!row) return skip(`the order weighs over ${this.#rows.at(-1)?.upTo ?? '0 kg'}`);

    const column = this.#columnFor(order);
    if (isSkipped(column)) return column;

    const price = row.prices[column.index];
    const cell = `up to ${row.upTo} to ${column.place}`;
    if (!price) return skip(`the card has no price for ${cell}`);
    if (!this.#surcharge) return weighedPriceOf(order, price, cell);
    return weighedPriceOf(order, plus(price, this.#surcharge), `${cell}: ${price} plus ${this.#surcharge}`);
  }

  #columnFor({ destination }: Order): Column | Skipped {
    if (!this.#columns) return { index: 0, place: 'anywhere' };
    if (!isLocated(destination)) return skip('the order has no destination');

    const zone = this.#chart ? this.#chart.zoneOf(destination) : zoneOf(destination, this.#zones);
    if (zone === undefined) {
      return skip(this.#chart ? 'the zone chart has no zone for the destination' : 'the order has no zone');
    }
    return this.#columns.get(zoneKey(zone)) ?? skip(`the card has no prices for ${placeOf(zone)}`);
  }
}

function plus(price: Decimal, percentage: string): Big {
  return Big(percentage.replace('%', 'e-2')).plus(1).times(price);
}

function placeOf(zone: string): string {
  return /^(\d+|\p{L})$/u.test(zone) ? `zone ${zone}` : zone;
}

import { skip, type Skipped } from '@patterns/strategy';
import Big from 'big.js';
import type { Decimal } from '../money.js';
import type { Order } from '../order.js';
import { weighedPriceOf, type Price, type ShippingStrategy } from '../shipping-strategy.js';
import { kgOf } from '../weight.js';

export const NO_WEIGHT = 'the order has no weight';

export interface WeightRates {
  /** Lightest first. An order pays the price of the first tier that it fits. */
  readonly tiers?: readonly { readonly upToKg: Decimal; readonly price: Decimal }[] | undefined;
  /** For each kilogram; with tiers, for each one beyond the last, on top of its price. */
  readonly perKg?: Decimal | undefined;
}

/** A price by the kilogram, by weight tiers, or both. */
export class WeightBasedShipping implements ShippingStrategy {
  readonly #rates: WeightRates;
  readonly #perKg: Big;

  constructor(rates: WeightRates) {
    this.#rates = rates;
    this.#perKg = Big(rates.perKg ?? 0);
  }

  execute(order: Order): Price | Skipped {
    const { tiers = [], perKg } = this.#rates;
    const kg = kgOf(order);
    if (!kg) return skip(NO_WEIGHT);

    const tier = tiers.find(({ upToKg }) => kg.lte(upToKg));
    if (tier)
      return weighedPriceOf(order, tier.price, `${kg.toFixed()} kg, in the tier up to ${tier.upToKg} kg`);

    const last = tiers.at(-1);
    if (perKg === undefined) return skip(`the order weighs over ${last?.upToKg ?? 0} kg`);
    if (!last) return weighedPriceOf(order, kg.times(this.#perKg), `${kg.toFixed()} kg at ${perKg} a kg`);

    const extra = kg.minus(last.upToKg);
    const reason = `${last.price} plus ${extra.toFixed()} kg at ${perKg} a kg`;
    return weighedPriceOf(order, extra.times(this.#perKg).plus(last.price), reason);
  }
}

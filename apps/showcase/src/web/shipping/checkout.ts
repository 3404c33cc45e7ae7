import { computed, resource, type Atom, type Readable } from '@patterns/observer';
import type { RunOptions } from '@patterns/strategy';
import * as z from 'zod';
import type { Order } from '../../scenarios/shipping/order.js';
import { quoteOrder, type QuotedOrder } from '../../scenarios/shipping/quote.js';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { ShippingCostService } from '../../scenarios/shipping/shipping-cost-service.js';
import type { Quote, ShippingStrategies } from '../../scenarios/shipping/shipping-strategy.js';
import { NO_PRICE } from '../../scenarios/shipping/strategies/cheapest-shipping.js';
import type { FileModel } from '../files/file-model.js';
import { kept } from '../kept/kept.js';
import { lastValue } from './last-value.js';
import type { RatesModel } from './rates/rates-model.js';

export interface Priced {
  /** What the service answered, with the strategy that is set. */
  readonly answer: Quote;
  /** That, and what each of the others would have. */
  readonly quoted: QuotedOrder;
}

/** The textbook's client: one order, one service, and a strategy that the visitor swaps. */
export class Checkout {
  readonly index: Atom<number>;
  readonly picked = kept('shipping.strategy', z.string(), 'flat');
  /** Undefined where all the orders of a file were left out. */
  readonly order: Readable<Order | undefined>;
  /** The one picked, as long as the rates have it. */
  readonly strategy: Readable<string>;
  /** Undefined while the strategies are being asked: an answer to an earlier question is never shown. */
  readonly priced: Readable<Priced | undefined>;
  readonly #service = new ShippingCostService();

  constructor(orders: FileModel<readonly Order[]>, rates: RatesModel) {
    this.index = orders.work('place', z.int().nonnegative(), 0);
    this.order = computed(() => orders.content.get()[this.index.get()] ?? orders.content.get().at(-1));
    this.strategy = computed(
      () => rates.list.get().find(({ name }) => name === this.picked.get())?.name ?? CHEAPEST,
    );

    const question = computed(() => ({
      strategies: rates.strategies(),
      name: this.strategy.get(),
      order: this.order.get(),
    }));
    const pricing = resource(question, ({ strategies, name, order }, options) => {
      if (!order) return undefined;
      return name === CHEAPEST
        ? priceByCheapest(strategies, order, options)
        : this.#priceBy(name, strategies, order, options);
    });
    this.priced = computed(() => (pricing.get().status === 'loading' ? undefined : lastValue(pricing.get())));
  }

  /** The service takes the strategy's place among the others, so that each is asked once. */
  async #priceBy(
    name: string,
    strategies: ShippingStrategies,
    order: Order,
    options: RunOptions,
  ): Promise<Priced> {
    this.#service.setStrategy({ execute: (...call) => strategies.run(name, ...call) });
    const withService = strategies.with({ [name]: this.#service.calculateShippingCost.bind(this.#service) });
    const quoted = await quoteOrder(withService, order, options);
    return { quoted, answer: quoted.quotes[strategies.names.indexOf(name)] as Quote };
  }
}

async function priceByCheapest(
  strategies: ShippingStrategies,
  order: Order,
  options: RunOptions,
): Promise<Priced> {
  const quoted = await quoteOrder(strategies, order, options);
  const { chosen } = quoted;
  const answer: Quote = chosen
    ? { ...chosen, strategy: CHEAPEST, status: 'ok', reason: `${chosen.strategy} asks the least` }
    : { strategy: CHEAPEST, status: 'skipped', reason: NO_PRICE };
  return { quoted, answer };
}

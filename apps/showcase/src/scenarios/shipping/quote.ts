import { asyncSeq, type AsyncSeq } from '@patterns/iterator';
import { isSkipped, type RunOptions } from '@patterns/strategy';
import type { Decimal } from './money.js';
import type { Order } from './order.js';
import { ShippingCostService } from './shipping-cost-service.js';
import type { Price, Quote, ShippingStrategies } from './shipping-strategy.js';
import { CheapestShipping } from './strategies/cheapest-shipping.js';

const TIMEOUT_MS = 10_000;
const ORDERS_AT_ONCE = 8;

export interface QuotedOrder {
  readonly id: string;
  readonly currency: string;
  /** The cheapest quote, or the first of several such. Null if no strategy gave a price. */
  readonly chosen: { readonly strategy: string; readonly cost: Decimal; readonly estimated?: true } | null;
  /** One for each strategy, in their order. */
  readonly quotes: readonly Quote[];
}

export interface QuoteOptions extends RunOptions {
  /** No strategy is remote, so none needs a time limit. Having one ready takes a tenth of a run. */
  readonly isLocal?: boolean;
}

export interface BatchOptions extends QuoteOptions {
  readonly concurrency?: number;
}

/** The one way in which the command and the page price an order. */
export async function quoteOrder(
  strategies: ShippingStrategies,
  order: Order,
  options: QuoteOptions = {},
): Promise<QuotedOrder> {
  const cheapest = new CheapestShipping(strategies, options.isLocal ? Infinity : TIMEOUT_MS);
  const service = new ShippingCostService(cheapest);
  const choice = await service.calculateShippingCost(order, options);
  const chosen = isSkipped(choice) ? null : chosenOf(choice);
  return { id: order.id, currency: order.currency, chosen, quotes: choice.quotes };
}

/** Quotes the orders in their order, a few at once: a carrier is neither waited for one by one nor flooded. */
export function quoteOrders(
  strategies: ShippingStrategies,
  orders: Iterable<Order>,
  { concurrency = ORDERS_AT_ONCE, ...options }: BatchOptions = {},
): AsyncSeq<QuotedOrder> {
  // The caller's one signal serves all: on Node 20, a signal for each order weighs more than its quotes.
  return asyncSeq(orders).mapConcurrent((order) => quoteOrder(strategies, order, options), {
    concurrency,
  });
}

export function chosenOf({ strategy, cost, estimated }: Price & { strategy: string }): QuotedOrder['chosen'] {
  return estimated ? { strategy, cost, estimated } : { strategy, cost };
}

import type { RunOptions, Skipped, Strategy, StrategySet } from '@patterns/strategy';
import type Big from 'big.js';
import { roundMoney, type Decimal } from './money.js';
import type { Order } from './order.js';

/** The Strategy: one way to price an order's shipping, or to say why it does not apply. */
export interface ShippingStrategy<Answer extends Price | Skipped = Price | Skipped> {
  readonly execute: (order: Order, options: RunOptions) => Answer | Promise<Answer>;
}

export type ShippingStrategies = StrategySet<
  Record<string, Strategy<Order, ReturnType<ShippingStrategy['execute']>>>
>;

export interface Price {
  /** In the order's currency, and rounded to its digits. */
  readonly cost: Decimal;
  /** How the cost came about, such as "5 kg at 2.50 a kg". */
  readonly reason: string;
  /** Whether it rests on an assumed weight. */
  readonly estimated?: true | undefined;
}

/** What one strategy made of one order, and why. */
export type Quote = { readonly strategy: string } & (
  | ({ readonly status: 'ok' } & Price)
  | { readonly status: 'skipped' | 'failed' | 'timeout'; readonly reason: string }
);

/** Every cost is rounded here, and nowhere before. */
export function priceOf(order: Order, amount: Big | Decimal, reason: string): Price {
  return { cost: roundMoney(amount, order.currency), reason };
}

/** For a price that depends on the order's weight: it is an estimate if the weight is. */
export function weighedPriceOf(order: Order, amount: Big | Decimal, reason: string): Price {
  const price = priceOf(order, amount, reason);
  return order.weightIsEstimate ? { ...price, estimated: true } : price;
}

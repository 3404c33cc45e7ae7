import { seq, type Seq } from '@patterns/iterator';
import type { OrderSheet } from '../../readers/orders/read-orders.js';
import { Misses, type Miss } from '../../scenarios/shipping/misses.js';
import { quoteOrders, type BatchOptions, type QuotedOrder } from '../../scenarios/shipping/quote.js';
import { QuotedSheet } from '../../scenarios/shipping/quoted-sheet.js';
import type { ShippingStrategies } from '../../scenarios/shipping/shipping-strategy.js';
import { RunningTotals, type CurrencyTotals } from '../../scenarios/shipping/totals.js';
import { startProgress } from '../shell/progress.js';

export interface Quoting {
  readonly orders: Seq<QuotedOrder>;
  readonly count: number;
  readonly totals: readonly CurrencyTotals[];
  readonly misses: readonly Miss[];
}

/** Does all that can fail or take long, before anything is written. */
export async function quoteSheet(
  { orders, count }: OrderSheet,
  strategies: ShippingStrategies,
  options: BatchOptions,
): Promise<Quoting> {
  const sheet = new QuotedSheet();
  const totals = new RunningTotals();
  const misses = new Misses();
  using progress = startProgress('Quoting');
  await quoteOrders(strategies, orders, options).forEach((quoted, index) => {
    sheet.add(quoted);
    totals.add(quoted);
    misses.add(quoted.quotes);
    progress.update(index + 1, count);
  });
  return { orders: sheet.orders(), count, totals: totals.soFar(), misses: misses.soFar() };
}

/** For a pass that prints nothing. */
export function withProgress(label: string, { orders, count }: Quoting): Seq<QuotedOrder> {
  return seq(function* () {
    using progress = startProgress(label);
    let done = 0;
    for (const order of orders) {
      progress.update(++done, count);
      yield order;
    }
  });
}

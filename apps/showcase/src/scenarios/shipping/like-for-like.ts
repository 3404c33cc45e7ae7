import { counted } from '../wording.js';
import { amountOf, smallestCoins, withThousands, type Decimal } from './money.js';
import type { QuotedOrder } from './quote.js';
import type { CurrencyTotals, StrategyTotal } from './totals.js';

/** What two strategies ask for the orders that both price. */
export interface LikeForLike {
  readonly strategy: string;
  readonly cost: Decimal;
  readonly yardstick: StrategyTotal;
  readonly yardstickCost: Decimal;
  readonly orders: number;
}

/**
 * A strategy that leaves orders out only looks cheap. So each is held against a yardstick, the cheapest of those that
 * price the most orders. There is nothing to add for one that prices the same orders as that, or none of them.
 */
export function likeForLike(orders: Iterable<QuotedOrder>, totals: CurrencyTotals): LikeForLike[] {
  const { currency, strategies } = totals;
  const [yardstick] = strategies.toSorted(
    (a, b) => b.priced - a.priced || Number(smallestCoins(a.cost) - smallestCoins(b.cost)),
  );
  if (!yardstick || strategies.every(({ priced }) => priced === 0 || priced === totals.orders)) return [];

  const at = strategies.indexOf(yardstick);
  const sums = strategies.map(({ strategy }) => ({ strategy, orders: 0, own: 0n, its: 0n }));
  for (const order of orders) {
    const its = order.quotes[at];
    if (order.currency !== currency || its?.status !== 'ok') continue;
    sums.forEach((sum, index) => {
      const own = order.quotes[index];
      if (own?.status !== 'ok') return;
      sum.orders++;
      sum.own += smallestCoins(own.cost);
      sum.its += smallestCoins(its.cost);
    });
  }
  return sums
    .filter(({ orders }) => orders > 0 && orders < yardstick.priced)
    .map(({ strategy, orders, own, its }) => ({
      strategy,
      cost: amountOf(own, currency),
      yardstick,
      yardstickCost: amountOf(its, currency),
      orders,
    }));
}

/** "55.50 against 54.60 by ups, for the 9 orders that both price". */
export function likeForLikeText({ cost, yardstick, yardstickCost, orders }: LikeForLike): string {
  const against = `${withThousands(yardstickCost)} by ${yardstick.strategy}`;
  return `${withThousands(cost)} against ${against}, for the ${counted(orders, 'order')} that both price`;
}

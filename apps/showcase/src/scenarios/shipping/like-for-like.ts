import { counted } from '../wording.js';
import { smallestCoins } from './money.js';
import type { QuotedOrder } from './quote.js';
import { Sum, type CurrencyTotals, type StrategyTotal, type Total } from './totals.js';
import { costText } from './verdict.js';

/** What two strategies ask for the orders that both price. */
export interface LikeForLike {
  readonly strategy: string;
  readonly own: Total;
  readonly yardstick: StrategyTotal;
  readonly byYardstick: Total;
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
  const sums = strategies.map(({ strategy }) => ({ strategy, own: new Sum(), its: new Sum() }));
  for (const order of orders) {
    const its = order.quotes[at];
    if (order.currency !== currency || its?.status !== 'ok') continue;
    sums.forEach((sum, index) => {
      const own = order.quotes[index];
      if (own?.status !== 'ok') return;
      sum.own.add(1, smallestCoins(own.cost), own.estimated);
      sum.its.add(1, smallestCoins(its.cost), its.estimated);
    });
  }
  return sums
    .filter(({ own }) => own.priced > 0 && own.priced < yardstick.priced)
    .map(({ strategy, own, its }) => ({
      strategy,
      own: own.totalIn(currency),
      yardstick,
      byYardstick: its.totalIn(currency),
    }));
}

/** "55.50 against 54.60 by ups, for the 9 orders that both price". */
export function likeForLikeText({ own, yardstick, byYardstick }: LikeForLike): string {
  const against = `${costText(byYardstick)} by ${yardstick.strategy}`;
  return `${costText(own)} against ${against}, for the ${counted(own.priced, 'order')} that both price`;
}

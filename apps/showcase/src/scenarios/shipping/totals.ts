import { amountOf, smallestCoins, type Decimal } from './money.js';
import type { QuotedOrder } from './quote.js';

/** What some orders cost together. */
export interface Total {
  /** How many orders have a price, and so are in the cost. */
  readonly priced: number;
  readonly cost: Decimal;
  readonly estimated?: true;
}

export interface StrategyTotal extends Total {
  readonly strategy: string;
  /** For how many orders it was chosen. */
  readonly chosen: number;
}

export interface CurrencyTotals {
  readonly currency: string;
  readonly orders: number;
  /** With the chosen strategy for each order. */
  readonly chosen: Total;
  readonly strategies: readonly StrategyTotal[];
  /** What choosing saves over the best single strategy. Null if no single one prices all those orders. */
  readonly saving: { readonly over: string; readonly amount: Decimal } | null;
}

/** Adds up orders that were quoted by the same strategies. Currencies are never mixed. */
export function totalsOf(orders: Iterable<QuotedOrder>): CurrencyTotals[] {
  const totals = new RunningTotals();
  for (const order of orders) totals.add(order);
  return totals.soFar();
}

/** Adds orders up as they flow past, and keeps none. */
export class RunningTotals {
  readonly #byCurrency = new Map<string, CurrencySums>();

  add({ currency, chosen, quotes }: QuotedOrder): void {
    let sums = this.#byCurrency.get(currency);
    if (!sums) {
      sums = {
        orders: 0,
        strategies: quotes.map(({ strategy }) => ({ strategy, all: new Sum(), won: new Sum() })),
      };
      this.#byCurrency.set(currency, sums);
    }
    sums.orders++;
    sums.strategies.forEach(({ strategy, all, won }, index) => {
      const quote = quotes[index];
      if (quote?.status !== 'ok') return;
      const coins = smallestCoins(quote.cost);
      all.add(1, coins, quote.estimated);
      if (strategy === chosen?.strategy) won.add(1, coins, quote.estimated);
    });
  }

  soFar(): CurrencyTotals[] {
    return Array.from(this.#byCurrency, ([currency, sums]) => totalsIn(currency, sums));
  }
}

interface CurrencySums {
  orders: number;
  readonly strategies: readonly { readonly strategy: string; readonly all: Sum; readonly won: Sum }[];
}

/** A `Total` in the making. */
export class Sum {
  priced = 0;
  coins = 0n;
  isEstimate = false;

  add(priced: number, coins: bigint, isEstimate = false): void {
    this.priced += priced;
    this.coins += coins;
    this.isEstimate ||= isEstimate;
  }

  totalIn(currency: string): Total {
    const total = { priced: this.priced, cost: amountOf(this.coins, currency) };
    return this.isEstimate ? { ...total, estimated: true } : total;
  }
}

function totalsIn(currency: string, { orders, strategies }: CurrencySums): CurrencyTotals {
  const chosen = new Sum();
  for (const { won } of strategies) chosen.add(won.priced, won.coins, won.isEstimate);

  // A strategy that leaves orders out only looks cheap.
  const [best] = strategies
    .filter(({ all }) => all.priced > 0 && all.priced === chosen.priced)
    .sort((a, b) => Number(a.all.coins - b.all.coins));
  return {
    currency,
    orders,
    chosen: chosen.totalIn(currency),
    strategies: strategies.map(({ strategy, all, won }) => ({
      strategy,
      chosen: won.priced,
      ...all.totalIn(currency),
    })),
    saving: best ? { over: best.strategy, amount: amountOf(best.all.coins - chosen.coins, currency) } : null,
  };
}

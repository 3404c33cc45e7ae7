import { counted } from '../wording.js';
import type { Quote } from './shipping-strategy.js';

/** One reason for which one strategy gave no price. */
export interface Miss extends Pick<Quote, 'strategy' | 'status' | 'reason'> {
  readonly orders: number;
}

/** Each reason once, with its count: thousands of orders have only a handful between them. */
export class Misses {
  readonly #byStrategy = new Map<string, Map<string, Miss & { orders: number }>>();

  add(quotes: readonly Quote[]): void {
    for (const { strategy, status, reason } of quotes) {
      let byReason = this.#byStrategy.get(strategy);
      if (!byReason) {
        byReason = new Map();
        this.#byStrategy.set(strategy, byReason);
      }
      if (status === 'ok') continue;

      const miss = byReason.get(reason);
      if (miss) miss.orders++;
      else byReason.set(reason, { strategy, status, reason, orders: 1 });
    }
  }

  /** In the strategies' order. */
  soFar(): Miss[] {
    return [...this.#byStrategy.values()].flatMap((byReason) => [...byReason.values()]);
  }
}

/** "free skipped 9 orders: the value is under 200.00". */
export function missText({ strategy, status, reason, orders }: Miss): string {
  return `${strategy} ${status === 'skipped' ? 'skipped' : 'failed for'} ${counted(orders, 'order')}: ${reason}`;
}

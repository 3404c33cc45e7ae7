import { rank, skip, type Attempt, type RunOptions, type Skipped } from '@patterns/strategy';
import { causeOf } from '../../../causes.js';
import { smallestCoins } from '../money.js';
import type { Order } from '../order.js';
import type { Price, Quote, ShippingStrategies, ShippingStrategy } from '../shipping-strategy.js';

export const NO_PRICE = 'no strategy gave a price';

/** The lowest price, or a skip if there is none, with the quotes that it was chosen from. */
export type Choice = (Skipped | (Price & { readonly strategy: string })) & {
  readonly quotes: readonly Quote[];
};

/** Choosing among strategies is a strategy too. It asks all at once, and one that fails or hangs costs the others nothing. */
export class CheapestShipping implements ShippingStrategy {
  readonly #candidates: ShippingStrategies;
  readonly #timeoutMs: number;

  constructor(candidates: ShippingStrategies, timeoutMs: number) {
    this.#candidates = candidates;
    this.#timeoutMs = timeoutMs;
  }

  async execute(order: Order, { signal }: RunOptions): Promise<Choice> {
    const { ranked, attempts } = await rank(this.#candidates, order, {
      by: ({ cost }) => smallestCoins(cost),
      timeoutMs: this.#timeoutMs,
      signal,
    });
    const quotes = attempts.map((attempt) => toQuote(attempt, this.#timeoutMs));
    const [best] = ranked;
    if (!best) return { quotes, ...skip(NO_PRICE) };
    const { cost, reason, estimated } = best.value;
    return { quotes, strategy: best.name, cost, reason, estimated };
  }
}

function toQuote(attempt: Attempt<string, Price>, timeoutMs: number): Quote {
  const { name: strategy, status } = attempt;
  switch (status) {
    case 'ok': {
      const { cost, reason, estimated } = attempt.value;
      return estimated ? { strategy, status, cost, reason, estimated } : { strategy, status, cost, reason };
    }
    case 'skipped':
      return { strategy, status, reason: attempt.reason };
    case 'failed':
      return { strategy, status, reason: causeOf(attempt.error) };
    case 'timeout':
      return { strategy, status, reason: `no answer within ${timeoutMs / 1000} s` };
  }
}

import Big from 'big.js';
import { roundMoney, withThousands, type Decimal } from './money.js';
import type { QuotedOrder } from './quote.js';
import type { Quote } from './shipping-strategy.js';

/** A tilde marks a cost that rests on an assumed weight. */
export function costText({ cost, estimated }: { cost: Decimal; estimated?: true | undefined }): string {
  return (estimated ? '~' : '') + withThousands(cost);
}

/** How a quote fared among its order's others, in a few words: "cheapest", "2.50 more", "skipped". */
export function verdictOf(quote: Quote, { chosen, currency }: QuotedOrder): string {
  if (quote.status !== 'ok') return quote.status === 'timeout' ? 'timed out' : quote.status;
  if (chosen === null || chosen.strategy === quote.strategy) return 'cheapest';
  if (chosen.cost === quote.cost) return `ties with ${chosen.strategy}`;
  return `${withThousands(roundMoney(Big(quote.cost).minus(chosen.cost), currency))} more`;
}

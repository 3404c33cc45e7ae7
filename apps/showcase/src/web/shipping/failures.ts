import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';

/** A quote that should have come, and might have been the cheapest. A skip is an answer. */
export function hasFailed({ status }: Quote): boolean {
  return status === 'failed' || status === 'timeout';
}

export interface Failure {
  /** The order's place in the file. */
  readonly index: number;
  readonly currency: string;
  readonly quote: Quote;
}

export function failuresIn(orders: readonly QuotedOrder[]): Failure[] {
  return orders.flatMap(({ currency, quotes }, index) =>
    quotes.filter(hasFailed).map((quote) => ({ index, currency, quote })),
  );
}

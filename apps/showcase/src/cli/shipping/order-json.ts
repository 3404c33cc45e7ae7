import type { Seq } from '@patterns/iterator';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';
import { JsonText, stringify } from '../shell/json.js';

const MOST_QUOTES_REMEMBERED = 100_000;

/** As `stringify` would write them. Orders share most of their quotes, and writing each once saves a tenth of a run. */
export function ordersAsJson(orders: Seq<QuotedOrder>): Seq<JsonText> {
  const written = new Map<Quote, string>();
  const quoteJson = (quote: Quote): string => {
    const known = written.get(quote);
    if (known) return known;
    const json = stringify(quote);
    if (written.size < MOST_QUOTES_REMEMBERED) written.set(quote, json);
    return json;
  };
  return orders.map(({ id, currency, chosen, quotes }) => {
    const opening = stringify({ id, currency, chosen }).slice(0, -1);
    return new JsonText(`${opening},"quotes":[${quotes.map(quoteJson).join(',')}]}`);
  });
}

import { seq, type Seq } from '@patterns/iterator';
import { chosenOf, type QuotedOrder } from './quote.js';
import type { Quote } from './shipping-strategy.js';

/** Keeps quoted orders, so that no strategy is asked twice. An order costs its id and a few pointers. */
export class QuotedSheet {
  readonly #ids: string[] = [];
  readonly #currencies: string[] = [];
  /** Which of each order's quotes was chosen, or -1. */
  readonly #chosen: number[] = [];
  /** One for each strategy. */
  readonly #columns: QuoteColumn[] = [];

  add({ id, currency, chosen, quotes }: QuotedOrder): void {
    this.#ids.push(id);
    this.#currencies.push(currency);
    this.#chosen.push(quotes.findIndex(({ strategy }) => strategy === chosen?.strategy));
    quotes.forEach((quote, index) => (this.#columns[index] ??= new QuoteColumn()).add(quote));
  }

  orders(): Seq<QuotedOrder> {
    return seq(this.#ids).map((id, row) => {
      const quotes = this.#columns.map((column) => column.at(row));
      const best = quotes[this.#chosen[row] as number];
      const chosen = best?.status === 'ok' ? chosenOf(best) : null;
      return { id, currency: this.#currencies[row] as string, chosen, quotes };
    });
  }
}

/** One strategy's quotes. A sheet has few different ones, and equal ones share an object. */
class QuoteColumn {
  readonly #quotes: Quote[] = [];
  /** By cost or status, then by reason: joining the two into one key took a twelfth of a run. */
  readonly #distinct = new Map<string, Map<string, Quote>>();

  add(quote: Quote): void {
    const outcome = quote.status === 'ok' ? quote.cost + (quote.estimated ? '~' : '') : quote.status;
    let byReason = this.#distinct.get(outcome);
    if (!byReason) this.#distinct.set(outcome, (byReason = new Map<string, Quote>()));
    const known = byReason.get(quote.reason);
    if (!known) byReason.set(quote.reason, quote);
    this.#quotes.push(known ?? quote);
  }

  at(row: number): Quote {
    return this.#quotes[row] as Quote;
  }
}

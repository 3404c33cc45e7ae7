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
  readonly #byReason = new Map<string, Quote>();
  readonly #byAll = new Map<string, Quote>();

  add(quote: Quote): void {
    // A reason nearly always settles the rest, and joining a key for every quote took a twelfth of a run.
    const alike = firstWith(quote.reason, quote, this.#byReason);
    const outcome = outcomeOf(quote);
    const isEqual = outcomeOf(alike) === outcome;
    this.#quotes.push(isEqual ? alike : firstWith(`${outcome} ${quote.reason}`, quote, this.#byAll));
  }

  at(row: number): Quote {
    return this.#quotes[row] as Quote;
  }
}

function outcomeOf(quote: Quote): string {
  if (quote.status !== 'ok') return quote.status;
  return quote.estimated ? `~${quote.cost}` : quote.cost;
}

function firstWith(key: string, quote: Quote, known: Map<string, Quote>): Quote {
  const first = known.get(key);
  if (!first) known.set(key, quote);
  return first ?? quote;
}

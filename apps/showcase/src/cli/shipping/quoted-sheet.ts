import type { Seq } from '@patterns/iterator';
import type { OrderSheet } from '../../readers/orders/read-orders.js';
import { chosenOf, type QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';

/** Keeps a sheet's quotes, so that no strategy is asked twice. Equal ones are kept once, and an order costs a few bytes. */
export class QuotedSheet {
  readonly #sheet: OrderSheet;
  /** For each order, the place of its chosen quote, or -1. */
  readonly #chosen: Int32Array;
  /** For each strategy and order, an index into `#distinct`. */
  readonly #columns: Uint32Array[] = [];
  readonly #distinct: Quote[] = [];
  readonly #indexes = new Map<string, number>();

  constructor(sheet: OrderSheet) {
    this.#sheet = sheet;
    this.#chosen = new Int32Array(sheet.count);
  }

  set(row: number, { chosen, quotes }: QuotedOrder): void {
    this.#chosen[row] = quotes.findIndex(({ strategy }) => strategy === chosen?.strategy);
    quotes.forEach((quote, place) => {
      const column = (this.#columns[place] ??= new Uint32Array(this.#sheet.count));
      column[row] = this.#indexOf(quote, place);
    });
  }

  orders(): Seq<QuotedOrder> {
    return this.#sheet.orders.map(({ id, currency }, row) => {
      const quotes = this.#columns.map((column) => this.#distinct[column[row] as number] as Quote);
      const best = quotes[this.#chosen[row] as number];
      return { id, currency, chosen: best?.status === 'ok' ? chosenOf(best) : null, quotes };
    });
  }

  #indexOf(quote: Quote, place: number): number {
    const outcome = quote.status === 'ok' ? quote.cost + (quote.estimated ? '~' : '') : quote.status;
    const key = `${place} ${outcome} ${quote.reason}`;
    let index = this.#indexes.get(key);
    if (index === undefined) this.#indexes.set(key, (index = this.#distinct.push(quote) - 1));
    return index;
  }
}

import { seq, type AsyncSeq, type Seq } from '@patterns/iterator';
import type { OrderSheet } from '../../readers/orders/read-orders.js';
import type { Warn } from '../../scenarios/reading/notice.js';
import { Misses, missText, type Miss } from '../../scenarios/shipping/misses.js';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import { RunningTotals, type CurrencyTotals } from '../../scenarios/shipping/totals.js';
import { SAMPLE_SERVICE } from '../../services/carrier/sample-rates.js';
import { startProgress } from '../shell/progress.js';
import { QuotedSheet } from './quoted-sheet.js';

/** What a sheet's orders come to. It adds them up as they flow past, and keeps none. */
export class Summary {
  hasSampleQuotes = false;
  readonly #totals = new RunningTotals();
  readonly #misses = new Misses();

  add(order: QuotedOrder): QuotedOrder {
    this.#totals.add(order);
    this.#misses.add(order.quotes);
    this.hasSampleQuotes ||= order.quotes.some(({ reason }) => reason === SAMPLE_SERVICE);
    return order;
  }

  totals(): CurrencyTotals[] {
    return this.#totals.soFar();
  }

  misses(): Miss[] {
    return this.#misses.soFar();
  }

  warnOfFailures(warn: Warn): void {
    for (const failure of this.#failures()) warn(`${missText(failure)}.`);
  }

  /** Whether strategies failed, and no order got a price. */
  hasFailed(): boolean {
    return this.#failures().length > 0 && this.totals().every(({ chosen }) => chosen.priced === 0);
  }

  #failures(): Miss[] {
    return this.misses().filter(({ status }) => status !== 'skipped');
  }
}

/** Waits for all of a sheet's quotes, and gives them as a sequence that can be gone through again. */
export async function keepQuotes(
  sheet: OrderSheet,
  quoted: AsyncSeq<QuotedOrder>,
): Promise<Seq<QuotedOrder>> {
  const kept = new QuotedSheet(sheet);
  using progress = startProgress('Quoting');
  await quoted.forEach((order, row) => {
    kept.set(row, order);
    progress.update(row + 1, sheet.count);
  });
  return kept.orders();
}

/** For a pass that prints nothing. */
export function withProgress(label: string, orders: Seq<QuotedOrder>, count: number): Seq<QuotedOrder> {
  return seq(function* () {
    using progress = startProgress(label);
    let done = 0;
    for (const order of orders) {
      progress.update(++done, count);
      yield order;
    }
  });
}

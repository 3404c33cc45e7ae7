import { computed, type Readable } from '@patterns/observer';
import type { Decimal } from '../../scenarios/shipping/money.js';
import type { Order } from '../../scenarios/shipping/order.js';
import { quotesCsvLines } from '../../scenarios/shipping/quotes-csv.js';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { SAMPLE_ORDERS } from '../../scenarios/shipping/sample-orders.js';
import { KINDS } from '../../scenarios/shipping/strategies/kinds.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { download } from '../files/download.js';
import { FileModel } from '../files/file-model.js';
import { Lesson } from '../lesson/lesson.js';
import type { ExcerptName } from '../source/excerpt.js';
import { Checkout, type Priced } from './checkout.js';
import { Comparison } from './comparison.js';
import { RatesModel } from './rates/rates-model.js';
import { ROUTER_EXCERPTS, RouterModel } from './router/model.js';

const CHEAPEST_EXCERPTS = ['CheapestShipping.execute', 'quoteOrder'] as const;

export class ShippingModel {
  readonly lesson = new Lesson({
    swap: 'Pick another strategy. The same call gives another price.',
    cheapest: 'Pick cheapest, which asks all the others.',
    down: 'Take the carrier down. The rest still answer.',
    hedge: 'Bring it back. Make an endpoint slow, then switch hedging on.',
  });
  readonly rates = new RatesModel();
  /** Kilograms by SKU. The orders are read again with them. */
  readonly weights = new FileModel<readonly (readonly [string, Decimal])[]>('weights', []);
  // Orders that name no currency are in that of the rates.
  readonly orders = new FileModel<readonly Order[]>('orders', SAMPLE_ORDERS, () => ({
    currency: this.rates.currency.get() ?? '',
    weights: this.weights.loaded.get() ? JSON.stringify(this.weights.content.get()) : '',
  }));
  /**
   * A file that the server was not there to read is still awaited, until it is read or dismissed. Orders that
   * lack the weights or the currency in force are awaited until they are read.
   */
  readonly awaitsFile: Readable<boolean> = computed(
    () =>
      this.orders.isOutdated.get() ||
      [this.orders, this.weights, ...this.rates.slots()].some(
        ({ reading, refused }) => reading.get() ?? refused.get()?.isRetryable,
      ),
  );
  readonly checkout = new Checkout(this.orders, this.rates);
  readonly comparison = new Comparison(this.orders.content, this.rates, this.awaitsFile);
  readonly router = new RouterModel(
    { ratesFor: (shipment, options) => this.rates.carrier.connect().ratesFor(shipment, options) },
    this.lesson,
  );

  /** The strategy that is set, first because a phone shows little else, and the service, which never changes. */
  readonly #checkoutExcerpts: Readable<readonly ExcerptName[]> = computed(() => {
    const type = this.rates.list.get().find(({ name }) => name === this.checkout.strategy.get())?.type;
    return [
      ...(type ? ([`${KINDS[type].label}.execute`] as const) : CHEAPEST_EXCERPTS),
      'ShippingCostService.setStrategy',
      'ShippingCostService.calculateShippingCost',
    ];
  });

  readonly excerpts: Readable<readonly ExcerptName[]> = computed(() =>
    this.lesson.trace.get()?.ran.includes('CarrierGateway.ask')
      ? ROUTER_EXCERPTS
      : this.#checkoutExcerpts.get(),
  );

  /** In this visit. A strategy that was kept from an earlier one ticks no step. */
  #hasPicked = false;

  constructor() {
    this.checkout.priced.subscribe((priced) => {
      this.#report(priced);
      if (priced) this.#tick(priced);
    });
  }

  open(file: File): void {
    (/\.json$/i.test(file.name) ? this.rates.file : this.orders).open(file);
  }

  pick(strategy: string): void {
    // Or its next request would take the source panel back.
    this.router.stop();
    this.#hasPicked = true;
    this.checkout.picked.set(strategy);
  }

  downloadQuotes(): void {
    const name = this.orders.loaded.get()?.file.name.replace(/\.\w+$/, '') ?? 'sample';
    const strategies = this.rates.list.get().map((strategy) => strategy.name);
    download(`${name}-quotes.csv`, quotesCsvLines(this.comparison.quoted.get(), strategies));
  }

  /** A step is done once the screen shows what it promises. */
  #tick({ answer, quoted: { quotes, chosen } }: Priced): void {
    if (this.#hasPicked && answer.status === 'ok') {
      this.lesson.complete(answer.strategy === CHEAPEST ? 'cheapest' : 'swap');
    }
    const hasFailure = quotes.some(({ status }) => status === 'failed');
    if (this.rates.carrier.down.get() && hasFailure && chosen) this.lesson.complete('down');
  }

  #report(priced: Priced | undefined): void {
    if (!this.checkout.order.get()) return this.lesson.trace.set(undefined);
    const outcome = priced ? answerText(priced) : 'Waiting…';
    this.lesson.report('service.calculateShippingCost(order)', outcome, ...this.#checkoutExcerpts.get());
  }
}

export const model = new ShippingModel();

function answerText({ answer, quoted }: Priced): string {
  const result = answer.status === 'ok' ? `${costText(answer)} ${quoted.currency}` : answer.status;
  return `${result}: ${answer.reason}`;
}

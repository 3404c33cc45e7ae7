import { seq } from '@patterns/iterator';
import { atom, batch, computed, type Readable } from '@patterns/observer';
import type { Order } from '../../scenarios/shipping/order.js';
import { quoteOrder, type QuotedOrder } from '../../scenarios/shipping/quote.js';
import { totalsOf, type CurrencyTotals } from '../../scenarios/shipping/totals.js';
import { asyncEffect } from './async-effect.js';
import { nextTask } from './next-task.js';
import type { RatesModel } from './rates-model.js';

/** So many share a call to the carrier, and the page paints between one lot and the next. */
const ORDERS_AT_ONCE = 100;

/** Every order priced by every strategy, and priced again when the orders, the rates or the carrier change. */
export class Comparison {
  /** The last complete results for these orders, which stay in view during the next run. */
  readonly #complete = atom<readonly QuotedOrder[] | undefined>(undefined);
  readonly #soFar = atom<readonly QuotedOrder[] | undefined>(undefined);

  /** In the orders' order. New orders fill in as they are priced. */
  readonly quoted: Readable<readonly QuotedOrder[]> = computed(
    () => this.#complete.get() ?? this.#soFar.get() ?? [],
  );
  /** How far the run under way has got. Undefined between runs, and for one that is over before it could be read. */
  readonly progress: Readable<{ readonly done: number; readonly total: number } | undefined>;
  /** Never of only some orders. The currency with the most comes first. */
  readonly totals: Readable<readonly CurrencyTotals[]> = computed(() =>
    totalsOf(this.#complete.get() ?? []).sort((a, b) => b.orders - a.orders),
  );

  constructor(orders: Readable<readonly Order[]>, rates: RatesModel) {
    this.progress = computed(() => {
      const [done, total] = [this.#soFar.get()?.length, orders.get().length];
      return done === undefined || total <= ORDERS_AT_ONCE ? undefined : { done, total };
    });
    orders.subscribe(() => {
      this.#complete.set(undefined);
      rates.carrier.forget();
    });
    asyncEffect(async (signal) => {
      const [strategies, lots] = [rates.strategies(), seq(orders.get()).chunks(ORDERS_AT_ONCE)];
      let quoted: readonly QuotedOrder[] = [];
      this.#soFar.set(quoted);
      for (const lot of lots) {
        const priced = await Promise.all(lot.map((order) => quoteOrder(strategies, order, { signal })));
        signal.throwIfAborted();
        quoted = quoted.concat(priced);
        this.#soFar.set(quoted);
        await nextTask();
      }
      signal.throwIfAborted();
      batch(() => {
        this.#complete.set(quoted);
        this.#soFar.set(undefined);
      });
    });
  }
}

import { seq } from '@patterns/iterator';
import { atom, computed, resource, type Atom, type Readable } from '@patterns/observer';
import type { Order } from '../../scenarios/shipping/order.js';
import { likeForLike, type LikeForLike } from '../../scenarios/shipping/like-for-like.js';
import { quoteOrders, type QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { ShippingStrategies } from '../../scenarios/shipping/shipping-strategy.js';
import { totalsOf, type CurrencyTotals } from '../../scenarios/shipping/totals.js';
import { failuresIn, type Failure } from './failures.js';
import { lastValue } from './last-value.js';
import { nextTask } from './next-task.js';
import type { RatesModel } from './rates/rates-model.js';

/** So many share a call to the carrier, and the page paints between one lot and the next. */
const ORDERS_AT_ONCE = 100;

export interface Totals extends CurrencyTotals {
  /** The quotes that these totals lack. */
  readonly failures: readonly Failure[];
  readonly likeForLike: readonly LikeForLike[];
}

/** Some orders to price by some strategies. */
interface Job {
  readonly orders: readonly Order[];
  readonly strategies: ShippingStrategies;
  /** Those priced so far. */
  readonly quoted: Atom<readonly QuotedOrder[]>;
}

/**
 * Every order priced by every strategy, and priced again when the orders, the rates or the carrier change. It
 * works only while a view shows it.
 */
export class Comparison {
  /** In the orders' order. New orders fill in as they are priced. */
  readonly quoted: Readable<readonly QuotedOrder[]>;
  /** How far the run under way has got. Undefined between runs, and for one that is over before it could be read. */
  readonly progress: Readable<{ readonly done: number; readonly total: number } | undefined>;
  /** Never of only some orders. The currency with the most comes first. */
  readonly totals: Readable<readonly Totals[]>;
  readonly failures: Readable<readonly Failure[]>;
  /** Whether the results in view are about to be replaced. */
  readonly isStale: Readable<boolean>;
  /** The quotes, once every order has them and nothing is about to change them. */
  readonly settled: Readable<readonly QuotedOrder[] | undefined>;

  /** `awaitsFile` says whether a file that bears on the prices is on its way. */
  constructor(orders: Readable<readonly Order[]>, rates: RatesModel, awaitsFile: Readable<boolean>) {
    orders.subscribe(() => rates.carrier.forget());
    const job = computed((): Job => ({
      orders: orders.get(),
      strategies: rates.strategies(),
      quoted: atom<readonly QuotedOrder[]>([]),
    }));
    const pricing = resource(job, (job, { signal }) => finish(job, signal));

    // The last complete results stay in view during the next run, if they are for the same orders.
    const complete = computed(() => {
      const finished = lastValue(pricing.get());
      return finished?.orders === orders.get() ? finished.quoted.get() : undefined;
    });
    this.quoted = computed(() => complete.get() ?? job.get().quoted.get());
    this.isStale = computed(
      () => complete.get() !== undefined && (pricing.get().status === 'loading' || awaitsFile.get()),
    );
    this.settled = computed(() => (this.isStale.get() ? undefined : complete.get()));
    this.failures = computed(() => failuresIn(complete.get() ?? []));
    this.totals = computed(() =>
      totalsOf(complete.get() ?? [])
        .sort((a, b) => b.orders - a.orders)
        .map((totals) => ({
          ...totals,
          failures: this.failures.get().filter(({ currency }) => currency === totals.currency),
          likeForLike: likeForLike(complete.get() ?? [], totals),
        })),
    );
    this.progress = computed(() => {
      const total = orders.get().length;
      if (pricing.get().status !== 'loading' || total <= ORDERS_AT_ONCE) return undefined;
      return { done: job.get().quoted.get().length, total };
    });
  }
}

/** Prices the orders that are left, so a visitor who comes back finds the job where it stopped. */
async function finish(job: Job, signal: AbortSignal): Promise<Job> {
  const { orders, strategies, quoted } = job;
  const options = { signal, concurrency: ORDERS_AT_ONCE };
  for (const lot of seq(orders).drop(quoted.get().length).chunks(ORDERS_AT_ONCE)) {
    const priced = await quoteOrders(strategies, lot, options).toArray();
    signal.throwIfAborted();
    quoted.update((earlier) => earlier.concat(priced));
    await nextTask();
  }
  return job;
}

import { checkFunction, checkInteger, readOptions } from '../checks.js';
import { DONE, PENDING, isHalt, type Halt, type Link } from '../chain/link.js';
import { identity } from '../chain/stage.js';
import { Queue } from '../queue.js';
import type { Awaitable } from '../types.js';
import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';
import { Lane, Lanes } from './lanes.js';
import type { ConcurrentCallback } from '../async/task.js';
import { markWaiting } from '../async/rejections.js';
import type { ConcurrencyOptions } from '../async/types.js';
import { isThenable } from '../async/awaiter.js';

interface Plan<T, U> {
  readonly fn: ConcurrentCallback<T, Awaitable<U>>;
  /** The most calls that run at once. */
  readonly concurrency: number;
  /** The most items held here, running or finished. */
  readonly capacity: number;
  readonly ordered: boolean;
}

interface Call<U> {
  readonly lane: Lane;
  result: U | typeof PENDING;
}

export function mapConcurrent<T, U>(
  source: AsyncRecipe<T>,
  fn: ConcurrentCallback<T, Awaitable<U>>,
  options: ConcurrencyOptions,
): AsyncRecipe<U> {
  checkFunction("mapConcurrent's callback", fn);
  const {
    concurrency,
    ordered = true,
    maxAhead = 2 * concurrency,
  } = readOptions('mapConcurrent', options, 'concurrency');
  checkInteger('concurrency', concurrency, 1);
  checkInteger('maxAhead', maxAhead, concurrency + 1);
  // One short of the promised bound: the item on its way to the consumer counts too.
  const plan = { fn, concurrency, capacity: maxAhead - 1, ordered };
  return { open: (driver) => new ReadAhead(source, plan, driver) };
}

export function buffer<T>(source: AsyncRecipe<T>, size: number): AsyncRecipe<T> {
  checkInteger("buffer's size", size, 1);
  const plan = { fn: identity<T>, concurrency: 1, capacity: size, ordered: true };
  return { open: (driver) => new ReadAhead(source, plan, driver) };
}

/** Pulls and maps items ahead of its consumer, within the bounds of a plan. */
class ReadAhead<T, U> implements Link<U> {
  readonly #plan: Plan<T, U>;
  readonly #driver: AsyncDriver;
  readonly #source: Link<T>;
  readonly #lanes = new Lanes(() => new Lane());
  /** The calls in the order of delivery. They join when they start if the plan is ordered, else when they finish. */
  readonly #output = new Queue<Call<U>>();
  #started = 0;
  #delivered = 0;
  #filling = false;
  #sourceEnded = false;

  constructor(source: AsyncRecipe<T>, plan: Plan<T, U>, consumer: AsyncDriver) {
    this.#plan = plan;
    this.#driver = consumer.fork(() => this.#fill());
    this.#source = source.open(this.#driver);
  }

  pull(): U | Halt {
    if (this.#started === 0) this.#fill(); // From here on, each wake and each delivery refills.

    const next = this.#output.peek();
    if (next !== undefined && !isHalt(next.result)) {
      this.#output.shift();
      this.#delivered++;
      this.#fill();
      return next.result;
    }
    if (this.#lanes.failure) throw this.#lanes.failure.error;
    return this.#sourceEnded && this.#delivered === this.#started ? DONE : PENDING;
  }

  close(): Halt {
    this.#lanes.cancel();
    return this.#source.close();
  }

  #fill(): void {
    // A callback may ask for an item, and so pull this link in the middle of its source's pull.
    if (this.#filling) return;
    this.#filling = true;
    try {
      while (this.#wantsItem()) {
        const item = this.#source.pull();
        if (isHalt(item)) {
          this.#sourceEnded = item === DONE;
          return;
        }
        this.#start(item);
      }
    } catch (error) {
      this.#lanes.cancel({ error });
    } finally {
      this.#filling = false;
    }
  }

  #wantsItem(): boolean {
    if (this.#sourceEnded || this.#lanes.isCancelled || this.#driver.stopped) return false;
    const { concurrency, capacity } = this.#plan;
    return this.#lanes.busyCount < concurrency && this.#started - this.#delivered < capacity;
  }

  #start(item: T): void {
    const { fn, ordered } = this.#plan;
    const call: Call<U> = { lane: this.#lanes.occupy(), result: PENDING };
    if (ordered) this.#output.push(call);

    const result = fn(item, this.#started++, call.lane.task.options);
    if (!isThenable(result)) {
      this.#finish(call, result);
      return;
    }
    Promise.resolve(result).then((value) => {
      this.#finish(call, value);
      this.#driver.wake();
    }, this.#onRejected);
  }

  #finish(call: Call<U>, result: U): void {
    markWaiting(result);
    if (this.#lanes.isCancelled) return;
    this.#lanes.release(call.lane);
    call.result = result;
    if (!this.#plan.ordered) this.#output.push(call);
  }

  readonly #onRejected = (error: unknown): void => {
    this.#lanes.cancel({ error });
    this.#driver.wake();
  };
}

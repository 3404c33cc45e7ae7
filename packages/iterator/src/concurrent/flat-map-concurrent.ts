import { openAwaited } from '../async/awaited-source.js';
import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';
import { Reader, type Outcome } from '../async/reader.js';
import { markWaiting } from '../async/rejections.js';
import type { ConcurrentCallback } from '../async/task.js';
import type { ConcurrencyOptions } from '../async/types.js';
import { checkFunction, checkInteger, readOptions } from '../checks.js';
import { closerOf } from '../chain/close.js';
import { DONE, PENDING, isHalt, type Halt, type Link } from '../chain/link.js';
import { Queue } from '../queue.js';
import { Lane, Lanes } from './lanes.js';

export function flatMapConcurrent<T, U>(
  source: AsyncRecipe<T>,
  fn: ConcurrentCallback<T, unknown>,
  options: ConcurrencyOptions,
): AsyncRecipe<U> {
  checkFunction("flatMapConcurrent's callback", fn);
  const { concurrency, ordered } = readOptions('flatMapConcurrent', options, 'concurrency');
  checkInteger('concurrency', concurrency, 1);
  if (ordered) {
    throw new TypeError('flatMapConcurrent() keeps no order. Use mapConcurrent() to arrays, then flatMap().');
  }
  return { open: (driver) => new FanOut<T, U>(source, fn, concurrency, driver) };
}

/** A lane with the inner source that is open in it. A `Reader` for each source measured a fifth slower. */
class InnerLane<U> extends Lane {
  readonly driver: AsyncDriver;
  source: Link<U> | undefined;
  /** Whether a pull is pending, as opposed to an item waiting for the consumer. */
  reading = false;

  constructor(parent: AsyncDriver, read: (lane: InnerLane<U>) => void) {
    super();
    this.driver = parent.fork(() => {
      if (this.reading) read(this);
    });
  }
}

/** Opens an inner source for each outer item, a few at a time, and holds at most one item of each. */
class FanOut<T, U> implements Link<U> {
  readonly #fn: ConcurrentCallback<T, unknown>;
  readonly #concurrency: number;
  readonly #driver: AsyncDriver;
  readonly #outer: Reader<T>;
  readonly #lanes = new Lanes(() => new InnerLane<U>(this.#driver, (lane) => this.#read(lane)));
  readonly #arrived = new Queue<{ item: U; lane: InnerLane<U> }>();
  /** The lane whose item the consumer has. It is read again at the next pull. */
  #lastGiven: InnerLane<U> | undefined;
  #index = 0;
  #outerEnded = false;

  readonly #closeSources = closerOf(() => {
    const inners = this.#lanes.busyLanes().flatMap((lane) => lane.source ?? []);
    return [...inners, this.#outer];
  });

  constructor(
    source: AsyncRecipe<T>,
    fn: ConcurrentCallback<T, unknown>,
    concurrency: number,
    consumer: AsyncDriver,
  ) {
    this.#fn = fn;
    this.#concurrency = concurrency;
    this.#driver = consumer.fork(() => this.#fill());
    this.#outer = new Reader(source, this.#driver, (outcome) => {
      this.#onOuter(outcome);
      return 'pause';
    });
  }

  pull(): U | Halt {
    const lastGiven = this.#lastGiven;
    this.#lastGiven = undefined;
    if (lastGiven !== undefined) this.#read(lastGiven);
    this.#fill();

    const next = this.#arrived.shift();
    if (next !== undefined) {
      this.#lastGiven = next.lane;
      return next.item;
    }
    if (this.#lanes.failure) throw this.#lanes.failure.error;
    return this.#outerEnded && this.#lanes.busyCount === 0 ? DONE : PENDING;
  }

  close(): Halt {
    this.#lanes.cancel();
    return this.#closeSources();
  }

  get #isActive(): boolean {
    return !this.#lanes.isCancelled && !this.#driver.stopped;
  }

  #fill(): void {
    while (this.#lanes.busyCount < this.#concurrency && this.#outer.idle && this.#isActive)
      this.#outer.read();
  }

  #onOuter(outcome: Outcome<T>): void {
    if (outcome.kind === 'end') this.#outerEnded = true;
    else if (outcome.kind === 'failure') this.#lanes.cancel({ error: outcome.error });
    else if (this.#isActive) this.#open(outcome.item);
  }

  #open(value: T): void {
    const fn = this.#fn;
    const lane = this.#lanes.occupy();
    try {
      lane.source = openAwaited<U>(fn(value, this.#index++, lane.task.options), lane.driver);
    } catch (error) {
      this.#lanes.cancel({ error });
    }
    this.#read(lane);
  }

  #read(lane: InnerLane<U>): void {
    if (lane.source === undefined || this.#lanes.isCancelled) return;
    try {
      const item = lane.source.pull();
      lane.reading = item === PENDING;
      if (!isHalt(item)) {
        markWaiting(item);
        this.#arrived.push({ item, lane });
      } else if (item === DONE) {
        lane.source = undefined;
        this.#lanes.release(lane);
      }
    } catch (error) {
      this.#lanes.cancel({ error });
    }
  }
}

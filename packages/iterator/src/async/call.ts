import {
  PENDING,
  isHalt,
  type CallKind,
  type Callback,
  type Calls,
  type Driver,
  type Halt,
  type Pass,
} from '../pass/pass.js';
import type { Waker } from './run.js';
import { Wait, isThenable } from './wait.js';

/** Other promises get a turn this often, or an endless sync source would starve the rest of a `merge`. */
const CALLS_PER_TURN = 256;

type AnyCall = AsyncCall<unknown, unknown>;

/**
 * Applies `fn` to one item at a time, and awaits only the results that are promises.
 *
 * An async source is pulled twice for each item, to ask for it and to take it. To keep that way short, calls that
 * follow one another link up: only the last is pulled, and it takes each item through them all in one loop.
 */
export class AsyncCall<T, R> implements Calls<T, R> {
  input!: T;
  readonly #source: Pass<T>;
  readonly #fn: Callback<unknown, unknown>;
  readonly #kind: CallKind;
  readonly #driver: Driver & Waker;
  #index = 0;
  readonly #first: AnyCall = this;
  #next: AnyCall | undefined;
  /** The linked call whose result `#wait` is for. */
  #awaited: AnyCall | undefined;
  #wait: Wait<unknown> | undefined;
  #promise: Promise<unknown> | undefined;

  constructor(source: Pass<T>, fn: Callback<T, R>, kind: CallKind, driver: Driver & Waker) {
    this.#source = source;
    this.#fn = fn as Callback<unknown, unknown>;
    this.#kind = kind;
    this.#driver = driver;
    if (source instanceof AsyncCall) {
      this.#first = source.#first;
      source.#next = this;
    }
  }

  pull(): R | Halt {
    const { run } = this.#driver;
    let call = this.#awaited;
    let result = call && this.#wait?.take();
    if (isHalt(result)) return result;
    this.#awaited = undefined;

    // Each turn acts on the result of one call, and makes the next.
    for (;;) {
      let item;
      if (call && (call.#kind !== 'filter' || result)) {
        item = call.#kind === 'filter' ? call.input : result;
        call = call.#next;
        if (!call) return item as R;
      } else {
        call = this.#first;
        item = run.stopped ? PENDING : call.#source.pull();
        if (isHalt(item)) return item;
      }
      // Any callback may have stopped the run, even one during that pull.
      if (run.stopped) return PENDING;
      const fn = call.#fn;
      result = fn((call.input = item), call.#index++);
      if (isThenable(result) || call.#index % CALLS_PER_TURN === 0) {
        this.#awaited = call;
        return (this.#wait ??= new Wait(this.#driver.wake)).start((this.#promise = Promise.resolve(result)));
      }
    }
  }

  close(): Halt {
    if (this.#awaited === this && this.#kind === 'flatMap') {
      this.#promise?.then((items) => this.#driver.open(items).close()).catch(() => undefined);
    }
    this.#awaited = undefined;
    return this.#source.close();
  }
}

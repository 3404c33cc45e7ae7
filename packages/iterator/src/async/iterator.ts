import { tryClose } from '../chain/close.js';
import { DONE, PENDING, isHalt, type Failure, type Link } from '../chain/link.js';
import { Queue } from '../queue.js';
import { ASYNC_DISPOSE, setTag } from '../symbols.js';
import { AsyncDriver, type AsyncRecipe } from './driver.js';
import type { Pass } from './pass.js';
import { Signals } from './signals.js';
import type { AsyncSeqIterator } from './types.js';

type Result<T> = IteratorResult<T, undefined>;

/** Settles the promise of one call to `next()`. */
type Request<T> = (answer: Result<T> | Promise<Result<T>>) => void;

const finished = (): Result<never> => ({ value: undefined, done: true });

/** The consumer of an async chain: it pulls, is woken and closes, behind the language's async iterator protocol. */
export class AsyncChainIterator<T> implements AsyncSeqIterator<T> {
  static {
    setTag(this, 'AsyncSeq Iterator');
    this.prototype[ASYNC_DISPOSE] = async function () {
      await this.return();
    };
  }

  declare [Symbol.asyncDispose]: () => Promise<void>;

  /** It says what a wake means: answer the requests, go on closing, or nothing. */
  #state: 'running' | 'closing' | 'closed' = 'running';
  readonly #pass: Pass & { stopped: boolean };
  readonly #link: Link<T>;
  readonly #watched: readonly Signals[];
  /** The calls to `next()` that are not yet answered. */
  readonly #requests = new Queue<Request<T>>();
  /** Fulfils when there is no more closing to wait for. */
  #closed: Promise<void> | undefined;
  #onClosed: (() => void) | undefined;
  /** The one error that the consumer has yet to see. */
  #failure: Failure | undefined;

  /** `outer` is the driver of the `pipe` that this chain feeds, if any. What aborts that pipe aborts this too. */
  constructor(recipe: AsyncRecipe<T>, outer?: AsyncDriver) {
    const timeouts = outer?.timeouts ?? [];
    this.#pass = { stopped: false, stops: [], signals: outer?.pass.signals ?? new Signals() };
    this.#link = recipe.open(new AsyncDriver(this.#pass, this.#wake, timeouts));
    this.#watched = [this.#pass.signals, ...timeouts];
    for (const signals of this.#watched) signals.watch(this.#stopIfAborted);
    this.#stopIfAborted();
  }

  /** Tells `pipe` that there is nothing left to close. */
  get stopped(): boolean {
    return this.#state !== 'running';
  }

  /** Tells `pipe` that it has stopped, and that an abort is the reason or has come since. */
  get aborted(): boolean {
    return this.stopped && this.#abortedSignal() !== undefined;
  }

  next(): Promise<Result<T>> {
    return new Promise((resolve) => {
      if (this.stopped) {
        // Through `resolve`, like the requests that `#stop` answered, so that this one cannot overtake them.
        resolve(this.#end());
        return;
      }
      this.#requests.push(resolve);
      // A later call waits its turn, also one from a callback, so no pull starts inside another.
      if (this.#requests.size === 1) this.#serve();
    });
  }

  async return(): Promise<Result<T>> {
    if (this.stopped) {
      // A consumer that leaves has no use for an abort that it has not seen yet.
      return this.#end().catch(finished);
    }
    while (this.#requests.size > 0) this.#answer(finished());
    this.#stop();
    return this.#end();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  readonly #wake = (): void => {
    if (this.#state === 'running') this.#serve();
    else if (this.#state === 'closing') this.#goOnClosing();
  };

  /** Deferred, because a callback may be what stops the chain, in the middle of a pull. */
  #wakeSoon(): void {
    void Promise.resolve().then(this.#wake);
  }

  #serve(): void {
    try {
      while (this.#requests.size > 0) {
        const value = this.#link.pull();
        if (isHalt(value)) {
          if (value === DONE) this.#stop();
          return;
        }
        this.#answer({ value, done: false });
      }
    } catch (error) {
      this.#stop({ error });
    }
  }

  #answer(answer: Result<T> | Promise<Result<T>>): void {
    const request = this.#requests.shift();
    request?.(answer);
  }

  #abortedSignal(): AbortSignal | undefined {
    return this.#watched.map((signals) => signals.findAborted()).find((signal) => signal !== undefined);
  }

  readonly #stopIfAborted = (): void => {
    const signal = this.#abortedSignal();
    if (!signal) return;
    if (this.#state === 'running') this.#stop({ error: signal.reason });
    else this.#wakeSoon(); // Ends the wait for a source that is slow to close.
  };

  #stop(failure?: Failure): void {
    if (this.stopped) return;
    this.#state = 'closing';
    this.#pass.stopped = true;
    this.#failure = failure;
    this.#closed = new Promise((resolve) => (this.#onClosed = resolve));
    this.#wakeSoon();
    while (this.#requests.size > 0) this.#answer(this.#end());
  }

  #goOnClosing(): void {
    const keepFirst = (error: unknown): void => {
      this.#failure ??= { error };
    };
    // After an abort the sources are told to close, but a slow one is not waited for.
    if (tryClose(this.#link, keepFirst) === PENDING && !this.aborted) return;
    this.#state = 'closed';
    for (const signals of this.#watched) signals.unwatch(this.#stopIfAborted);
    this.#onClosed?.();
  }

  async #end(): Promise<Result<T>> {
    await this.#closed;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return finished();
  }
}

import type { Link } from '../chain/link.js';
import { isIterableBy, openCallbackResult } from '../chain/protocol.js';
import type { Driver, Recipe } from '../chain/recipe.js';
import { openNested } from '../chain/source.js';
import { identity, type Stage } from '../chain/stage.js';
import { markHandled } from './rejections.js';
import type { Pass, Waker } from './pass.js';
import type { Signals } from './signals.js';
import { AsyncIteratorLink } from './source.js';
import { AsyncStageLink } from './stages.js';
import { getAsyncIterator, isAsyncIterable } from './streams.js';

export type AsyncRecipe<T> = Recipe<T, AsyncDriver>;

export class AsyncDriver implements Driver, Waker {
  readonly pass: Pass;
  readonly wake: () => void;
  /** One for each `timeout` downstream. They abort only what lies before it, and not the whole pass. */
  readonly timeouts: readonly Signals[];

  constructor(pass: Pass, wake: () => void, timeouts: readonly Signals[]) {
    this.pass = pass;
    this.wake = wake;
    this.timeouts = timeouts;
  }

  get stopped(): boolean {
    return this.pass.stopped;
  }

  /** A driver for the sources of a link that has work of its own to do, in `onWake`, before its consumer is woken. */
  fork(onWake: () => void): AsyncDriver {
    return this.withWake(() => {
      onWake();
      this.wake();
    });
  }

  withWake(wake: () => void): AsyncDriver {
    return new AsyncDriver(this.pass, wake, this.timeouts);
  }

  /** A driver for the part of a chain that also stops when `signal` aborts. */
  stoppedBy(signal: AbortSignal): AsyncDriver {
    const { pass } = this;
    const part: Pass = {
      signals: pass.signals,
      stops: [...pass.stops, signal],
      get stopped() {
        return pass.stopped || signal.aborted;
      },
    };
    return new AsyncDriver(part, this.wake, this.timeouts);
  }

  withTimeout(timeout: Signals): AsyncDriver {
    return new AsyncDriver(this.pass, this.wake, [...this.timeouts, timeout]);
  }

  apply<T, U, R>(source: Link<T>, stage: Stage<T, U, R>): Link<U> {
    const link = source instanceof AsyncStageLink ? source : new AsyncStageLink(source, this);
    return link.append(stage);
  }

  open<T>(items: unknown): Link<T> {
    if (isAsyncIterable(items))
      return new AsyncIteratorLink(openCallbackResult(getAsyncIterator(items)), this);
    if (isIterableBy(Symbol.iterator, items)) return this.awaitEach(items, openNested<T>(items));
    // A bare iterator may be of either kind, and awaiting its results suits both.
    return new AsyncIteratorLink(openCallbackResult(items), this);
  }

  /** Brings a sync link over `items` into the chain, awaiting the items that are promises. */
  awaitEach<T>(items: unknown, source: Link<T | PromiseLike<T>>): Link<T> {
    markHandled(items);
    return this.apply<T | PromiseLike<T>, T, T>(source, { callback: identity, use: identity });
  }
}

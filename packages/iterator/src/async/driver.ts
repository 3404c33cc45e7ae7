import { hasMethod } from '../checks.js';
import type { CallKind, Callback, Calls, Driver, Pass, Recipe } from '../pass/pass.js';
import { checkIterator, isPlainArray, isPlainSet, openNested } from '../pass/source.js';
import { AsyncCall } from './call.js';
import type { Run, Waker } from './run.js';
import { AsyncIteratorPass } from './source.js';

export type AsyncRecipe<T> = Recipe<T, AsyncDriver>;

export class AsyncDriver implements Driver, Waker {
  readonly run: Run;
  readonly wake: () => void;

  constructor(run: Run, wake: () => void) {
    this.run = run;
    this.wake = wake;
  }

  /** A driver for passes that have work of their own to do, in `onWake`, before their consumer is woken. */
  fork(onWake: () => void): AsyncDriver {
    return new AsyncDriver(this.run, () => {
      onWake();
      this.wake();
    });
  }

  call<T, R>(source: Pass<T>, fn: Callback<T, R>, kind: CallKind = 'map'): Calls<T, R> {
    return new AsyncCall(source, fn, kind, this);
  }

  open<T>(items: unknown): Pass<T> {
    const isAsync = hasMethod(items, Symbol.asyncIterator);
    if (!isAsync && (hasMethod(items, Symbol.iterator) || !hasMethod(items, 'next'))) {
      return this.awaitEach(items, openNested<T>(items));
    }
    const iterator = isAsync
      ? (items as AsyncIterable<T>)[Symbol.asyncIterator]()
      : (items as AsyncIterator<T>);
    return new AsyncIteratorPass(this, () => iterator, checkIterator(iterator));
  }

  /** Brings a sync pass over `items` into the chain, awaiting the items that are promises. */
  awaitEach<T>(items: unknown, source: Pass<T | PromiseLike<T>>): Pass<T> {
    // The promises in an array or a Set are all under way, and one may reject before its turn or never get one.
    if (isPlainArray(items) || isPlainSet(items))
      for (const item of items) if (item instanceof Promise) item.catch(() => undefined);
    return this.call(source, (item) => item);
  }
}

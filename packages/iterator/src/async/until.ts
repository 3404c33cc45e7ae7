import { DONE, PENDING, type Halt, type Link } from '../chain/link.js';
import type { AsyncDriver, AsyncRecipe } from './driver.js';
import { unwatchAbort, watchAbort } from './signals.js';

export function until<T>(recipe: AsyncRecipe<T>, signal: AbortSignal): AsyncRecipe<T> {
  function open(driver: AsyncDriver): Link<T> {
    // From the abort on, nothing upstream starts new work, even while the consumer is too busy to pull.
    const source = recipe.open(driver.stoppedBy(signal));
    // Deferred, because a callback may abort in the middle of a pull.
    const wake = (): void => queueMicrotask(driver.wake);

    function pull(): T | Halt {
      const item = signal.aborted ? DONE : source.pull();
      if (signal.aborted) return close();
      if (item === PENDING) watchAbort(signal, wake);
      if (item === DONE) unwatchAbort(signal, wake);
      return item;
    }

    function close(): Halt {
      unwatchAbort(signal, wake);
      return source.close();
    }

    return { pull, close };
  }
  return { open };
}

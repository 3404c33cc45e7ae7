import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';
import { EagerLink } from '../async/eager-link.js';
import { Signals } from '../async/signals.js';
import { checkDuration } from '../checks.js';
import { closeQuietly } from '../chain/close.js';
import { DONE, PENDING, type Link } from '../chain/link.js';
import { Timer } from './timer.js';

export function timeout<T>(recipe: AsyncRecipe<T>, ms: number): AsyncRecipe<T> {
  checkDuration("timeout's ms", ms);

  function open(driver: AsyncDriver): Link<T> {
    // Through this, a piped function upstream sees its input fail, and does not take the timeout for the end.
    const controller = new AbortController();
    const signals = new Signals();
    signals.add(controller.signal);

    // Eager, or an item that came in time would count as late while the consumer is busy elsewhere.
    const source = new EagerLink(recipe, driver.withTimeout(signals), () => timer.cancel());

    const timer = new Timer(() => {
      controller.abort(new DOMException(`The source gave no item for ${ms} ms.`, 'TimeoutError'));
      closeQuietly(source);
      driver.wake();
    });

    return {
      pull() {
        controller.signal.throwIfAborted();
        const item = source.pull();
        if (item === PENDING) timer.start(ms);
        return item;
      },
      close() {
        timer.cancel();
        // As after an abort, a source that has timed out is not waited for.
        return controller.signal.aborted ? DONE : source.close();
      },
    };
  }
  return { open };
}

import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';
import { Reader, deliver, type Outcome } from '../async/reader.js';
import type { BatchOptions } from '../async/types.js';
import { checkDuration, checkInteger, readOptions } from '../checks.js';
import { PENDING, type Link } from '../chain/link.js';
import { Timer } from './timer.js';

export function batches<T>(source: AsyncRecipe<T>, options: BatchOptions): AsyncRecipe<T[]> {
  const { size, maxWaitMs } = readOptions('batches', options, 'size');
  checkInteger("batches' size", size, 1);
  checkDuration('maxWaitMs', maxWaitMs);

  function open(driver: AsyncDriver): Link<T[]> {
    let batch: T[] = [];
    let isDue = false;
    /** Whether the consumer is waiting for this batch. */
    let isWanted = false;
    /** The source's end or failure, which comes after the last batch. */
    let ending: Outcome<never> | undefined;

    const timer = new Timer(() => {
      isDue = true;
      driver.wake();
    });

    const reader = new Reader(source, driver, (outcome) => {
      if (outcome.kind !== 'item') {
        ending = outcome;
        return 'pause';
      }
      batch.push(outcome.item);
      if (batch.length === 1) timer.start(maxWaitMs);
      return isWanted && !isReady() ? 'read on' : 'pause';
    });

    function takeBatch(): T[] {
      const finished = batch;
      batch = [];
      isDue = false;
      isWanted = false;
      timer.cancel();
      return finished;
    }

    const isReady = (): boolean => isDue || batch.length === size;

    return {
      pull() {
        isWanted = true;
        if (!isReady()) reader.read();
        if (isReady()) return takeBatch();
        if (!ending) return PENDING;
        return batch.length > 0 ? takeBatch() : deliver(ending);
      },
      close() {
        timer.cancel();
        return reader.close();
      },
    };
  }
  return { open };
}

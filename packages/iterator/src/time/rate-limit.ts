import type { AsyncDriver } from '../async/driver.js';
import { markWaiting } from '../async/rejections.js';
import type { RateLimitOptions } from '../async/types.js';
import { checkDuration, checkInteger, readOptions } from '../checks.js';
import { PENDING, isHalt, type Halt } from '../chain/link.js';
import type { Operator } from '../chain/recipe.js';
import { Queue } from '../queue.js';
import { Timer } from './timer.js';

export function rateLimit<T>(options: RateLimitOptions): Operator<T, T, AsyncDriver> {
  const { limit, perMs } = readOptions('rateLimit', options, 'limit');
  checkInteger("rateLimit's limit", limit, 1);
  checkDuration('perMs', perMs);

  return (source, driver) => {
    /** For each item handed on within the last `perMs`, when it stops counting. */
    const expiries = new Queue<number>();
    const timer = new Timer(driver.wake);
    let held: T | Halt = PENDING;

    return {
      pull() {
        // The item is pulled first, so that the end of the source is not delayed.
        if (isHalt(held)) held = source.pull();
        if (isHalt(held)) return held;

        // A timer may fire a little early, so the clock decides.
        const now = performance.now();
        while ((expiries.peek() ?? Infinity) <= now) expiries.shift();
        if (expiries.size === limit) {
          markWaiting(held);
          timer.start(Math.ceil((expiries.peek() as number) - now));
          return PENDING;
        }

        timer.cancel();
        expiries.push(now + perMs);
        const item = held;
        held = PENDING;
        return item;
      },
      close() {
        timer.cancel();
        return source.close();
      },
    };
  };
}

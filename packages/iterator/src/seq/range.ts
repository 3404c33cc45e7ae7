import { mustBe } from '../checks.js';
import { DONE, generate, type Link } from '../chain/link.js';
import { Sequence } from './seq.js';
import type { Seq } from './types.js';

/**
 * Counts from `start` up to, but not including, `end`, which may be infinite.
 *
 * @example
 * range(0, 3).toArray(); // => [0, 1, 2]
 * range(10, 0, -5).toArray(); // => [10, 5]
 */
export function range(start: number, end: number, step = 1): Seq<number> {
  if (!Number.isFinite(start)) throw new RangeError(mustBe("range's start", 'a finite number', start));
  if (typeof end !== 'number' || Number.isNaN(end)) {
    throw new RangeError(mustBe("range's end", 'a number', end));
  }
  if (!Number.isFinite(step) || step === 0) {
    throw new RangeError(mustBe("range's step", 'finite and not 0', step));
  }

  function open(): Link<number> {
    let index = 0;
    return generate<number>(() => {
      // Multiplied rather than summed, so that rounding errors do not pile up.
      const value = start + index++ * step;
      const isBeforeEnd = step > 0 ? value < end : value > end;
      return isBeforeEnd ? value : DONE;
    });
  }
  return new Sequence({ open });
}

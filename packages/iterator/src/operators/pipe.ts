import { closeOnEnd, closerOf } from '../chain/close.js';
import type { Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import { flatMapOne } from './transform.js';

interface LentIterator {
  /** Whether there is nothing left to close. */
  readonly stopped: boolean;
  readonly aborted?: boolean;
}

/**
 * Reads what `run` returns. `run` may borrow iterators over the upstream sequence, which `iterate` makes, and
 * need not clean up: every one of them is closed with this link.
 */
export function pipe<T, I extends LentIterator>(
  iterate: () => I,
  run: (borrow: () => I) => unknown,
  driver: Driver,
): Link<T> {
  const lent = new Map<I, Link<unknown>>();

  function iterateAndTrack(): I {
    // `run` may go over its input without end.
    for (const earlier of lent.keys()) {
      if (earlier.stopped) lent.delete(earlier);
    }
    const iterator = iterate();
    lent.set(iterator, driver.open(iterator));
    return iterator;
  }

  // Made at once, so that a source that is its own iterator gets closed even if `run` never reads it.
  let unused: I | undefined = iterateAndTrack();

  function borrow(): I {
    const iterator = unused ?? iterateAndTrack();
    unused = undefined;
    return iterator;
  }

  const output = flatMapOne<T>(() => run(borrow), driver);
  const close = closerOf(() => {
    // An aborted input closes itself. Closing it here would take its error away, and `run` would see a normal end.
    const inputs = [...lent].filter(([iterator]) => !iterator.aborted).map(([, link]) => link);
    return [output, ...inputs];
  });
  return closeOnEnd({ pull: () => output.pull(), close });
}

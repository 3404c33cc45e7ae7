import { DONE, PENDING, isHalt, type Link } from '../chain/link.js';
import { ignore } from '../chain/stage.js';
import type { AsyncDriver } from './driver.js';
import { Awaiter, isThenable } from './awaiter.js';

/** Opens what a callback returned: a source, or a promise of one. */
export function openAwaited<T>(result: unknown, driver: AsyncDriver): Link<T> {
  if (!isThenable(result)) return driver.open(result);

  const opening = Promise.resolve(result).then((items) => driver.open<T>(items));
  const awaiter = new Awaiter<Link<T>>(driver.wake);
  awaiter.start(opening);
  let source: Link<T> | typeof PENDING = PENDING;

  return {
    pull() {
      if (isHalt(source)) source = awaiter.take();
      return isHalt(source) ? PENDING : source.pull();
    },
    close() {
      if (!isHalt(source)) return source.close();
      // The source is still to come, and nobody will be there to hear how closing it went.
      opening.then((late) => late.close()).catch(ignore);
      return DONE;
    },
  };
}

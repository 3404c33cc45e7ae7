import { isPlainArray, isPlainSet } from '../chain/protocol.js';
import { ignore } from '../chain/stage.js';

/*
 * The promises in an array or a Set are all under way, and one may reject before its turn or never get one. That
 * must not end the process, so they are marked as handled. Whoever awaits one still gets the error.
 */

/** For a collection whose items the chain will await. */
export function markHandled(items: unknown): void {
  if (!isPlainArray(items) && !isPlainSet(items)) return;
  for (const item of items) {
    if (item instanceof Promise) item.catch(ignore);
  }
}

const LARGE = 100;
const alreadyMarked = /* @__PURE__ */ new WeakSet();

/** For an item that has to wait in the chain, and may be a collection on its way to a `flatMap`. */
export function markWaiting(item: unknown): void {
  if (!isPlainArray(item) && !isPlainSet(item)) return;
  // An accumulator or a cached result comes again and again, and looking through it each time would be quadratic.
  if (('size' in item ? item.size : item.length) >= LARGE) {
    if (alreadyMarked.has(item)) return;
    alreadyMarked.add(item);
  }
  for (const part of item) {
    // A subclass may be lazy, and start its work when it is touched.
    if (part instanceof Promise && part.constructor === Promise) part.catch(ignore);
  }
}

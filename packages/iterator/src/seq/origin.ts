import { hasMethod, mustBe, refuseAsync } from '../checks.js';
import { LazyLink, iterableRecipe } from '../chain/opening.js';
import type { Link } from '../chain/link.js';
import { OpenIterator, checkSync, isPlainArray, isPlainSet } from '../chain/protocol.js';
import { IteratorLink } from '../chain/source.js';
import type { Origin } from './steps.js';

export type SyncSource<T> = Iterable<T> | (() => Iterator<T>);

/** The origin for each kind of source that `seq` takes. */
export function originOf<T>(source: SyncSource<T>, caller: string): Origin {
  if (isPlainArray(source) || isPlainSet(source)) return source;
  if (hasMethod(source, Symbol.iterator)) {
    return iterableRecipe(source, () => (source as Iterable<T>)[Symbol.iterator](), read);
  }
  if (typeof source === 'function')
    return { open: (driver) => new LazyLink(() => readResultOf(source), driver) };

  refuseAsync(caller, source, 'asyncSeq');
  throw new TypeError(mustBe('A source', 'an iterable or a function', source));
}

function readResultOf(source: () => unknown): Link<unknown> {
  const iterator = source();
  checkSync(iterator);
  return read(iterator);
}

function read(iterator: unknown): Link<unknown> {
  return new IteratorLink(new OpenIterator(iterator));
}

import { checkFunction, checkInteger } from '../checks.js';
import { DONE, PENDING, isHalt, linkOver } from '../chain/link.js';
import type { Operator } from '../chain/recipe.js';
import type { Callback } from '../chain/stage.js';
import { isSameKey } from '../same-key.js';

export function chunks<T>(size: number): Operator<T, T[]> {
  checkInteger("chunks' size", size, 1);
  return (source) => {
    let chunk: T[] = [];
    let ended = false;
    return linkOver<T[]>(source, () => {
      while (!ended && chunk.length < size) {
        const item = source.pull();
        if (item === PENDING) return PENDING;
        if (isHalt(item)) ended = true;
        else chunk.push(item);
      }
      const finished = chunk;
      chunk = [];
      return finished.length > 0 ? finished : DONE;
    });
  };
}

export function chunkBy<T, K>(keyOf: Callback<T, K>): Operator<T, [K, T[]]> {
  checkFunction("chunkBy's key", keyOf);
  return (source, driver) => {
    const keyed = driver.apply<T, [K, T], K>(source, { callback: keyOf, use: (key, item) => [key, item] });
    let chunk: [K, T[]] | undefined;
    let ended = false;
    return linkOver<[K, T[]]>(keyed, () => {
      while (!ended) {
        const next = keyed.pull();
        if (next === PENDING) return PENDING;
        if (isHalt(next)) {
          ended = true;
          return chunk ?? DONE;
        }

        const [key, item] = next;
        if (chunk && isSameKey(key, chunk[0])) {
          chunk[1].push(item);
          continue;
        }
        const finished = chunk;
        chunk = [key, [item]];
        if (finished) return finished;
      }
      return DONE;
    });
  };
}

export function windows<T>(size: number): Operator<T, T[]> {
  checkInteger("windows' size", size, 1);
  return (source) => {
    let window: T[] = [];
    return linkOver<T[]>(source, () => {
      while (window.length < size) {
        const item = source.pull();
        if (isHalt(item)) return item;
        window.push(item);
      }
      const full = window;
      window = full.slice(1);
      return full;
    });
  };
}

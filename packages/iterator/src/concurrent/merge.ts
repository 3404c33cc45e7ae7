import { closerOf } from '../chain/close.js';
import { DONE, PENDING, isHalt, type Link } from '../chain/link.js';
import { Joined } from '../chain/recipe.js';
import { Queue } from '../queue.js';
import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';

export function merge<T>(parts: readonly AsyncRecipe<T>[]): AsyncRecipe<T> {
  return new Joined<T, AsyncDriver>(parts, readAsTheyArrive);
}

function readAsTheyArrive<T>(parts: readonly AsyncRecipe<T>[], driver: AsyncDriver): Link<T> {
  // Each link that has not ended is in one of these two. A waiting one costs nothing until it wakes.
  const ready = new Queue<Link<T>>();
  const waiting = new Set<Link<T>>();

  const links = parts.map((part) => {
    const onWake = (): void => {
      if (waiting.delete(link)) ready.push(link);
    };
    const link = part.open(driver.fork(onWake));
    ready.push(link);
    return link;
  });

  return {
    pull() {
      for (let link = ready.shift(); link !== undefined; link = ready.shift()) {
        const item = link.pull();
        if (!isHalt(item)) {
          ready.push(link);
          return item;
        }
        if (item === PENDING) waiting.add(link);
      }
      return waiting.size > 0 ? PENDING : DONE;
    },
    close: closerOf(() => links),
  };
}

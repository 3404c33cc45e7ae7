import type { AsyncDriver, AsyncRecipe } from '../async/driver.js';
import { EagerLink } from '../async/eager-link.js';
import { flatMapOne } from '../operators/transform.js';
import { closerOf } from '../chain/close.js';
import { DONE } from '../chain/link.js';
import { Queue } from '../queue.js';
import type { Frontier } from './frontier.js';
import type { Family, ReachedNode, Walk } from './walk.js';

/**
 * Keeps up to `concurrency` families open: the one being given, and the next in line. Each of those is read as far
 * as its first child, since an async generator does nothing until it is pulled.
 */
export function frontierAhead<T>(
  { children }: Walk<T>,
  concurrency: number,
  driver: AsyncDriver,
): Frontier<T> {
  const unasked = new Queue<ReachedNode<T>>();
  const ahead = new Queue<Family<T>>();

  function childrenOf({ node }: ReachedNode<T>): AsyncRecipe<T> {
    return { open: (forked) => flatMapOne(async () => (await children(node)) ?? [], forked) };
  }

  function askNext(): void {
    const parent = unasked.shift();
    if (!parent) return;
    const link = new EagerLink(childrenOf(parent), driver);
    ahead.push({ parent, children: link });
    link.prefetch();
  }

  return {
    add(parent) {
      unasked.push(parent);
      // One place is taken by the family being given.
      if (ahead.size < concurrency - 1) askNext();
    },
    pull() {
      askNext(); // In the place of the family that has just ended.
      return ahead.shift() ?? DONE;
    },
    close: closerOf(() => Array.from(ahead, (family) => family.children)),
  };
}

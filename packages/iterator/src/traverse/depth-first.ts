import { mustBe } from '../checks.js';
import { closerOf } from '../chain/close.js';
import { DONE, generate, isHalt, type Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import { ArrayLink } from '../chain/source.js';
import type { Visit } from './visit.js';
import { familiesOf, itemFor, reach, type ReachedNode, type Walk } from './walk.js';

export type Order = 'pre' | 'post';

/** A node on the way down from the root. */
interface Frame<T> {
  /** Unset in the bottom frame, whose only child is the root. */
  readonly parent: ReachedNode<T> | undefined;
  /** Whether the node is to be given once its children are done. */
  readonly owed: boolean;
  /** Unset until they are needed. */
  children: Link<T> | undefined;
}

export function toOrder(order: Order = 'pre'): Order {
  if (!['pre', 'post'].includes(order)) throw new RangeError(mustBe('order', '"pre" or "post"', order));
  return order;
}

export function walkDepthFirst<T>(walk: Walk<T>, order: Order, driver: Driver): Link<T | Visit<T>> {
  const { root, key, revisit, maxDepth } = walk;
  // An explicit stack, so that depth is bounded by memory alone.
  const path: Frame<T>[] = [{ parent: undefined, owed: false, children: new ArrayLink([root]) }];
  const deepest = generate(() => path.at(-1)?.parent ?? DONE);
  const families = familiesOf<T>(deepest, walk, driver);
  /** The least depth at which each key was reached. */
  const depths = new Map<unknown, number>();

  /** Under a depth limit, a shorter way to a known node may lead to descendants that were cut off before. */
  function recognise({ node, depth }: ReachedNode<T>): 'new' | 'shorter way' | 'known' {
    if (revisit) return 'new';
    const id = key(node);
    const knownDepth = depths.get(id);
    if (knownDepth !== undefined && (maxDepth === Infinity || knownDepth <= depth)) return 'known';
    depths.set(id, depth);
    return knownDepth === undefined ? 'new' : 'shorter way';
  }

  /** Steps down to a node if that is of any use, and tells whether to give it now. */
  function enter(reached: ReachedNode<T>): boolean {
    const status = recognise(reached);
    if (status === 'known') return false;
    const isNew = status === 'new';
    if (reached.depth === maxDepth) return isNew;
    path.push({ parent: reached, owed: isNew && order === 'post', children: undefined });
    return isNew && order === 'pre';
  }

  return {
    pull() {
      for (let frame = path.at(-1); frame; frame = path.at(-1)) {
        if (!frame.children) {
          const family = families.pull();
          if (isHalt(family)) return family;
          frame.children = family.children;
        }
        const node = frame.children.pull();
        if (node === DONE) {
          path.pop();
          if (frame.parent && frame.owed) return itemFor(frame.parent);
          continue;
        }
        if (isHalt(node)) return node;

        const reached = reach(node, frame.parent, walk);
        if (enter(reached)) return itemFor(reached);
      }
      return DONE;
    },
    close: closerOf(() => path.map((frame) => frame.children ?? families).reverse()),
  };
}

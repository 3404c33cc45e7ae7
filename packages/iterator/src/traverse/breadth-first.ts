import { closerOf } from '../chain/close.js';
import { DONE, isHalt, type Link } from '../chain/link.js';
import { ArrayLink } from '../chain/source.js';
import type { Frontier } from './frontier.js';
import type { Visit } from './visit.js';
import { itemFor, reach, type Family, type Walk } from './walk.js';

export function walkBreadthFirst<T>(walk: Walk<T>, frontier: Frontier<T>): Link<T | Visit<T>> {
  const { root, key, revisit, maxDepth } = walk;
  const seen = new Set();
  /** The family being given. Unset between two. */
  let family: Family<T> | undefined = { parent: undefined, children: new ArrayLink([root]) };

  function isNew(node: T): boolean {
    if (revisit) return true;
    const id = key(node);
    if (seen.has(id)) return false;
    seen.add(id);
    return true;
  }

  return {
    pull() {
      for (;;) {
        if (!family) {
          const next = frontier.pull();
          if (isHalt(next)) return next;
          family = next;
        }
        const node = family.children.pull();
        if (node === DONE) {
          family = undefined;
          continue;
        }
        if (isHalt(node)) return node;
        if (!isNew(node)) continue;

        const reached = reach(node, family.parent, walk);
        if (reached.depth < maxDepth) frontier.add(reached);
        return itemFor(reached);
      }
    },
    close: closerOf(() => (family ? [family.children, frontier] : [frontier])),
  };
}

import { DONE, generate, type Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import { Queue } from '../queue.js';
import { familiesOf, type Family, type ReachedNode, type Walk } from './walk.js';

/**
 * The nodes whose children a breadth-first walk has yet to give. It gives their families in the order they were
 * added, and is pulled only once the family before has ended.
 */
export interface Frontier<T> extends Link<Family<T>> {
  add(parent: ReachedNode<T>): void;
}

/** Asks for a node's children only when their turn has come. */
export function frontierOnDemand<T>(walk: Walk<T>, driver: Driver): Frontier<T> {
  const parents = new Queue<ReachedNode<T>>();
  const nextParent = generate<ReachedNode<T>>(() => parents.shift() ?? DONE);
  const families = familiesOf(nextParent, walk, driver);
  return {
    add: (parent) => parents.push(parent),
    pull: () => families.pull(),
    close: () => families.close(),
  };
}

import { checkFunction, checkLimit } from '../checks.js';
import type { Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import { identity } from '../chain/stage.js';
import type { TraversalOptions, WithVisits } from './types.js';
import { createVisit, type Visit } from './visit.js';

/** The options of either overload. */
export type Either<Options> = Options | WithVisits<Options>;

/** The checked arguments of a traversal, with the defaults filled in. */
export interface Walk<T> {
  readonly root: T;
  readonly children: (node: T) => unknown;
  readonly key: (node: T) => unknown;
  readonly revisit: boolean;
  readonly maxDepth: number;
  readonly visits: boolean;
}

/** A node that the walk has come to. */
export interface ReachedNode<T> {
  readonly node: T;
  readonly depth: number;
  /** Made only on request, since a visit keeps all its ancestors in memory. */
  readonly visit: Visit<T> | undefined;
}

/** The children of a node, or with no parent the root. */
export interface Family<T> {
  readonly parent: ReachedNode<T> | undefined;
  readonly children: Link<T>;
}

export function toWalk<T>(
  root: T,
  children: (node: T) => unknown,
  { key = identity, revisit = false, maxDepth = Infinity, visits = false }: Either<TraversalOptions<T>> = {},
): Walk<T> {
  checkFunction('children', children);
  checkFunction('key', key);
  checkLimit('maxDepth', maxDepth);
  return { root, children, key, revisit, maxDepth, visits };
}

export function reach<T>(node: T, parent: ReachedNode<T> | undefined, { visits }: Walk<T>): ReachedNode<T> {
  const depth = parent ? parent.depth + 1 : 0;
  return { node, depth, visit: visits ? createVisit(node, depth, parent?.visit) : undefined };
}

/** What the traversal gives for a node. */
export function itemFor<T>({ node, visit }: ReachedNode<T>): T | Visit<T> {
  return visit ?? node;
}

/** Asks for the children of each of `parents`, as it is pulled. */
export function familiesOf<T>(
  parents: Link<ReachedNode<T>>,
  { children }: Walk<T>,
  driver: Driver,
): Link<Family<T>> {
  const open = (nodes: unknown): Link<T> => driver.open<T>(nodes ?? []);
  return driver.apply<ReachedNode<T>, Family<T>, unknown>(parents, {
    callback: ({ node }) => children(node),
    use: (nodes, parent) => ({ parent, children: open(nodes) }),
    discard: (nodes) => open(nodes).close(),
  });
}

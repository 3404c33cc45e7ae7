import { checkFunction } from '../checks.js';
import { closerOf } from '../chain/close.js';
import { DONE, isHalt, type Link } from '../chain/link.js';
import type { Recipe } from '../chain/recipe.js';
import { openNested } from '../chain/source.js';
import { identity } from '../chain/stage.js';
import { isSameKey } from '../same-key.js';
import { Sequence, toRecipe } from '../seq/seq.js';
import type { Seq } from '../seq/types.js';
import { CycleError } from './cycle-error.js';
import type { Children, TopologicalOptions } from './types.js';

/**
 * Gives each node that `roots` lead to, after all that it depends on. Throws `CycleError` on reaching a cycle.
 * To run tasks for them concurrently, use `mapTopological`: `mapConcurrent` would not wait for dependencies.
 *
 * @example
 * const needs: Record<string, string[]> = { app: ['ui', 'db'], ui: ['log'], db: ['log'] };
 * topological(['app'], (name) => needs[name]).toArray(); // => ['log', 'ui', 'db', 'app']
 */
export function topological<T>(
  roots: Iterable<T> & object,
  dependencies: Children<T>,
  { key = identity }: TopologicalOptions<T> = {},
): Seq<T> {
  const recipe = checkGraph('topological', roots, dependencies, key);
  return new Sequence({ open: (driver) => walkDependencies(recipe.open(driver), dependencies, key) });
}

/** Returns the recipe for the roots. */
export function checkGraph<T>(
  caller: string,
  roots: Iterable<T>,
  dependencies: unknown,
  key: unknown,
): Recipe<T> {
  if (typeof roots === 'string') {
    throw new TypeError(`${caller}() takes a list of roots: write [${JSON.stringify(roots)}].`);
  }
  const recipe = toRecipe<T>(roots, caller);
  checkFunction('dependencies', dependencies);
  checkFunction('key', key);
  return recipe;
}

/** A node that waits for its dependencies. */
interface Frame<T> {
  readonly node: T;
  readonly id: unknown;
  readonly dependencies: Link<T>;
}

export function walkDependencies<T>(
  roots: Link<T>,
  dependenciesOf: Children<T>,
  key: (node: T) => unknown,
): Link<T> {
  // An explicit stack, so that depth is bounded by memory alone. Each node on it depends on the next.
  const path: Frame<T>[] = [];
  const states = new Map<unknown, 'on the path' | 'given'>();

  function enter(node: T): void {
    const id = key(node);
    const state = states.get(id);
    if (state === 'given') return;
    if (state === 'on the path') throw cycleBackTo(id, path);
    states.set(id, 'on the path');
    path.push({ node, id, dependencies: openNested(dependenciesOf(node) ?? []) });
  }

  return {
    pull() {
      for (;;) {
        const node = (path.at(-1)?.dependencies ?? roots).pull();
        if (!isHalt(node)) {
          enter(node);
          continue;
        }
        const finished = path.pop();
        if (!finished) return DONE;
        states.set(finished.id, 'given');
        return finished.node;
      }
    },
    close: closerOf(() => [...path.map((frame) => frame.dependencies).reverse(), roots]),
  };
}

function cycleBackTo<T>(id: unknown, path: readonly Frame<T>[]): CycleError {
  const cycle = path.slice(path.findIndex((frame) => isSameKey(frame.id, id)));
  return new CycleError(
    cycle.map((frame) => frame.node),
    cycle.map((frame) => frame.id),
  );
}

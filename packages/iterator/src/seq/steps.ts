import { filter, take } from '../operators/select.js';
import { flatMap, map } from '../operators/transform.js';
import { Chained, type Operator, type Recipe } from '../chain/recipe.js';
import { openNested } from '../chain/source.js';

/*
 * A Seq keeps its four commonest operators as data, because it can run them in two ways: as links like any
 * other, or faster in one loop (push.ts) for `toArray` and `reduce`, which want every item anyway.
 */

export type Visitor<T, R = unknown> = (value: T, index: number) => R;

/** Where the steps get their items. A built-in collection needs no recipe: it has nothing to close. */
export type Origin = Recipe<unknown> | readonly unknown[] | ReadonlySet<unknown>;

/** One operator. It points back at the one before it, so sequences share the steps that they have in common. */
export interface Step {
  readonly kind: 'map' | 'filter' | 'flatMap' | 'take';
  /** For all but `take`. */
  readonly callback: Visitor<unknown>;
  /** For `take`: at least 1. */
  readonly limit: number;
  readonly previous: Step | undefined;
}

export function isRecipe(origin: Origin): origin is Recipe<unknown> {
  return !Array.isArray(origin) && !(origin instanceof Set);
}

export function stepsToRecipe(origin: Origin, last: Step | undefined): Recipe<unknown> {
  const steps: Step[] = [];
  for (let step = last; step !== undefined; step = step.previous) steps.push(step);

  const start: Recipe<unknown> = isRecipe(origin) ? origin : { open: () => openNested(origin) };
  return steps.reduceRight((recipe, step) => new Chained(recipe, toOperator(step)), start);
}

function toOperator({ kind, callback, limit }: Step): Operator<unknown, unknown> {
  switch (kind) {
    case 'map':
      return map(callback);
    case 'filter':
      return filter(callback);
    case 'flatMap':
      return flatMap(callback);
    case 'take':
      return take(limit);
  }
}

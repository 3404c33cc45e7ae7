import { isHalt, type Halt, type Link } from '../chain/link.js';
import { identity, keepIf, type Stage } from '../chain/stage.js';
import type { Visitor } from './steps.js';

/*
 * A sync `map`, `filter` or `take` is a link of its own, for speed. V8 inlines these into one another, which makes
 * a `for…of` about half as fast again as a list of stages does. Each takes a stack frame, so their number is capped.
 */

const MAX_DEPTH = 16;

/** A link that does just what `stage` would, if there is one. */
export function shortcutFor<T, U, R>(source: Link<T>, stage: Stage<T, U, R>): Link<U> | undefined {
  const { callback, use, limit } = stage as Stage;
  if (depthOf(source) === MAX_DEPTH) return undefined;
  if (use === identity) return new MapLink(source, callback) as Link<U>;
  if (use === keepIf) return new FilterLink(source, callback) as Link<U>;
  if (limit !== undefined) return new TakeLink(source, limit) as Link<U>;
  return undefined;
}

/** How many shortcuts in a row end in `link`. */
function depthOf(link: Link<unknown>): number {
  const isShortcut = link instanceof MapLink || link instanceof FilterLink || link instanceof TakeLink;
  return isShortcut ? 1 + depthOf(link.source) : 0;
}

class MapLink implements Link<unknown> {
  readonly source: Link<unknown>;
  readonly #fn: Visitor<unknown>;
  #index = 0;

  constructor(source: Link<unknown>, fn: Visitor<unknown>) {
    this.source = source;
    this.#fn = fn;
  }

  pull(): unknown {
    const fn = this.#fn; // Detached, so that it gets no `this`.
    const item = this.source.pull();
    return isHalt(item) ? item : fn(item, this.#index++);
  }

  close(): Halt {
    return this.source.close();
  }
}

class FilterLink implements Link<unknown> {
  readonly source: Link<unknown>;
  readonly #predicate: Visitor<unknown>;
  #index = 0;

  constructor(source: Link<unknown>, predicate: Visitor<unknown>) {
    this.source = source;
    this.#predicate = predicate;
  }

  pull(): unknown {
    const predicate = this.#predicate;
    for (;;) {
      const item = this.source.pull();
      if (isHalt(item) || predicate(item, this.#index++)) return item;
    }
  }

  close(): Halt {
    return this.source.close();
  }
}

class TakeLink implements Link<unknown> {
  readonly source: Link<unknown>;
  readonly #limit: number;
  #count = 0;

  constructor(source: Link<unknown>, limit: number) {
    this.source = source;
    this.#limit = limit;
  }

  pull(): unknown {
    if (this.#count === this.#limit) return this.source.close();
    this.#count++;
    return this.source.pull();
  }

  close(): Halt {
    return this.source.close();
  }
}

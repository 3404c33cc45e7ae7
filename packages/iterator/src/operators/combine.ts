import { closeOnEnd, closerOf } from '../chain/close.js';
import { DONE, PENDING, isHalt, type Halt, type Link } from '../chain/link.js';
import { Joined, type Driver, type Operator, type Recipe } from '../chain/recipe.js';

export function concat<T, D extends Driver>(parts: readonly Recipe<T, D>[]): Recipe<T, D> {
  return new Joined<T, D>(parts, readInTurn);
}

function readInTurn<T, D extends Driver>(parts: readonly Recipe<T, D>[], driver: D): Link<T> {
  const links = parts.map((part) => part.open(driver));
  let current = 0;
  return {
    pull() {
      for (; current < links.length; current++) {
        const item = (links[current] as Link<T>).pull();
        if (item !== DONE) return item;
      }
      return DONE;
    },
    close: closerOf(() => links),
  };
}

export function zip<T, U, D extends Driver>(other: Recipe<U, D>): Operator<T, [T, U], D> {
  return (lefts, driver) => {
    const rights = other.open(driver);
    // Held here while the right side is pending.
    let left: T | Halt = PENDING;
    return closeOnEnd<[T, U]>({
      pull() {
        if (isHalt(left)) left = lefts.pull();
        if (isHalt(left)) return left;
        const right = rights.pull();
        if (isHalt(right)) return right;
        const pair: [T, U] = [left, right];
        left = PENDING;
        return pair;
      },
      close: closerOf(() => [lefts, rights]),
    });
  };
}

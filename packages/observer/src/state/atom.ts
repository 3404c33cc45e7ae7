import { sameValue, type Equals, type StateOptions } from './equality.js';
import { UNSEEN } from './graph.js';
import { subscriberOf, type Readable } from './readable.js';
import { addDraft, batching, flush, propagate, type Draft } from './scheduler.js';
import { TrackedNode } from './tracking.js';

/** A value that you set, and others observe. */
export interface Atom<in out T> extends Readable<T> {
  /** Replaces the value, and notifies unless the new one is equal. */
  readonly set: (value: T) => void;
  /** Sets the value to `change(current)`, without making the atom a dependency. */
  readonly update: (change: (current: T) => T) => void;
}

class AtomNode<T> extends TrackedNode implements Draft {
  value: T;
  readonly #equals: Equals<T>;
  /** Where it stood before the batch under way wrote to it. */
  #committedValue: T | undefined;
  #committedVersion = UNSEEN;

  constructor(value: T, equals: Equals<T>) {
    super();
    this.value = value;
    this.#equals = equals;
  }

  get(): T {
    const edge = this.track();
    if (edge !== undefined) edge.version = this.version;
    return this.value;
  }

  set(value: T): void {
    const equals = this.#equals;
    if (equals(this.value, value)) return;

    const drafted = this.#committedVersion !== UNSEEN;
    if (drafted && equals(this.#committedValue as T, value)) {
      // Back where the batch began. With its old version, those who saw only that find nothing changed.
      propagate(this);
      this.value = this.#committedValue as T;
      this.version = this.#committedVersion;
      return;
    }
    if (batching && !drafted) {
      this.#committedValue = this.value;
      this.#committedVersion = this.version;
      addDraft(this);
    }
    this.value = value;
    propagate(this);
    if (!batching) flush();
  }

  commit(): void {
    this.#committedValue = undefined;
    this.#committedVersion = UNSEEN;
  }
}

/**
 * Makes a value that notifies its observers, and whatever read it, when it is set.
 *
 * @example
 * const steps = atom(4000);
 * steps.update((count) => count + 500);
 * steps.get(); // => 4500
 */
export function atom<T>(initial: T, options?: StateOptions<NoInfer<T>>): Atom<T> {
  const equals = options?.equals ?? sameValue;
  const node = new AtomNode(initial, equals);
  const get = (): T => node.get();
  return {
    get,
    set: (value) => node.set(value),
    update: (change) => node.set(change(node.value)),
    subscribe: subscriberOf(get, equals),
  };
}

import { isHalt, type Halt, type Link } from '../chain/link.js';
import { openNested } from '../chain/source.js';
import { Queue } from '../queue.js';
import { walkDependencies } from './topological.js';
import type { Children } from './types.js';

export interface Job<T> {
  readonly node: T;
  /** How many of its dependencies have not finished. */
  waitsFor: number;
  readonly dependents: Job<T>[];
}

/** Knows which nodes of a graph may start, given those that have finished (Kahn's algorithm). */
export class Schedule<T> {
  readonly #key: (node: T) => unknown;
  /** Gives each node after its dependencies, and notes those in `#dependencies` on the way. */
  readonly #walk: Link<T>;
  readonly #dependencies = new Map<T, T[]>();
  #ready: Queue<Job<T>> | undefined;

  constructor(roots: Link<T>, dependenciesOf: Children<T>, key: (node: T) => unknown) {
    const noteDependencies = (node: T): T[] => {
      const dependencies = drain(openNested<T>(dependenciesOf(node) ?? []));
      this.#dependencies.set(node, dependencies);
      return dependencies;
    };
    this.#key = key;
    this.#walk = walkDependencies(roots, noteDependencies, key);
  }

  /** The first call reads the whole graph, and so throws if it has a cycle. */
  takeReady(): Job<T> | undefined {
    this.#ready ??= this.#readGraph();
    return this.#ready.shift();
  }

  finish({ dependents }: Job<T>): void {
    for (const dependent of dependents) {
      if (--dependent.waitsFor === 0) this.#ready?.push(dependent);
    }
  }

  close(): Halt {
    return this.#walk.close();
  }

  #readGraph(): Queue<Job<T>> {
    const key = this.#key;
    const jobs = new Map<unknown, Job<T>>();
    const ready = new Queue<Job<T>>();
    for (const node of drain(this.#walk)) {
      const dependencies = this.#dependencies.get(node) ?? [];
      const job: Job<T> = { node, waitsFor: dependencies.length, dependents: [] };
      jobs.set(key(node), job);
      for (const dependency of dependencies) {
        const needed = jobs.get(key(dependency));
        if (needed === undefined) throw new TypeError('key must give the same result each time for a node.');
        needed.dependents.push(job);
      }
      if (job.waitsFor === 0) ready.push(job);
    }
    this.#dependencies.clear();
    return ready;
  }
}

function drain<T>(link: Link<T>): T[] {
  const items: T[] = [];
  for (let item = link.pull(); !isHalt(item); item = link.pull()) items.push(item);
  return items;
}

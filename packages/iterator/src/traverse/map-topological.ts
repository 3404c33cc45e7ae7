import { AsyncSequence } from '../async/async-seq.js';
import type { AsyncDriver } from '../async/driver.js';
import { markWaiting } from '../async/rejections.js';
import type { AsyncSeq } from '../async/types.js';
import { isThenable } from '../async/awaiter.js';
import { checkFunction, checkInteger, readOptions } from '../checks.js';
import { Lane, Lanes } from '../concurrent/lanes.js';
import { DONE, PENDING, type Halt, type Link } from '../chain/link.js';
import { identity } from '../chain/stage.js';
import { Queue } from '../queue.js';
import { syncDriver } from '../seq/driver.js';
import type { AbortOptions, Awaitable } from '../types.js';
import { Schedule, type Job } from './schedule.js';
import { checkGraph } from './topological.js';
import type { Children, MapTopologicalOptions } from './types.js';

type Task<T, U> = (node: T, options: AbortOptions) => Awaitable<U>;

/**
 * Runs `task` for each node that `roots` lead to, as soon as the tasks of its dependencies have finished, and gives
 * the results as they come. A cycle fails before any task starts, and a failing task aborts the others.
 *
 * @example
 * const needs: Record<string, string[]> = { app: ['ui', 'db'], ui: ['log'], db: ['log'] };
 * const build = mapTopological(['app'], (name) => needs[name], async (name) => `${name}.js`, { concurrency: 2 });
 * await build.map(({ value }) => value).toArray(); // => ['log.js', 'ui.js', 'db.js', 'app.js']
 */
export function mapTopological<T, U>(
  roots: Iterable<T> & object,
  dependencies: Children<T>,
  task: (node: T, options: AbortOptions) => U,
  options: MapTopologicalOptions<T>,
): AsyncSeq<{ readonly node: T; readonly value: Awaited<U> }> {
  const { concurrency, key = identity } = readOptions('mapTopological', options, 'concurrency');
  const recipe = checkGraph('mapTopological', roots, dependencies, key);
  checkFunction("mapTopological's task", task);
  checkInteger('concurrency', concurrency, 1);

  return new AsyncSequence({
    open(driver) {
      const schedule = new Schedule(recipe.open(syncDriver), dependencies, key);
      return new TaskRunner(schedule, task as Task<T, Awaited<U>>, concurrency, driver);
    },
  });
}

/** Starts tasks only when a pull finds no result, so it holds `concurrency` results at most. */
class TaskRunner<T, U> implements Link<{ node: T; value: U }> {
  readonly #schedule: Schedule<T>;
  readonly #task: Task<T, U>;
  readonly #concurrency: number;
  readonly #driver: AsyncDriver;
  readonly #lanes = new Lanes(() => new Lane());
  readonly #results = new Queue<{ node: T; value: U }>();

  constructor(schedule: Schedule<T>, task: Task<T, U>, concurrency: number, driver: AsyncDriver) {
    this.#schedule = schedule;
    this.#task = task;
    this.#concurrency = concurrency;
    this.#driver = driver;
  }

  pull(): { node: T; value: U } | Halt {
    while (
      this.#results.size === 0 &&
      !this.#lanes.isCancelled &&
      this.#lanes.busyCount < this.#concurrency
    ) {
      if (this.#driver.stopped) return PENDING;
      const job = this.#schedule.takeReady();
      if (job === undefined) break;
      this.#start(job);
    }
    const result = this.#results.shift();
    if (result) return result;
    if (this.#lanes.failure) throw this.#lanes.failure.error;
    return this.#lanes.busyCount > 0 ? PENDING : DONE;
  }

  close(): Halt {
    this.#lanes.cancel();
    return this.#schedule.close();
  }

  #start(job: Job<T>): void {
    const task = this.#task; // Detached, so that it gets no `this`.
    const lane = this.#lanes.occupy();
    const finish = (value: U): void => {
      markWaiting(value);
      if (this.#lanes.isCancelled) return;
      this.#lanes.release(lane);
      this.#schedule.finish(job);
      this.#results.push({ node: job.node, value });
    };

    try {
      const output = task(job.node, lane.task.options);
      if (isThenable(output)) void Promise.resolve(output).then(finish, this.#fail).then(this.#driver.wake);
      else finish(output);
    } catch (error) {
      this.#fail(error);
    }
  }

  readonly #fail = (error: unknown): void => this.#lanes.cancel({ error });
}

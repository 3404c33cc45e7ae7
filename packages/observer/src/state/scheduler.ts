import { FeedbackLoopError, throwAll } from '../errors.js';

/** An effect, as the scheduler sees it. */
export interface Task {
  nextTask: Task | undefined;
  /** How many turns it has had in flush number `flushId`. */
  turns: number;
  flushId: number;
  /** Runs it if it needs to. It reports errors, and never throws. */
  update(): void;
}

/** An atom that remembers where it stood before the batch. */
export interface Draft {
  commit(): void;
}

/** Whether effects have to wait. This holds inside every batch, effect and computed value. */
export let batching = false;

let firstTask: Task | undefined;
let lastTask: Task | undefined;
let flushId = 0;
let loopFlushId = 0;
const drafts: Draft[] = [];
const errors: unknown[] = [];

/**
 * Calls `fn`, and holds effects and observers back until the outermost batch has ended.
 *
 * @example
 * const [width, height] = [atom(1), atom(1)];
 * const areas: number[] = [];
 * computed(() => width.get() * height.get()).subscribe((area) => areas.push(area));
 * batch(() => {
 *   width.set(2);
 *   height.set(3);
 * });
 * areas; // => [1, 6]
 */
export function batch<T>(fn: () => T): T {
  if (batching) return fn();
  let result: T | undefined;
  batching = true;
  try {
    result = fn();
  } catch (error) {
    report(error);
  } finally {
    batching = false;
  }
  flush();
  return result as T;
}

/** Queues `task`, unless it is queued, for the next flush or the end of the one under way. */
export function schedule(task: Task): void {
  if (task.nextTask !== undefined || task === lastTask) return;
  if (lastTask === undefined) firstTask = task;
  else lastTask.nextTask = task;
  lastTask = task;
}

/** Counts a turn of `task`, and tells whether it may have it. A flush reports its first refusal. */
export function claimTurn(task: Task): boolean {
  const MAX_TURNS = 1000;
  task.turns = task.flushId === flushId ? task.turns + 1 : 1;
  task.flushId = flushId;
  if (task.turns <= MAX_TURNS) return true;
  if (loopFlushId !== flushId) report(new FeedbackLoopError(`An effect re-ran over ${MAX_TURNS} times`));
  loopFlushId = flushId;
  return false;
}

/** Has `draft` committed before the next effect runs. */
export function addDraft(draft: Draft): void {
  drafts.push(draft);
}

/** Keeps `error` until the flush ends. */
export function report(error: unknown): void {
  errors.push(error);
}

/** Runs queued effects until none is left, then throws what was reported. Call it only outside a batch. */
export function flush(): void {
  flushId++;
  batching = true;
  // The head of the queue is a local meanwhile: V8 takes longer to store an object in a module's variable.
  // So `firstTask` is stale until the queue has run empty; `schedule` appends through `lastTask`.
  let head = firstTask;
  try {
    commitDrafts();
    while (head !== undefined) {
      const task = head;
      head = task.nextTask;
      task.nextTask = undefined;
      if (head === undefined) firstTask = lastTask = undefined;
      task.update();
      commitDrafts();
      head ??= firstTask;
    }
  } finally {
    // After a stack overflow, this keeps the remaining tasks for the next flush.
    firstTask = head ?? firstTask;
    batching = false;
  }
  if (errors.length) throwAll(errors.splice(0));
}

function commitDrafts(): void {
  while (drafts.length) drafts.pop()?.commit();
}

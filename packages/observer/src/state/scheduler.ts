import { FeedbackLoopError, throwAll } from '../errors.js';
import { invalidate, type GraphNode, type QueueLink } from './graph.js';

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

// V8 is slow to store an object in a module's variable, so whoever walks the queue keeps its place in a local.
const queue: { nextTask: Task | undefined } = { nextTask: undefined };
let lastLink: QueueLink = queue;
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

/** Queues the effects that depend on a written atom, for the next flush or the end of the one under way. */
export function propagate(atom: GraphNode): void {
  lastLink = invalidate(atom, lastLink);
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
  // `queue.nextTask` is stale until the queue has run empty; tasks are appended through `lastLink`.
  let head = queue.nextTask;
  try {
    commitDrafts();
    while (head !== undefined) {
      const task = head;
      head = task.nextTask;
      task.nextTask = undefined;
      if (head === undefined) (lastLink = queue).nextTask = undefined;
      task.update();
      commitDrafts();
      head ??= queue.nextTask;
    }
  } finally {
    // After a stack overflow, this keeps the remaining tasks for the next flush.
    queue.nextTask = head ?? queue.nextTask;
    batching = false;
  }
  if (errors.length) throwAll(errors.splice(0));
}

function commitDrafts(): void {
  while (drafts.length) drafts.pop()?.commit();
}

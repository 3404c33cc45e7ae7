import { closeQuietly } from '../chain/close.js';
import { isHalt, type Link } from '../chain/link.js';
import { isPlainArray } from '../chain/protocol.js';
import { openNested } from '../chain/source.js';
import { syncDriver } from './driver.js';
import { isRecipe, type Origin, type Step } from './steps.js';

/*
 * The fast way to run a Seq's steps: each item is pushed through all of them, and the only calls made for it are
 * the user's. Callbacks, pulls and closings happen in the same order as when the steps run as links.
 */

export type Fold = (accumulator: unknown, value: unknown, index: number) => unknown;

/** A step during one pass, with the number of items that have reached it. */
interface RunningStep extends Omit<Step, 'previous'> {
  readonly next: RunningStep | undefined;
  index: number;
}

/** Where the items end up: folded into `result`, or without a `fold` appended to it. */
interface Sink {
  readonly fold: Fold | undefined;
  index: number;
  result: unknown;
}

const NO_ITEMS: readonly unknown[] = [];

/** Runs the steps into a sink that starts from `initial`, and returns what that has become. */
export function push(origin: Origin, last: Step | undefined, initial: unknown, fold?: Fold): unknown {
  let first: RunningStep | undefined;
  for (let step = last; step !== undefined; step = step.previous) {
    first = { kind: step.kind, callback: step.callback, limit: step.limit, next: first, index: 0 };
  }

  const sink: Sink = { fold, index: 0, result: initial };
  if (isRecipe(origin)) feedLink(origin.open(syncDriver), first, sink);
  else feedAll(origin, first, sink);
  return sink.result;
}

// Each of these returns whether more items are wanted.

function feedAll(items: unknown, first: RunningStep | undefined, sink: Sink): boolean {
  if (isPlainArray(items)) return feed(items, undefined, first, sink);
  return feedLink(openNested(items), first, sink);
}

function feedLink(link: Link<unknown>, first: RunningStep | undefined, sink: Sink): boolean {
  let wanted: boolean;
  try {
    wanted = feed(NO_ITEMS, link, first, sink);
  } catch (error) {
    closeQuietly(link);
    throw error;
  }
  if (!wanted) link.close();
  return wanted;
}

/**
 * Reads `link` if there is one, and otherwise `array`. It is one loop on purpose: reading arrays through a link,
 * or giving the inner loop a function of its own, each measured about a tenth slower.
 */
function feed(
  array: readonly unknown[],
  link: Link<unknown> | undefined,
  first: RunningStep | undefined,
  sink: Sink,
): boolean {
  const { fold } = sink;
  let position = 0;
  let wanted = true;

  eachItem: while (wanted) {
    let item: unknown;
    if (link === undefined) {
      if (position >= array.length) return true;
      item = array[position++];
    } else {
      item = link.pull();
      if (isHalt(item)) return true;
    }

    for (let step = first; step !== undefined; step = step.next) {
      const { kind, callback } = step;
      const index = step.index++;
      if (kind === 'map') {
        item = callback(item, index);
      } else if (kind === 'filter') {
        if (!callback(item, index)) continue eachItem;
      } else if (kind === 'take') {
        if (index + 1 === step.limit) wanted = false;
      } else {
        // A flatMap: the remaining steps are for the nested items.
        if (!feedAll(callback(item, index), step.next, sink)) wanted = false;
        continue eachItem;
      }
    }

    if (fold === undefined) (sink.result as unknown[]).push(item);
    else sink.result = fold(sink.result, item, sink.index++);
  }
  return false;
}

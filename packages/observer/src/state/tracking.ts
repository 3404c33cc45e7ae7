import { assertFunction } from '../checks.js';
import { connect, GraphNode, unwatch, type Edge } from './graph.js';

/** The consumer whose function is running, if its reads count. */
let running: TrackedNode | undefined;
let runCount = 0;

/**
 * A node whose edges follow from what its function reads. These are methods, and `running` is not exported,
 * because V8 looks up an exported binding anew at every use.
 */
export class TrackedNode extends GraphNode {
  /** Calls `fn`, and makes what it reads the sources of this node, also when it throws. */
  runTracked<T>(fn: () => T): T {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- this is how a read finds its consumer
    running = this;
    this.ownRun = ++runCount;
    this.lastRead = undefined;
    try {
      return fn();
    } finally {
      running = outer;
      dropAfter(this, this.lastRead);
    }
  }

  /**
   * The halves of `runTracked` for a first run, which has no old edges to drop. The caller calls its function
   * itself, between them: a frame less for each link of a chain makes graphs about 8% faster to build.
   */
  protected enterFirstRun(): TrackedNode | undefined {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- as above
    running = this;
    this.ownRun = ++runCount;
    return outer;
  }

  protected leaveFirstRun(outer: TrackedNode | undefined): void {
    running = outer;
  }

  /**
   * Records a read of this node, and returns the edge for the caller to put the version on. Returns nothing
   * if no consumer is running, or this run has read it before.
   */
  protected track(): Edge | undefined {
    const consumer = running;
    if (consumer === undefined || this.readInRun === consumer.ownRun) return undefined;
    this.readInRun = consumer.ownRun;
    const lastRead = consumer.lastRead;
    const expected = edgeAfter(consumer, lastRead);
    // Most runs read what the last one did, and allocate nothing.
    const edge = expected?.source === this ? expected : insertAfter(consumer, lastRead, this);
    consumer.lastRead = edge;
    return edge;
  }

  protected dropSources(): void {
    this.lastRead = undefined;
    dropAfter(this, undefined);
  }
}

export function runningNode(): TrackedNode | undefined {
  return running;
}

/**
 * Calls `fn` without depending on what it reads, and without owning the effects it creates.
 *
 * @example
 * const [volume, track] = [atom(5), atom('So What')];
 * const log: string[] = [];
 * effect(() => {
 *   log.push(`${track.get()} at ${untracked(volume.get)}`);
 * });
 * volume.set(8);
 * log; // => ['So What at 5']
 */
export function untracked<T>(fn: () => T): T {
  assertFunction(fn, 'untracked');
  const outer = running;
  running = undefined;
  try {
    return fn();
  } finally {
    running = outer;
  }
}

// In these, `previous` is a place in the consumer's list of sources: after that edge or, without one, the start.

function insertAfter(consumer: GraphNode, previous: Edge | undefined, source: GraphNode): Edge {
  const expected = edgeAfter(consumer, previous);
  const following = expected?.nextSource;
  let edge: Edge;
  if (expected !== undefined && following?.source === source) {
    // One read was skipped or replaced: move the following edge ahead of it, so that the rest still line up.
    edge = following;
    expected.nextSource = following.nextSource;
  } else {
    edge = connect(source, consumer);
  }
  edge.nextSource = expected;
  setEdgeAfter(consumer, previous, edge);
  return edge;
}

function dropAfter(consumer: GraphNode, previous: Edge | undefined): void {
  const first = edgeAfter(consumer, previous);
  if (first === undefined) return;
  setEdgeAfter(consumer, previous, undefined);
  if (consumer.watched) unwatch(first);
}

function edgeAfter(consumer: GraphNode, previous: Edge | undefined): Edge | undefined {
  return previous === undefined ? consumer.firstSource : previous.nextSource;
}

function setEdgeAfter(consumer: GraphNode, previous: Edge | undefined, edge: Edge | undefined): void {
  if (previous === undefined) consumer.firstSource = edge;
  else previous.nextSource = edge;
}

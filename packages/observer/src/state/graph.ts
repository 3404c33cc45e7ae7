/*
 * The reactive core. Atoms, computed values and effects are nodes, and each read makes an edge from the
 * source to its consumer. A write only marks what lies downstream (`invalidate`); values are recomputed
 * when somebody asks for them (refresh.ts), and effects ask when the batch ends (scheduler.ts).
 *
 * Invariants:
 *
 * 1. Versions. A node that shows the same version twice has the same value. An edge keeps the version its
 *    consumer saw, and a consumer runs again only if one of its edges disagrees with its source.
 * 2. Order. A consumer's edges are listed, and checked, in the order it read them. So a source behind a
 *    condition is never computed once the condition has changed.
 * 3. Watching. A source points back at a consumer only while that consumer is watched: it is a live effect,
 *    or a live effect depends on it. An unwatched computed value can therefore be collected.
 * 4. Freshness. A watched node is fresh until a write marks it. No write reaches an unwatched one, so it is
 *    fresh only while the clock stands where it did at its last check. An atom has no sources, so it passes
 *    any check.
 * 5. Marks. Below a node with the current mark, every node has it too and every effect is queued, so
 *    marking stops there. A mark is cleared before the node is checked or run: writes made meanwhile count.
 * 6. Depth. Every walk over the graph is a loop. Only user functions that call `get` recurse.
 */

const UNMARKED = 0;
/** Asks for a check, but is never the current mark: it promises nothing about the nodes below. */
const UNSURE = -1;

/** A version that no node ever has. */
export const UNSEEN = -1;

/** Moves with every write. */
let clock = 0;
let currentMark = 1;

/** Not a boolean: V8 tests a number field faster, and the walks test these at every node. */
type Flag = 0 | 1;

/** One dependency. It is in its consumer's list of sources and, while watched, in its source's observers. */
export interface Edge {
  readonly source: GraphNode;
  readonly consumer: GraphNode;
  version: number;
  nextSource: Edge | undefined;
  previousObserver: Edge | undefined;
  nextObserver: Edge | undefined;
}

/** A place in the queue of effects: an effect, or the start. */
export interface QueueLink {
  nextTask?: QueueLink | undefined;
}

/** What the walks need of a node. An atom is one that has no sources, an effect one that has no observers. */
export class GraphNode {
  version = 0;
  mark: number = UNMARKED;
  checkedAt = -1;
  /** It is being checked or run, so whoever needs its value now has closed a cycle. */
  busy: Flag = 0;
  watched: Flag = 0;

  firstSource: Edge | undefined;
  firstObserver: Edge | undefined;
  lastObserver: Edge | undefined;

  /** During a check: the edge that leads back to the consumer waiting for it. */
  askedBy: Edge | undefined;

  get fresh(): boolean {
    return this.mark === UNMARKED && (this.watched === 1 || this.checkedAt === clock);
  }

  /** Call before checking or running it, and clear `busy` afterwards. */
  begin(): void {
    this.busy = 1;
    this.mark = UNMARKED;
    this.checkedAt = clock;
  }

  /** Runs it again, because a source changed. */
  run(): void {}
}

/** Edges that a walk has yet to visit. The walks run no user code, so they can share it. */
const pending: Edge[] = [];

/**
 * Gives a written atom a version never used before, and marks everything downstream. The effects it reaches
 * join the queue after `last`, unless they are in it. Returns the queue's new end.
 */
export function invalidate(atom: GraphNode, last: QueueLink): QueueLink {
  atom.version = ++clock;
  for (let edge = atom.firstObserver; edge !== undefined; edge = edge.nextObserver ?? pending.pop()) {
    for (let node = edge.consumer; node.mark !== currentMark;) {
      node.mark = currentMark;
      const below = node.firstObserver;
      if (below === undefined) {
        // By 3, only an effect is reached without having observers.
        const effect = node as QueueLink;
        if (effect.nextTask === undefined && effect !== last) last = last.nextTask = effect;
        break;
      }
      // Only a fork needs remembering: a plain chain is followed with `edge` left where it is.
      if (below.nextObserver !== undefined) {
        if (edge.nextObserver !== undefined) pending.push(edge.nextObserver);
        edge = below;
      }
      node = below.consumer;
    }
  }
  return last;
}

/** Unmarks an effect without checking it. Its sources stay marked, so by 5 their marks must be retired. */
export function abandon(effect: GraphNode): void {
  effect.mark = UNMARKED;
  currentMark++;
}

/** Makes an edge's source point back at its consumer, and so on upstream. */
export function watch(first: Edge): void {
  for (let edge: Edge | undefined = first; edge !== undefined; edge = pending.pop()) {
    const { source } = edge;
    edge.previousObserver = source.lastObserver;
    if (source.lastObserver === undefined) source.firstObserver = edge;
    else source.lastObserver.nextObserver = edge;
    source.lastObserver = edge;

    if (!source.watched) {
      if (!source.fresh) source.mark = UNSURE;
      source.watched = 1;
      visitSources(source);
    }
  }
}

/** Undoes `watch`, and releases each node upstream that loses its last observer. */
export function unwatch(first: Edge): void {
  for (let edge: Edge | undefined = first; edge !== undefined; edge = pending.pop()) {
    const { source, previousObserver, nextObserver } = edge;
    if (previousObserver === undefined) source.firstObserver = nextObserver;
    else previousObserver.nextObserver = nextObserver;
    if (nextObserver === undefined) source.lastObserver = previousObserver;
    else nextObserver.previousObserver = previousObserver;
    edge.previousObserver = edge.nextObserver = undefined;

    if (source.firstObserver === undefined) {
      source.watched = 0;
      visitSources(source);
    }
  }
}

function visitSources(consumer: GraphNode): void {
  for (let edge = consumer.firstSource; edge !== undefined; edge = edge.nextSource) pending.push(edge);
}

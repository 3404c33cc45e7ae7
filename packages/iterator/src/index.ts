export { asyncCursor } from './cursor/async-cursor.js';
export { cursor } from './cursor/cursor.js';
export { ExhaustedError } from './cursor/exhausted-error.js';
export type {
  AsyncCursor,
  AsyncCursorOptions,
  Cursor,
  CursorOptions,
  ForwardCursor,
  Indexed,
  IterableCollection,
  ShuffledView,
  View,
} from './cursor/types.js';
export { reversed, shuffled } from './cursor/views.js';

export { SpentSourceError } from './chain/spent-source-error.js';
export { range } from './seq/range.js';
export { seq } from './seq/seq.js';
export type { ItemOf, Seq, SeqIterator } from './seq/types.js';

export { asyncSeq } from './async/async-seq.js';
export type {
  AsyncItemOf,
  AsyncSeq,
  AsyncSeqIterator,
  AsyncSource,
  BatchOptions,
  ConcurrencyOptions,
  RateLimitOptions,
} from './async/types.js';
export type { AbortOptions, Awaitable, SortKey } from './types.js';

export { mergeSortedAsync } from './sorted/merge-sorted-async.js';
export { mergeSorted } from './sorted/merge-sorted.js';

export { CycleError } from './traverse/cycle-error.js';
export { mapTopological } from './traverse/map-topological.js';
export { topological } from './traverse/topological.js';
export { breadthFirstAsync, depthFirstAsync } from './traverse/traverse-async.js';
export { breadthFirst, depthFirst } from './traverse/traverse.js';
export type {
  AsyncChildren,
  BreadthFirstAsyncOptions,
  Children,
  DepthFirstOptions,
  MapTopologicalOptions,
  TopologicalOptions,
  TraversalOptions,
} from './traverse/types.js';
export type { Visit } from './traverse/visit.js';

export type { Checkpoint } from './paginate/checkpoint.js';
export { paginate } from './paginate/paginate.js';
export { RepeatedTokenError } from './paginate/repeated-token-error.js';
export type {
  CheckpointedItem,
  CheckpointedPage,
  Page,
  PaginateOptions,
  Paginated,
} from './paginate/types.js';

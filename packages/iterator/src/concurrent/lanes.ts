import { Task } from '../async/task.js';
import type { Failure } from '../chain/link.js';

/** Room for one call at a time. */
export class Lane {
  task: Task = new Task();
  busy = false;
}

/** The calls that an operator has under way. Making a lane costs more than a quick call, so lanes are reused. */
export class Lanes<L extends Lane> {
  /** Once it is set, the operator starts no more calls. */
  isCancelled = false;
  /** The error that cancelled them, if one did. The operator throws it after the results that it already has. */
  failure: Failure | undefined;

  readonly #create: () => L;
  readonly #all: L[] = [];
  readonly #free: L[] = [];

  constructor(create: () => L) {
    this.#create = create;
  }

  get busyCount(): number {
    return this.#all.length - this.#free.length;
  }

  occupy(): L {
    const lane = this.#free.pop() ?? this.#add();
    lane.busy = true;
    return lane;
  }

  release(lane: L): void {
    // A signal that this call has seen must not abort for the next one: its result may still depend on it.
    if (lane.task.hasSignal) lane.task = new Task();
    lane.busy = false;
    this.#free.push(lane);
  }

  busyLanes(): L[] {
    return this.#all.filter((lane) => lane.busy);
  }

  /** Aborts the calls under way. Only the first cancellation counts. */
  cancel(cause?: Failure): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.failure = cause;
    for (const lane of this.busyLanes()) lane.task.abort();
  }

  #add(): L {
    const lane = this.#create();
    this.#all.push(lane);
    return lane;
  }
}

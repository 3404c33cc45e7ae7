import { cutOff } from '../chain/close.js';
import { PENDING, isHalt, type Halt, type Link } from '../chain/link.js';
import { SKIP, StageList, ignore, isSkip, type Flow, type RunningStage, type Stage } from '../chain/stage.js';
import { markWaiting } from './rejections.js';
import type { Waker } from './pass.js';
import { Awaiter, isThenable } from './awaiter.js';

/** Other promises get a turn this often, or an endless sync source would starve the rest of a `merge`. */
const CALLS_PER_TURN = 256;

/** An item that stands at a stage until the callback's result has come. */
interface PausedItem {
  readonly stage: RunningStage;
  readonly item: unknown;
  readonly result: Promise<unknown>;
}

/** Takes one item at a time through a list of stages, and pauses only at the results that are promises. */
export class AsyncStageLink implements Link<unknown>, Flow {
  readonly #stages = new StageList();
  readonly #source: Link<unknown>;
  /** The source, until a stage stops the flow. */
  #input: Link<unknown>;
  readonly #waker: Waker;
  #awaiter: Awaiter<unknown> | undefined;
  #paused: PausedItem | undefined;
  #calls = 0;

  constructor(source: Link<unknown>, waker: Waker) {
    this.#source = source;
    this.#input = source;
    this.#waker = waker;
  }

  append<T, U, R>(stage: Stage<T, U, R>): Link<U> {
    this.#stages.append(stage);
    return this as Link<U>;
  }

  pull(): unknown {
    let output = this.#paused === undefined ? SKIP : this.#resume(this.#paused);
    while (isSkip(output)) {
      if (this.#waker.pass.stopped) return PENDING;
      const item = this.#input.pull();
      if (isHalt(item)) return item;
      output = this.#runFrom(this.#stages.first, item);
    }
    return output;
  }

  stop(): void {
    this.#input = cutOff(this.#source);
  }

  close(): Halt {
    const paused = this.#paused;
    this.#paused = undefined;
    paused?.result.then(paused.stage.discard).catch(ignore);
    return this.#source.close();
  }

  /** Returns what comes out of the last stage, SKIP if one drops the item, or PENDING if it has to wait. */
  #runFrom(first: RunningStage | undefined, input: unknown): unknown {
    let item = input;
    for (let stage = first; stage !== undefined; stage = stage.next) {
      // Any callback may have stopped the pass, even one during the source's pull.
      if (this.#waker.pass.stopped) return PENDING;
      const { callback, use } = stage; // Detached, so that the user's callback gets no `this`.
      const result = callback(item, stage.index++);
      this.#calls++;
      if (isThenable(result) || this.#calls % CALLS_PER_TURN === 0) {
        return this.#pause({ stage, item, result: Promise.resolve(result) });
      }
      item = use(result, item, this);
      if (isSkip(item)) return SKIP;
    }
    return item;
  }

  #pause(paused: PausedItem): typeof PENDING {
    this.#paused = paused;
    markWaiting(paused.item);
    this.#awaiter ??= new Awaiter(this.#waker.wake, markWaiting);
    return this.#awaiter.start(paused.result);
  }

  #resume({ stage, item }: PausedItem): unknown {
    const result = this.#awaiter?.take();
    if (isHalt(result)) return result;
    this.#paused = undefined;
    const output = stage.use(result, item, this);
    return isSkip(output) ? SKIP : this.#runFrom(stage.next, output);
  }
}

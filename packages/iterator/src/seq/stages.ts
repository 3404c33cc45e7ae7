import { cutOff } from '../chain/close.js';
import { isHalt, type Halt, type Link } from '../chain/link.js';
import { SKIP, StageList, isSkip, type Flow, type Stage } from '../chain/stage.js';

/** Takes each item of its source through a list of stages. A promise is an ordinary result here. */
export class StageLink implements Link<unknown>, Flow {
  readonly #stages = new StageList();
  readonly #source: Link<unknown>;
  /** The source, until a stage stops the flow. */
  #input: Link<unknown>;

  constructor(source: Link<unknown>) {
    this.#source = source;
    this.#input = source;
  }

  append<T, U, R>(stage: Stage<T, U, R>): Link<U> {
    this.#stages.append(stage);
    return this as Link<U>;
  }

  pull(): unknown {
    for (;;) {
      const item = this.#input.pull();
      if (isHalt(item)) return item;
      const output = this.#run(item);
      if (!isSkip(output)) return output;
    }
  }

  stop(): void {
    this.#input = cutOff(this.#source);
  }

  close(): Halt {
    return this.#source.close();
  }

  /** Returns what comes out of the last stage, or SKIP if one drops the item. */
  #run(input: unknown): unknown {
    let item = input;
    for (let stage = this.#stages.first; stage !== undefined; stage = stage.next) {
      const { callback, use } = stage; // Detached, so that the user's callback gets no `this`.
      item = use(callback(item, stage.index++), item, this);
      if (isSkip(item)) return SKIP;
    }
    return item;
  }
}

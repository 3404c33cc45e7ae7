import { DONE, isHalt, type Halt, type Link } from '../chain/link.js';
import type { AsyncDriver, AsyncRecipe } from './driver.js';
import { markWaiting } from './rejections.js';

/** How one read ended. */
export type Outcome<T> =
  | { readonly kind: 'item'; readonly item: T }
  | { readonly kind: 'end' }
  | { readonly kind: 'failure'; readonly error: unknown };

/** Reading on after an item spares the consumer a wake for each, which makes `batches` a fifth faster. */
type OnOutcome<T> = (outcome: Outcome<T>) => 'read on' | 'pause';

/**
 * Reads a source one item at a time, on request. A pending pull goes on only if it is repeated, which a busy
 * consumer does not do. A reader repeats it itself, and so learns at once when an item, the end or a failure comes.
 */
export class Reader<T> {
  readonly #source: Link<T>;
  readonly #onOutcome: OnOutcome<T>;
  #state: 'idle' | 'reading' | 'finished' = 'idle';

  constructor(source: AsyncRecipe<T>, consumer: AsyncDriver, onOutcome: OnOutcome<T>) {
    const wake = (): void => {
      this.#advance();
      if (this.#state !== 'reading') consumer.wake();
    };
    this.#source = source.open(consumer.withWake(wake));
    this.#onOutcome = onOutcome;
  }

  /** Whether `read` would start a read: none is under way, and the source may have more. */
  get idle(): boolean {
    return this.#state === 'idle';
  }

  /** The outcome may come before this returns. If it comes later, the consumer is woken afterwards. */
  read(): void {
    if (this.#state !== 'idle') return;
    this.#state = 'reading';
    this.#advance();
  }

  close(): Halt {
    this.#state = 'finished';
    return this.#source.close();
  }

  #advance(): void {
    while (this.#state === 'reading') {
      const outcome = this.#pull();
      if (outcome === undefined) return;
      this.#state = outcome.kind === 'item' ? 'idle' : 'finished';
      if (this.#onOutcome(outcome) === 'read on') this.#state = 'reading';
    }
  }

  #pull(): Outcome<T> | undefined {
    try {
      const item = this.#source.pull();
      if (isHalt(item)) return item === DONE ? { kind: 'end' } : undefined;
      markWaiting(item);
      return { kind: 'item', item };
    } catch (error) {
      return { kind: 'failure', error };
    }
  }
}

/** Answers a pull with what a reader got. */
export function deliver<T>(outcome: Outcome<T>): T | typeof DONE {
  if (outcome.kind === 'failure') throw outcome.error;
  return outcome.kind === 'item' ? outcome.item : DONE;
}

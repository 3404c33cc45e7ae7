import type { Signals } from './signals.js';

/** What all links of one async pass share. */
export interface Pass {
  /** Set as soon as the chain is to stop, ahead of closing it. From then on no link starts new work. */
  readonly stopped: boolean;
  /** The signal of each `until` downstream. They stop this part of the chain, and not the rest. */
  readonly stops: readonly AbortSignal[];
  /** The chain fails when one of these aborts. Links add to them while the chain is being made. */
  readonly signals: Signals;
}

/** How a link reaches whoever pulls it. */
export interface Waker {
  readonly pass: Pass;
  /** Asks to be pulled, or closed, again. Called only from a promise reaction or a timer, so never during a pull. */
  readonly wake: () => void;
}

import { attempt, sameOutcome, unwrap, type Outcome } from '../outcome.js';
import { atom } from '../state/atom.js';
import { computed } from '../state/computed.js';
import type { Readable } from '../state/readable.js';

/** Decides when a change is shown. */
interface Pacer {
  onChange(): void;
  /** Clears its timer. */
  stop(): void;
}

/** What a pacer controls. */
interface LaggingView {
  /** Whether the newest value differs from the one that is shown. */
  readonly isBehind: () => boolean;
  readonly catchUp: () => void;
}

/**
 * A view of `state` that lags behind it while observed, and otherwise reads straight through. An error of
 * `state` is held back like a value.
 */
export function paced<T>(state: Readable<T>, createPacer: (view: LaggingView) => Pacer): Readable<T> {
  const newest = computed(() => attempt(() => state.get()), { equals: sameOutcome });

  /** Holds something only while it is observed. */
  const shown = atom<Outcome<T> | undefined>(undefined, {
    onObserved(show) {
      const catchUp = (): void => show(newest.get());
      const isBehind = (): boolean => !sameOutcome(shown.get() ?? newest.get(), newest.get());
      const pacer = createPacer({ isBehind, catchUp });
      const unsubscribe = newest.subscribe(() => {
        const isFirst = shown.get() === undefined;
        if (isFirst) catchUp();
        else pacer.onChange();
      });
      return () => {
        pacer.stop();
        unsubscribe();
        show(undefined);
      };
    },
  });

  return computed(() => unwrap(shown.get() ?? newest.get()));
}

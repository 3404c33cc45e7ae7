type Watcher = () => void;

/** The signals that fail a pass, and those who watch them: its consumer, and the inputs that its pipes have lent. */
export class Signals {
  readonly #signals = new Set<AbortSignal>();
  readonly #watchers = new Set<Watcher>();

  add(signal: AbortSignal): void {
    this.#signals.add(signal);
    for (const watcher of this.#watchers) watchAbort(signal, watcher);
  }

  /** Calls `watcher`, which must not throw, when one of them aborts. That includes those added later. */
  watch(watcher: Watcher): void {
    this.#watchers.add(watcher);
    for (const signal of this.#signals) watchAbort(signal, watcher);
  }

  unwatch(watcher: Watcher): void {
    this.#watchers.delete(watcher);
    for (const signal of this.#signals) unwatchAbort(signal, watcher);
  }

  findAborted(): AbortSignal | undefined {
    return [...this.#signals].find((signal) => signal.aborted);
  }
}

// All passes on a signal share one listener. With one each, Node would scan them all whenever one is added, and
// print a leak warning at the eleventh.
const listeners = /* @__PURE__ */ new WeakMap<AbortSignal, SharedListener>();

interface SharedListener {
  readonly watchers: Set<Watcher>;
  readonly callAll: () => void;
}

export function watchAbort(signal: AbortSignal, watcher: Watcher): void {
  const shared = listeners.get(signal) ?? listenTo(signal);
  shared.watchers.add(watcher);
}

function listenTo(signal: AbortSignal): SharedListener {
  const watchers = new Set<Watcher>();
  const callAll = (): void => watchers.forEach((watcher) => watcher());
  const shared = { watchers, callAll };
  signal.addEventListener('abort', callAll);
  listeners.set(signal, shared);
  return shared;
}

export function unwatchAbort(signal: AbortSignal, watcher: Watcher): void {
  const shared = listeners.get(signal);
  shared?.watchers.delete(watcher);
  if (shared?.watchers.size === 0) {
    listeners.delete(signal);
    signal.removeEventListener('abort', shared.callAll);
  }
}

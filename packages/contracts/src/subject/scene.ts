import { mismatch } from '../values/mismatch.js';
import { show, showSnapshot } from '../values/show.js';
import { snapshot, type Snapshot } from '../values/snapshot.js';
import type { Watchdog } from '../watchdog/watchdog.js';

/** One subject, with the user's two functions bound to it. */
export interface BoundSubject {
  readonly subscribe: (observer: (value: unknown) => void) => unknown;
  readonly notify: (value: unknown) => unknown;
}

export interface Observer {
  /** Subscribes it, once more if it already is, and returns what ends that subscription. */
  readonly subscribe: () => () => void;
  /** Breaks the law unless it got exactly these values, in this order. */
  readonly expect: (...values: unknown[]) => void;
}

// Far more than any law causes. Recording stops here, so an endless delivery does not fill the memory.
const MAX_CALLS = 50;

/** One subject under test, with observers that record what they get. */
export class Scene {
  readonly #watchdog: Watchdog;
  readonly #subject: BoundSubject;
  readonly #calls: { name: string; value: Snapshot }[] = [];
  readonly #nested: Promise<unknown>[] = [];

  constructor(watchdog: Watchdog, subject: BoundSubject) {
    this.#watchdog = watchdog;
    this.#subject = subject;
  }

  /** Makes an observer, not yet subscribed, that runs `onFirstCall` from inside its first call. */
  observer(name: string, onFirstCall?: () => void): Observer {
    let isFirstCall = true;
    const callback = (value: unknown): void => {
      if (this.#calls.length >= MAX_CALLS) throw new Error(`Observers were called over ${MAX_CALLS} times`);
      this.#calls.push({ name, value: snapshot(value) });
      if (!isFirstCall) return;
      isFirstCall = false;
      onFirstCall?.();
    };
    return {
      subscribe: () => this.#subscribe(name, callback),
      expect: (...values) => this.#expectValues(name, values),
    };
  }

  /** Makes an observer and subscribes it. */
  join(name: string, onFirstCall?: () => void): Observer & { readonly leave: () => void } {
    const observer = this.observer(name, onFirstCall);
    return { ...observer, leave: observer.subscribe() };
  }

  /** Notifies, and waits for that and for whatever observers notified in turn. */
  async notify(value: unknown): Promise<void> {
    await this.#watchdog.settle(`notify(${show(value)})`, () => this.#subject.notify(value));
    for (const nested of this.#nested) await nested;
    this.#nested.length = 0;
  }

  /** Notifies when an observer will throw. Whether its error comes back out is the subject's choice. */
  async notifyDespiteError(value: unknown): Promise<void> {
    await this.#watchdog.attempt(`notify(${show(value)})`, () => this.#subject.notify(value));
  }

  /** Notifies from inside an observer. */
  notifyNested(value: unknown): void {
    const nested = this.#watchdog.settle(`nested notify(${show(value)})`, () => this.#subject.notify(value));
    // Its failure is reported by the outer `notify`, and must not count as unhandled until then.
    nested.catch(() => undefined);
    this.#nested.push(nested);
  }

  /** Breaks the law unless exactly these observers were called, in this order. */
  expectOrder(...names: string[]): void {
    const expected = names.join(', ');
    const actual = this.#calls.map(({ name }) => name).join(', ') || 'none';
    if (actual !== expected) throw this.#watchdog.broken(`calls to ${expected}`, `they went to ${actual}`);
  }

  #subscribe(name: string, callback: (value: unknown) => void): () => void {
    const unsubscribe = this.#watchdog.call(`subscribe(${name})`, () => this.#subject.subscribe(callback));
    if (typeof unsubscribe !== 'function') {
      throw this.#watchdog.broken(
        'subscribe to give a function that unsubscribes',
        `it gave ${show(unsubscribe)}`,
      );
    }
    return () => void this.#watchdog.call(`unsubscribe(${name})`, unsubscribe as () => unknown);
  }

  #expectValues(name: string, values: unknown[]): void {
    const expected = snapshot(values);
    const got = this.#calls.filter((call) => call.name === name);
    const actual: Snapshot = {
      label: '',
      shape: 'list',
      parts: new Map(got.map(({ value }, index) => [`[${index}]`, value])),
    };
    const wrong = mismatch(expected, actual, 'by identity');
    if (wrong)
      throw this.#watchdog.broken(`observer ${name} to get ${showSnapshot(expected)}`, `it got ${wrong}`);
  }
}

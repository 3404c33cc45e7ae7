import { describe, expect, it } from 'vitest';
import { atom, batch, computed, effect, Emitter, FeedbackLoopError, iterate, Subject } from '../src/index.js';
import type { Subscribable } from '../src/index.js';
import { isCollected, isCollectedNow, nextTurn } from './support.js';

/** Makes an object that only `use` can keep alive. */
function lend<Kept>(use: (thing: { update: () => void }) => Kept) {
  const thing = { update: () => undefined };
  return { reference: new WeakRef(thing), kept: use(thing) };
}

describe.each<[string, () => Subscribable<unknown>]>([
  ['a subject', () => new Subject()],
  ['an emitter', () => new Emitter<{ tick: 1 }>().channel('tick')],
  ['an atom', () => atom(0)],
  ['a computed value', () => computed(atom(0).get)],
])('an observer of %s', (_kind, create) => {
  it('lives while subscribed, and is released afterwards though the subscription is kept', async () => {
    const source = create();
    const { signal } = new AbortController();
    const { reference, kept: end } = lend((observer) =>
      source.subscribe(observer, { signal, onClose: observer.update.bind(observer) }),
    );
    expect(await isCollected(reference)).toBe(false);
    end();
    expect(await isCollected(reference)).toBe(true);
    expect([source, signal, end]).not.toContain(undefined);
  });
});

describe('subjects and emitters', () => {
  it('release an observer that was in the last delivery', async () => {
    const subject = new Subject();
    const { reference } = lend((observer) => subject.subscribe(observer, { once: true }));
    subject.notify();
    expect(await isCollected(reference)).toBe(true);
    expect(subject.size).toBe(0);
  });

  it('release an observer though the ended subscriptions of its neighbours are kept', async () => {
    const subject = new Subject();
    const before = subject.subscribe(Boolean);
    const { reference } = lend((observer) => void subject.subscribe(observer, { once: true }));
    const after = subject.subscribe(Boolean);
    before();
    after();
    subject.notify();
    expect(await isCollected(reference)).toBe(true);
    expect([before, after, subject]).not.toContain(undefined);
  });

  it('release a value that waited in the queue', async () => {
    const subject = new Subject<{ next?: object }>();
    subject.subscribe(({ next }) => next && subject.notify(next));
    const { reference } = lend((next) => subject.notify({ next }));
    expect(await isCollected(reference)).toBe(true);
    expect(subject.size).toBe(1);
  });

  it('release an observer that left, while the delivery still goes on', async () => {
    const subject = new Subject();
    let released = false;
    const endFirst = subject.subscribe(() => {
      endFirst();
      endSecond();
      released = isCollectedNow(reference);
    });
    const { reference, kept: endSecond } = lend((observer) => subject.subscribe(observer));
    await nextTurn();
    subject.notify();
    expect(released).toBe(true);
  });

  it('hold no value past the limit on nested notifications', async () => {
    const subject = new Subject<unknown>();
    const { reference, kept } = lend((value) => [value]);
    let released = false;
    subject.subscribe(() => {
      for (let count = 0; count <= 1_000_000; count++) subject.notify(count);
      kept.splice(0).forEach((value) => subject.notify(value));
      released = isCollectedNow(reference);
    });
    await nextTurn();
    expect(() => subject.notify(0)).toThrow(FeedbackLoopError);
    expect(released).toBe(true);
  });

  it('hold nothing for a name whose last observer left, or never came', async () => {
    const emitter = new Emitter<Record<symbol, undefined>>();
    const references = [undefined, AbortSignal.abort()].map((signal) => {
      const name = Symbol('request');
      emitter.once(name, Boolean, { signal });
      emitter.emit(name);
      return new WeakRef(name as unknown as object);
    });
    for (const reference of references) expect(await isCollected(reference)).toBe(true);
    expect(emitter.listenerCount()).toBe(0);
  });
});

describe('state', () => {
  /** Two computed values in a row. The thing lives as long as the inner one does. */
  const chainOn = (source: () => number) =>
    lend((thing) => {
      const inner = computed(() => [source(), thing]);
      return [computed(() => inner.get().length)];
    });

  it('releases a computed value that was read but never observed', async () => {
    const source = atom(0);
    const { reference, kept } = chainOn(source.get);
    // Read in a frame of its own: a suspended test would keep it among its temporaries.
    kept.splice(0).forEach((outer) => outer.get());
    expect(await isCollected(reference)).toBe(true);
    expect(source.get()).toBe(0);
  });

  it('keeps observed computed values, and releases them when an effect stops reading them', async () => {
    const [source, wanted] = [atom(0), atom(true)];
    const { reference, kept } = chainOn(source.get);
    effect(() => {
      if (wanted.get()) kept.pop()!.get();
    });
    expect(await isCollected(reference)).toBe(false);
    wanted.set(false);
    expect(await isCollected(reference)).toBe(true);
    expect([source.get(), wanted.get()]).toEqual([0, false]);
  });

  it('releases computed values when their last observer leaves', async () => {
    const source = atom(0);
    const { reference, kept } = chainOn(source.get);
    const end = kept.pop()!.subscribe(Boolean);
    source.set(1);
    end();
    expect(await isCollected(reference)).toBe(true);
    expect([source, end]).not.toContain(undefined);
  });

  it('releases the value that a batch replaced', async () => {
    const { reference, kept: holder } = lend((thing) => atom<object | null>(thing));
    batch(() => holder.set(null));
    expect(await isCollected(reference)).toBe(true);
    expect(holder.get()).toBeNull();
  });
});

it('releases the buffer of a stream that was left', async () => {
  const subject = new Subject<object>();
  const stream = iterate(subject);
  const { reference } = lend((value) => subject.notify(value));
  await stream.return!();
  expect(await isCollected(reference)).toBe(true);
  expect(await stream.next()).toHaveProperty('done', true);
});

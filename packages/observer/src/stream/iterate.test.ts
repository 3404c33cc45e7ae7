import { describe, expect, it } from 'vitest';
import { abortListeners, throwing } from '../../test/support.js';
import { atom, BufferOverflowError, iterate, Subject, type IterateOptions } from '../index.js';

const DONE = { done: true, value: undefined };
const reason = new Error('enough');

function setUp(options?: IterateOptions) {
  const subject = new Subject<number>();
  const controller = new AbortController();
  const stream = iterate(subject, { signal: controller.signal, ...options });
  const send = (...values: number[]) => values.forEach((value) => subject.notify(value));
  const isReleased = () => subject.size === 0 && abortListeners(controller.signal) === 0;
  return { subject, controller, stream, send, isReleased };
}

/** What a loop receives, followed by what it throws. */
async function drain(stream: AsyncIterable<unknown>) {
  const received: unknown[] = [];
  try {
    for await (const value of stream) received.push(value);
  } catch (error) {
    received.push(error);
  }
  return received;
}

describe('iterate', () => {
  it('starts with the current value of an atom', async () => {
    const count = atom(1);
    const stream = iterate(count, { capacity: 2 });
    [2, 3].forEach(count.set);
    expect(await drain(stream)).toEqual([1, 2, expect.any(BufferOverflowError)]);
  });

  it('passes a promise on as a value', async () => {
    const promise = Promise.resolve(1);
    expect((await iterate(atom(promise)).next()).value).toBe(promise);
  });

  it('ends at once on a closed source', async () => {
    const subject = new Subject();
    subject.close();
    expect(await drain(iterate(subject))).toEqual([]);
  });

  it('refuses a controller in place of its signal, and does not subscribe', () => {
    const subject = new Subject();
    expect(() => iterate(subject, { signal: new AbortController() as never })).toThrow(TypeError);
    expect(subject.size).toBe(0);
  });

  it('leaves no abort listener when the source refuses the subscription', () => {
    const { signal } = new AbortController();
    const refusal = new Error('refused');
    expect(() => iterate({ subscribe: throwing(refusal) }, { signal })).toThrow(refusal);
    expect(abortListeners(signal)).toBe(0);
  });

  it.each([0, -1, 1.5, NaN, Infinity])('refuses a capacity of %d', (capacity) => {
    expect(() => setUp({ capacity })).toThrow(
      new RangeError(`capacity must be an integer of at least 1, not ${capacity}`),
    );
  });

  it('refuses an unknown overflow', () => {
    expect(() => setUp({ overflow: 'drop' as never })).toThrow(
      new RangeError('Unknown overflow "drop". Known: error, drop-oldest, drop-newest.'),
    );
  });
});

describe('a full buffer', () => {
  it('delivers its 1,024 values and then throws, having unsubscribed at once', async () => {
    const { stream, send, isReleased } = setUp();
    const values = Array.from({ length: 1024 }, (_, index) => index);
    send(...values);
    expect(isReleased()).toBe(false);
    send(-1);
    expect(isReleased()).toBe(true);
    expect(await drain(stream)).toEqual([...values, expect.any(BufferOverflowError)]);
    expect(await stream.next()).toEqual(DONE);
  });

  it.each([
    ['drop-oldest', [4, 5]],
    ['drop-newest', [1, 2]],
  ] as const)('with %s keeps %j', async (overflow, kept) => {
    const { subject, stream, send } = setUp({ capacity: 2, overflow });
    send(1, 2, 3, 4, 5);
    subject.close();
    expect(await drain(stream)).toEqual(kept);
  });

  it('counts neither a value that a reader was waiting for, nor one already read', async () => {
    const { subject, stream, send } = setUp({ capacity: 1 });
    const waiting = stream.next();
    send(1, 2);
    expect([(await waiting).value, (await stream.next()).value]).toEqual([1, 2]);
    send(3);
    subject.close();
    expect(await drain(stream)).toEqual([3]);
  });
});

describe('leaving', () => {
  it('by break unsubscribes', async () => {
    const { stream, send, isReleased } = setUp();
    send(1, 2);
    for await (const value of stream) if (value === 1) break;
    expect(isReleased()).toBe(true);
  });

  it('by return() answers waiting readers', async () => {
    const { stream, isReleased } = setUp();
    const waiting = [stream.next(), stream.next()];
    expect(await stream.return!('why')).toEqual({ done: true, value: 'why' });
    expect(await Promise.all(waiting)).toEqual([DONE, DONE]);
    expect(isReleased()).toBe(true);
  });

  it('by close removes the abort listener before the buffer is read', () => {
    const { subject, send, isReleased } = setUp();
    send(1);
    subject.close();
    expect(isReleased()).toBe(true);
  });

  it('by abort rejects the first waiting reader, and ends the others', async () => {
    const { controller, stream, isReleased } = setUp();
    const waiting = Promise.allSettled([stream.next(), stream.next()]);
    controller.abort(reason);
    expect(await waiting).toMatchObject([{ reason }, { value: DONE }]);
    expect(isReleased()).toBe(true);
  });

  it.each([false, true])('by abort drops the buffer (source closed: %s)', async (closed) => {
    const { subject, controller, stream, send } = setUp();
    send(1, 2);
    if (closed) subject.close();
    controller.abort(reason);
    expect(await drain(stream)).toEqual([reason]);
  });

  it('by an earlier abort never subscribes', async () => {
    const { subject, stream } = setUp({ signal: AbortSignal.abort(reason) });
    expect(subject.size).toBe(0);
    expect(await drain(stream)).toEqual([reason]);
  });
});

it('buffers more values than a Map can hold', async () => {
  const capacity = 2 ** 24 + 1;
  const subject = new Subject<number>();
  const stream = iterate(subject, { capacity });
  for (let value = 0; value < capacity; value++) subject.notify(value);
  expect(await stream.next()).toEqual({ done: false, value: 0 });
  expect(subject.size).toBe(1);
});

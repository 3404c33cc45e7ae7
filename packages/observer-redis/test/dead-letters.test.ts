import { describe, expect, it, vi } from 'vitest';
import { InvalidValueError, type Delivery } from '../src/index.js';
import { fail, NEVER, numbers, recorder, setUp, until } from './support/setup.js';

const loggers = { group: 'loggers', from: 'start', retryAfterMs: NEVER };
const DEAD = 'readings:dead:loggers';

describe('retryIf', () => {
  it('makes an entry a dead letter at once with false, and hears of invalid entries', async () => {
    const { subject, client, deadLetters, pending } = await setUp();
    await client.xAdd('readings', '*', { value: '{' });
    const id = await subject.notify(1);
    subject.subscribe(fail, { ...loggers, retryIf: (error) => !(error instanceof InvalidValueError) });
    await until(async () => expect(await deadLetters()).toMatchObject([{ value: '{', deliveries: '1' }]));
    await until(async () => expect(await pending()).toMatchObject([{ id, consumer: 'waiting' }]));
  });

  it.each([[undefined], [0], [Promise.resolve(false)]])('retries after the answer %o', async (answer) => {
    const { subject, deadLetters } = await setUp();
    await subject.notify(1);
    subject.subscribe(fail, {
      ...loggers,
      retryAfterMs: 20,
      maxDeliveries: 2,
      retryIf: () => answer as never,
    });
    await until(async () => expect(await deadLetters()).toMatchObject([{ deliveries: '2' }]));
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('is reported if it %s, and the entry is retried', async (_, retryIf) => {
    const { subject, errors, pending } = await setUp();
    const id = await subject.notify(1);
    subject.subscribe(fail, { ...loggers, retryIf });
    await until(async () => expect(await pending()).toMatchObject([{ consumer: 'waiting' }]));
    expect(errors).toMatchObject([{ id }, { id, error: expect.any(SyntaxError) }]);
  });
});

it('tells the observer of a dead letter why it is one, also of a dead letter of a dead letter', async () => {
  const { subject, open } = await setUp();
  const originalId = await subject.notify(13);
  const deliveries: Delivery[] = [];
  subject.subscribe(fail, { ...loggers, retryAfterMs: 20, maxDeliveries: 2 });
  open({ stream: DEAD }).subscribe(
    (_, delivery) => (deliveries.push(delivery), Promise.reject(new Error('Still full'))),
    { ...loggers, maxDeliveries: 1 },
  );
  open({ stream: `${DEAD}:dead:loggers` }).subscribe((_, delivery) => deliveries.push(delivery), {
    from: 'start',
  });

  await until(() => expect(deliveries).toHaveLength(2));
  const id = expect.any(String);
  expect(deliveries).toStrictEqual([
    { id, deliveries: 1, deadLetter: { originalId, deliveries: 2, error: 'The disk is full' } },
    { id, deadLetter: { originalId: deliveries[0]!.id, deliveries: 1, error: 'Still full' } },
  ]);
});

it('writes dead letters to a full Redis, so that a new group can drain and trim it', async () => {
  const { subject, client, notifyAll, deadLetters } = await setUp();
  await notifyAll(numbers(300));
  await client.configSet('maxmemory', '1');
  const observer = vi.fn((value: number) => value === 13 && fail());
  subject.subscribe(observer, { ...loggers, maxDeliveries: 1 });
  await until(async () => {
    await subject.trim({ keepMs: 0 });
    expect(await client.xLen('readings')).toBe(0);
  });
  expect(observer).toHaveBeenCalledTimes(300);
  expect(await deadLetters()).toMatchObject([{ value: '13' }]);
});

describe('an entry whose dead letter cannot be written', () => {
  it.each([
    ['its last delivery failed', { retryAfterMs: 20, maxDeliveries: 1 }],
    ['retryIf refused it', { retryIf: () => false }],
  ])('is parked when %s: no member calls it again, and its error is kept', async (_, options) => {
    const { subject, open, client, notifyAll, errors, deadLetters, pending } = await setUp();
    await client.set(DEAD, 'not a stream');
    const [originalId] = await notifyAll(numbers(200));
    const observer = vi.fn((value: number) => value === 0 && fail());
    const first = open();
    first.subscribe(observer, { ...loggers, ...options });
    // Not `toHaveBeenCalledWith`: each miss would describe all the calls, which takes longer than the lease.
    await until(() => expect(observer.mock.calls.some(([value]) => value === 199)).toBe(true));
    await first.close();

    subject.subscribe(observer, { ...loggers, ...options });
    await until(() => expect(errors).toHaveLength(3));
    const parked = { id: originalId, error: { message: expect.stringMatching(/parked.*WRONGTYPE/) } };
    expect(errors.slice(1)).toMatchObject([parked, parked]);

    await client.del(DEAD);
    const letter = { value: '0', originalId, deliveries: '1', error: 'The disk is full' };
    await until(async () => expect(await deadLetters()).toEqual([letter]));
    expect(observer).toHaveBeenCalledTimes(200);
    expect(await pending()).toEqual([]);
    expect(JSON.stringify(await client.xInfoConsumers('readings', 'loggers'))).not.toContain('parked');
  });

  it('holds up no other if it was abandoned, and has too many fields', async () => {
    const { subject, client, notifyAll, errors, pending } = await setUp();
    const id = await client.xAdd(
      'readings',
      '*',
      Object.fromEntries(numbers(4100).map((n) => [`f${n}`, ''])),
    );
    await client.xGroupCreate('readings', 'loggers', '0');
    await client.xReadGroup('loggers', 'dead', { key: 'readings', id: '>' });
    const seen = recorder();
    subject.subscribe(seen, { ...loggers, retryAfterMs: 20, maxDeliveries: 1 });
    await until(() => expect(String(errors.at(-1)?.error)).toMatch(/parked.*more fields/));
    await notifyAll([1, 2]);
    await until(() => expect(seen.values).toEqual([1, 2]));

    await client.xDel('readings', id);
    await until(async () => expect(await pending()).toEqual([]));
  });
});

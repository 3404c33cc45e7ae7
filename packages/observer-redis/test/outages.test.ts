import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { keepNotifying } from './support/load.js';
import { startProxy } from './support/proxy.js';
import {
  addAtOnce,
  connect,
  NEVER,
  numbers,
  recorder,
  setUp,
  sorted,
  stuck,
  until,
  warmUp,
} from './support/setup.js';

const loggers = { group: 'loggers', retryAfterMs: NEVER };

it('loses nothing that was confirmed when Redis is killed with an append-only file', async () => {
  const { server, subject, pending } = await setUp('--appendonly', 'yes', '--appendfsync', 'always');
  const [follower, member] = [recorder(), recorder()];
  subject.subscribe(follower);
  subject.subscribe(member, loggers);

  const load = keepNotifying(subject, { loops: 20 });
  await load.untilMoreAreConfirmed(300);
  for (let kills = 0; kills < 3; kills++) {
    await server.kill();
    await server.restart();
    await load.untilMoreAreConfirmed(300);
  }
  await load.stop();

  const missedBy = (received: Set<number>) => load.confirmed.filter((value) => !received.has(value));
  await until(() => expect(missedBy(new Set(follower.values))).toEqual([]));
  await until(() => expect(missedBy(new Set(member.values))).toEqual([]));
  expect(follower.values).toEqual(sorted(new Set(follower.values)));
  await until(async () => expect(await pending()).toEqual([]));
});

describe.each([
  ['without a group', {}],
  ['in a group', loggers],
])('a subscriber %s', (_, options) => {
  it('goes on after Redis has restarted empty, and reports the outage', async () => {
    const { server, subject, errors } = await setUp();
    const seen = recorder();
    subject.subscribe(seen, options);
    await subject.notify(1);
    await until(() => expect(seen.values).toEqual([1]));
    await server.kill();
    await until(() => expect(errors[0]).toMatchObject({ error: expect.any(Error), id: undefined }));
    await server.restart();
    await until(() => subject.notify(2));
    await until(() => expect(seen.values).toEqual([1, 2]));
  });

  it('gets entries whose reply was lost, once and in order', async () => {
    const { server, open, notifyAll } = await setUp();
    const proxy = await startProxy(server.port);
    const seen = recorder();
    await open({}, await connect(proxy.url)).subscribe(seen, options).ready;
    proxy.cutOnceAt('\r\nvalue\r\n');
    await notifyAll(numbers(250));
    await until(() => expect(seen.values).toEqual(numbers(250)));
    expect(proxy.hasCut()).toBe(true);
  });

  it('gets what its subject confirms, although its first command was lost', async () => {
    const { server, open } = await setUp();
    const proxy = await startProxy(server.port);
    const subject = open({}, await connect(proxy.url, { socket: { reconnectStrategy: 0 } }));
    const seen = recorder();
    proxy.cutOnceAt('group' in options ? 'EVAL' : 'XREVRANGE');
    subject.subscribe(seen, options);
    await expect(subject.notify(1)).rejects.toThrow();
    await until(() => subject.notify(2));
    await until(() => expect(seen.values).toEqual([2]));
  });

  it('goes on after its connection was closed during a call', async () => {
    const { subject, client } = await setUp();
    const slow = stuck();
    subject.subscribe(slow, options);
    await subject.notify(1);
    await until(() => expect(slow.values).toEqual([1]));
    await client.sendCommand(['CLIENT', 'KILL', 'TYPE', 'normal', 'SKIPME', 'yes']);
    await subject.notify(2);
    slow.finish();
    await until(() => expect(slow.values).toEqual([1, 2]));
  });
});

it('sends a lost acknowledgement again, and does not repeat the call', async () => {
  const { server, open, subject, pending } = await setUp();
  const proxy = await startProxy(server.port);
  const seen = recorder();
  await open({}, await connect(proxy.url)).subscribe(seen, loggers).ready;
  proxy.cutOnceAt('\r\nXACK\r\n');
  await subject.notify(1);
  await until(() => expect(proxy.hasCut()).toBe(true));
  await until(async () => expect(await pending()).toEqual([]));
  expect(seen.values).toEqual([1]);
});

it('creates the group anew, at its last entry, when the stream was deleted', async () => {
  const { subject, client } = await setUp();
  const seen = recorder();
  subject.subscribe(seen, loggers);
  await subject.notify(1);
  await until(() => expect(seen.values).toEqual([1]));
  await client.del('readings');
  await subject.notify(2);
  await until(() => expect(seen.values).toEqual([1, 2]));
});

it.each([
  ['that it created', false],
  ['that it joined with a backlog', true],
])('gets the rest of its batch when a group %s is destroyed', async (_, didExist) => {
  const { subject, client, notifyAll } = await setUp();
  await notifyAll([1, 2, 3]);
  if (didExist) await client.xGroupCreate('readings', 'loggers', '0');
  const saved: number[] = [];
  const observer = vi.fn(async (value: number) => void saved.push(value));
  observer.mockImplementationOnce(async () => {
    await client.xGroupDestroy('readings', 'loggers');
    throw new Error('The disk is full');
  });
  subject.subscribe(observer, { ...loggers, from: didExist ? undefined : 'start' });
  await until(() => expect(observer).toHaveBeenCalled());
  await subject.notify(4);
  await until(() => expect(saved).toContain(4));
  expect(saved).toEqual([1, 2, 3, 4]);
});

describe('when Redis restarts empty, with a clock behind the last id', () => {
  const FUTURE = '9000000000000-0';

  async function restartAfterOneValue(
    options: object,
    observer: { values: number[]; update: (value: number) => unknown },
  ) {
    const context = await setUp();
    const { subject, client, server } = context;
    await subject.subscribe(observer, options).ready;
    await client.xAdd('readings', FUTURE, { value: '0' });
    await until(() => expect(observer.values).toEqual([0]));
    await server.kill();
    await server.restart();
    await until(() => subject.notify(1));
    return context;
  }

  it('a group starts from the beginning', async () => {
    const seen = recorder();
    const { subject } = await restartAfterOneValue(loggers, seen);
    await subject.notify(2);
    await until(() => expect(seen.values).toEqual([0, 1, 2]));
  });

  /** The observer's call lasts through the restart, and ends before the subject closes. */
  async function restartDuringCall() {
    const slow = stuck();
    const context = await restartAfterOneValue({}, slow);
    onTestFinished(slow.finish);
    return { ...context, slow };
  }

  it("a subscriber without a group reports it, and resumes from the stream's end", async () => {
    const { subject, slow, errors } = await restartDuringCall();
    slow.finish();
    await until(() => expect(errors).toHaveLength(1));
    expect(String(errors[0]?.error)).toContain(`Redis has lost the entry ${FUTURE}`);
    await subject.notify(2);
    await until(() => expect(slow.values).toEqual([0, 2]));
  });

  it('it also reports it if new ids have passed its position meanwhile', async () => {
    const { client, slow, errors } = await restartDuringCall();
    await client.xAdd('readings', '9000000000001-0', { value: '2' });
    slow.finish();
    await until(() => expect(slow.values).toEqual([0, 2]));
    expect(errors.map(({ error }) => String(error))).toEqual([expect.stringContaining('Redis has lost')]);
  });
});

it.each([
  ['trimmed', 2],
  ['trimmed', 3],
  ['deleted', 3],
] as const)('does not take a position that was %s for lost, in RESP%i', async (how, RESP) => {
  const { server, open, subject, client, errors } = await setUp();
  await subject.notify(0);
  const slow = stuck();
  await open({}, await connect(server.url, { RESP })).subscribe(slow).ready;
  const id = await subject.notify(1);
  await until(() => expect(slow.values).toEqual([1]));
  await (how === 'trimmed' ? client.xTrim('readings', 'MAXLEN', 0) : client.xDel('readings', id));
  await client.sendCommand(['CLIENT', 'KILL', 'TYPE', 'normal', 'SKIPME', 'yes']);
  await until(async () => expect(await client.clientList()).toHaveLength(2));
  slow.finish();
  await until(async () => expect(await client.info('clients')).toContain('blocked_clients:1'));
  await subject.notify(2);
  await until(() => expect(slow.values).toEqual([1, 2]));
  expect(errors).toEqual([]);
});

it('creates a destroyed group again before what it gave back, and after the batches that it finished', async () => {
  const { subject, client, pending } = await setUp();
  const slow = stuck();
  const quick = await warmUp(subject, slow.update, loggers);
  await addAtOnce(client, [1, 2, 3]);
  await until(async () => expect((await pending()).at(-1)?.consumer).toBe('waiting'));
  await client.xGroupDestroy('readings', 'loggers');
  slow.finish();
  await until(() => expect(slow.values).toEqual([1, 1, 2, 3]));
  expect(quick.calls).toBe(200);
});

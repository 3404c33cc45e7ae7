import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { redisSubject } from '../src/index.js';
import { keepNotifying } from './support/load.js';
import { startProgram } from './support/program.js';
import { startProxy } from './support/proxy.js';
import { startCluster, startClusterNode, startSentinelSet } from './support/replicated.js';
import { connect, fail, NEVER, numbers, recorder, setUp, stuck, until } from './support/setup.js';

const stream = '{readings}';
const loggers = { group: 'loggers', retryAfterMs: 2000 };

function open(client: Parameters<typeof redisSubject>[0]) {
  const errors: unknown[] = [];
  const subject = redisSubject<number>(client, { stream, onError: (error) => errors.push(error) });
  onTestFinished(subject.close);
  return { subject, errors };
}

describe.each([
  ['a cluster', startCluster],
  ['a Sentinel set', startSentinelSet],
])('on %s', { timeout: 120_000 }, (_, start) => {
  it('keeps its guarantees while nothing fails, and lets a process exit', async () => {
    const { connectClient, primary, options } = await start();
    const { subject, errors } = open(await connectClient({ keyPrefix: 'app:' }));
    const [follower, member] = [recorder(), recorder()];
    void subject.notify(-1);
    subject.subscribe(follower);
    subject.subscribe(member, loggers);
    await Promise.all(numbers(300).map(subject.notify));
    await until(() => expect([follower.values, member.values]).toEqual([numbers(300), numbers(300)]));
    expect(errors).toEqual([]);

    subject.subscribe(fail, { group: 'failing', maxDeliveries: 1 });
    await subject.notify(300);
    await until(async () => expect(await primary.admin.xLen('app:{readings}:dead:failing')).toBe(1));
    await until(async () => {
      await subject.trim({ keepMs: 0 });
      expect(await primary.admin.xLen('app:{readings}')).toBe(0);
    });

    for (const moment of ['at once', 'while connecting', 'later']) {
      expect(await startProgram('closer', '', { moment, replicated: options, stream }).ended).toBe(0);
    }
  });

  it.each(['is killed', 'is demoted'])(
    'delivers all that survives when the primary %s under load',
    async (fate) => {
      const { connectClient, primary, replica, killRoot, switchOver } = await start();
      const publisher = open(await connectClient()).subject;
      // A client that only reads, and so meets no error of its own to make it look for the new primary.
      const { subject } = open(await connectClient());
      const [follower, member] = [recorder(), recorder()];
      await subject.subscribe(follower).ready;
      await subject.subscribe((value) => setTimeout(2).then(() => member.update(value)), {
        ...loggers,
        concurrency: 8,
      }).ready;

      const load = keepNotifying(publisher, { loops: 5, pauseMs: 5 });
      await load.untilMoreAreConfirmed(200);
      await killRoot();
      await load.untilMoreAreConfirmed(200);
      await (fate === 'is killed' ? primary.server.kill() : switchOver());
      await until(async () => expect(await replica.admin.info('replication')).toContain('role:master'));
      await until(async () => {
        const length = await replica.admin.xLen(stream);
        await load.untilMoreAreConfirmed(200);
        expect(await replica.admin.xLen(stream)).toBeGreaterThan(length);
      });
      await load.stop();

      const stored = (await replica.admin.xRange(stream, '-', '+'))!.map(({ message }) =>
        Number(message['value']),
      );
      const missedBy = (received: Set<number>) => stored.filter((value) => !received.has(value));
      await until(() => expect(missedBy(new Set(member.values))).toEqual([]));
      await until(async () => expect((await replica.admin.xPending(stream, 'loggers')).pending).toBe(0));
      await until(() => expect(follower.values.at(-1)).toBe(stored.at(-1)));
      if (fate === 'is killed') expect(missedBy(new Set(follower.values))).toEqual([]);
    },
  );
});

it('gives up on a frozen primary of a cluster, and goes on with the next', { timeout: 120_000 }, async () => {
  const { connectClient, primary, replica, nodes } = await startCluster();
  const rules = ['+@stream', '+@connection', '+eval', '-@dangerous', '+cluster|slots'];
  for (const { admin } of nodes)
    await admin.aclSetUser('logger', ['on', '>secret', '~{readings}*', ...rules]);
  const login = { username: 'logger', password: 'secret' };
  const { subject, errors } = open(await connectClient({ defaults: login }));
  // As the reference advises, but less patient.
  const socket = { socketTimeout: 3000, reconnectStrategy: 500 };
  const publisher = open(await connectClient({ defaults: { ...login, pingInterval: 1000, socket } })).subject;
  const seen = recorder();
  await subject.subscribe(seen).ready;
  await subject.subscribe(seen, loggers).ready;
  await until(async () => expect(await primary.admin.info('clients')).toContain('blocked_clients:2'));
  await until(async () => expect(await replica.admin.info('keyspace')).toContain('keys=1'));

  primary.server.freeze();
  await until(() => publisher.notify(1));
  await until(() => expect(seen.values).toEqual([1, 1]));
  expect(String(errors[0])).toMatch(/has not answered for 15 seconds/);
});

it('starts subscriptions while the sentinel that the client uses is frozen', async () => {
  const { connectClient, freezeRoot } = await startSentinelSet();
  const { subject, errors } = open(await connectClient());
  freezeRoot();
  const seen = recorder();
  subject.subscribe(seen);
  subject.subscribe(seen, loggers);
  await subject.notify(1);
  await until(() => expect(seen.values).toEqual([1, 1]));
  expect(errors).toEqual([]);
});

it('advises a hash tag when createClient reaches a node of a cluster', async () => {
  const { admin } = await startClusterNode();
  await admin.clusterAddSlotsRange({ start: 0, end: 16_383 });
  await until(async () => expect(await admin.clusterInfo()).toContain('cluster_state:ok'));
  const errors: unknown[] = [];
  await using subject = redisSubject(admin, { stream: 'readings', onError: (error) => errors.push(error) });
  subject.subscribe(recorder(), loggers);
  await expect(subject.notify(1)).rejects.toThrow(/hash tag.*CROSSSLOT/);
  await until(() => expect(String(errors[0])).toMatch(/hash tag/));
});

it('leaves a primary that was demoted during a call, although its sockets stay open', async () => {
  const [old, next] = [await setUp(), await setUp()];
  // The client's address leads to the old primary at first, and then to the next.
  const proxy = await startProxy(old.server.port);
  const slow = stuck();
  await old.open({}, await connect(proxy.url)).subscribe(slow, { group: 'loggers', retryAfterMs: NEVER })
    .ready;
  await old.subject.notify(1);
  await until(() => expect(slow.values).toEqual([1]));

  await old.client.replicaOf('127.0.0.1', next.server.port);
  proxy.leadTo(next.server.port);
  await next.subject.notify(2);
  slow.finish();
  await until(() => expect(slow.values).toEqual([1, 2]));
  expect(String(old.errors[0]?.error)).toMatch(/READONLY/);
});

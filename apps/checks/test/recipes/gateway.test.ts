import type { QuotaOptions } from '@patterns/strategy';
import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { run } from '../docs/scratch.js';
import { recipeWith, serve } from './recipe.js';

const PROGRAM = `${recipeWith('function gateway')}
const server = createServer(gateway(JSON.parse(process.env.PROVIDERS)));
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
`;

/** The recipe in a process of its own, which an unhandled rejection would end. */
async function startGateway(
  providers: Record<string, [RequestListener, QuotaOptions?]>,
  { stallMs = 30_000, maxWaitMs = 2000 } = {},
) {
  const config: Record<string, object> = {};
  for (const [name, [listener, limits = {}]] of Object.entries(providers)) {
    config[name] = { origin: await serve(listener), limits };
  }
  const program = PROGRAM.replace('STALL_MS = 30_000', `STALL_MS = ${stallMs}`).replace(
    'maxWaitMs: 2000',
    `maxWaitMs: ${maxWaitMs}`,
  );
  const running = run(program, { PROVIDERS: JSON.stringify(config) });
  running.catch(() => undefined);
  onTestFinished(() => {
    expect(running.child.exitCode).toBe(null);
    running.child.kill('SIGKILL');
  });
  const [port] = await once(createInterface(running.child.stdout!), 'line');

  const open = (path = '/') => fetch(`http://127.0.0.1:${port}${path}`);
  async function get(path?: string) {
    const reply = await open(path);
    return `${reply.headers.get('x-provider') ?? reply.status}: ${await reply.text().catch(() => 'cut')}`;
  }
  async function getInTurn(count: number) {
    const replies = [];
    while (replies.length < count) replies.push(await get());
    return replies;
  }
  return { open, get, getInTurn };
}

const working: RequestListener = (_, response) => response.end('whole');

it('keeps a burst within the limits that providers enforce', async () => {
  let refusals = 0;
  function enforcing(concurrency: number): [RequestListener, QuotaOptions] {
    let running = 0;
    const listener: RequestListener = (_, response) => {
      if (running === concurrency) return void (refusals++, response.writeHead(429).end());
      running++;
      response.write('who');
      void setTimeout(20).then(() => (running--, response.end('le')));
    };
    return [listener, { concurrency }];
  }
  const providers = { a: enforcing(8), b: enforcing(4), c: enforcing(2) };
  // On a busy machine, the burst can outlast the recipe's wait.
  const { get } = await startGateway(providers, { maxWaitMs: 50_000 });

  const replies = await Promise.all(Array.from({ length: 60 }, () => get()));
  expect(new Set(replies)).toEqual(new Set(['a: whole', 'b: whole', 'c: whole']));
  expect(refusals).toBe(0);
});

it.each([
  ['seconds', () => '600'],
  ['a date', () => new Date(Date.now() + 600_000).toUTCString()],
])('leaves a provider alone for a Retry-After in %s', async (_, header) => {
  const busy = vi.fn<RequestListener>((_, response) =>
    response.writeHead(429, { 'retry-after': header() }).end(),
  );
  const { getInTurn } = await startGateway({ busy: [busy], backup: [working] });
  expect(await getInTurn(5)).toEqual(Array(5).fill('backup: whole'));
  expect(busy).toHaveBeenCalledOnce();
});

it('waits out a short Retry-After when there is no other provider', async () => {
  const only = vi
    .fn(working)
    .mockImplementationOnce((_, response) => response.writeHead(429, { 'retry-after': '0.1' }).end());
  expect(await (await startGateway({ only: [only] })).get()).toBe('only: whole');
});

it('fails over until the first chunk, and passes on a 404 and an empty body', async () => {
  const { get } = await startGateway({
    broken: [(_, response) => response.writeHead(503).end()],
    headersOnly: [({ socket }, response) => (response.flushHeaders(), socket.end())],
    backup: [
      ({ url }, response) =>
        url === '/empty' ? response.writeHead(204).end() : response.writeHead(404).end('no'),
    ],
  });
  expect([await get('/empty'), await get('/other')]).toEqual(['backup: ', 'backup: no']);
});

it('rests a provider that cuts its bodies, even if it finishes one in five', async () => {
  let calls = 0;
  let cut: () => void;
  const flaky: RequestListener = ({ socket }, response) => {
    cut = ++calls % 5 === 0 ? () => response.end('le') : () => socket.destroy();
    response.write('who');
  };
  const { open, get } = await startGateway({ flaky: [flaky], backup: [working] });
  for (let request = 0; request < 12; request++) {
    const reply = await open();
    cut!();
    await reply.text().catch(() => undefined);
  }
  expect([await get(), calls]).toEqual(['backup: whole', 12]);
});

it('rests a provider that stalls after its first chunk', async () => {
  const { getInTurn } = await startGateway(
    { stalling: [(_, response) => void response.write('who')], backup: [working] },
    { stallMs: 200 },
  );
  expect(await getInTurn(6)).toEqual([...Array(5).fill('stalling: cut'), 'backup: whole']);
});

it('frees the slot of a body that the client leaves, and does not count it', async () => {
  let open = 0;
  const endless: RequestListener = (_, response) => {
    open++;
    response.on('close', () => open--).write('who');
  };
  const gateway = await startGateway({ endless: [endless, { concurrency: 1 }] });
  for (let request = 0; request < 12; request++) {
    const reply = await gateway.open();
    expect(reply.headers.get('x-provider')).toBe('endless');
    await reply.body!.cancel();
  }
  await vi.waitFor(() => expect(open).toBe(0), { timeout: 30_000 });
});

it("survives a hedge's losers, whose bodies begin with the winner's and are then aborted", async () => {
  const waiting = new Map<string, () => void>();
  const together: RequestListener = ({ url = '' }, response) => {
    const other = waiting.get(url);
    const begin = () => void (response.write('who'), setTimeout(50).then(() => response.end('le')));
    if (other === undefined) return void waiting.set(url, begin);
    other();
    begin();
  };
  const { get } = await startGateway({ a: [together], b: [together] });
  const replies = await Promise.all(Array.from({ length: 20 }, (_, index) => get(`/${index}`)));
  expect(replies).toEqual(Array(20).fill(expect.stringMatching(/^[ab]: whole$/)));
});

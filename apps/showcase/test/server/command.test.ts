import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { patternsError } from '../harness.js';
import { serveApp } from './serve.js';
import { startServe } from './start-serve.js';

it('serves the built page, and all that it links to, from any folder', async () => {
  const { url } = await startServe();
  const page = await (await fetch(url)).text();
  const links = Array.from(page.matchAll(/(?:src|href)="([^"]+)"/g), ([, link = '']) => link);
  expect(links).toContainEqual(expect.stringMatching(/\.js$/));
  for (const link of links) {
    expect(link).toMatch(/^\/\w/);
    expect((await fetch(url + link)).status).toBe(200);
  }
});

it('answers each rate request of a list in its place, whether or not the others are good', async () => {
  const { send } = await serveApp();
  const worth = (price: number) => ({ rate: { currency: 'USD', items: [{ quantity: 1, price }] } });
  const list = [worth(15_000), worth(-1), 'long'.repeat(300_000), worth(0)];
  const { body } = await send('/api/carrier', { method: 'POST', body: JSON.stringify(list) });
  expect(JSON.parse(body)).toMatchObject([
    { rates: [{ total_price: '1050' }] },
    { error: expect.stringContaining('price') },
    { error: expect.stringContaining('413') },
    { rates: [{ total_price: '750' }] },
  ]);
});

it.each([
  ['no JSON', '{'],
  ['no list', '{}'],
  ['too long a list', JSON.stringify(Array(1001).fill(0))],
])('refuses to ask the carrier about %s', async (_, body) => {
  const { post } = await serveApp();
  expect(await post('/api/carrier', body)).toEqual({ status: 400, error: expect.any(String) });
});

it('offers the sample Forem', async () => {
  const { send } = await serveApp();
  expect(JSON.parse((await send('/api/forem/followers/users?page=2')).body)).toHaveLength(3);
});

// On Windows `kill` ends a process at once, and no handler runs.
it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)(
  'stops quietly on %s, having stored nothing',
  async (signal) => {
    const { child, finished, url } = await startServe();
    await fetch(url);
    child.kill(signal);
    const { status, stderr, home } = await finished;
    expect({ status, stderr, files: readdirSync(home) }).toEqual({ status: 0, stderr: '', files: [] });
  },
);

it('says that a port is in use, and what to do', async () => {
  const { port } = new URL((await serveApp()).url);
  expect(await patternsError(['serve', '--port', port])).toBe(
    `error: Cannot listen on port ${port}: it is in use. Choose another with --port.\n`,
  );
});

it.each(['65536', 'http'])('takes --port %s for a wrong call', async (port) => {
  expect(await patternsError(['serve', '--port', port], 2)).toContain('from 0 to 65535');
});

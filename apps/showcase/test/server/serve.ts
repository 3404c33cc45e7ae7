import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createApp } from '../../src/server/app.js';
import type { Assets } from '../../src/server/assets.js';
import { serveOnLoopback } from '../../src/services/loopback.js';
import { scratchFolder } from '../harness.js';

const PAGE: Assets = new Map([['/index.html', new TextEncoder().encode('the page')]]);

interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Starts the server in this process. `send` is not fetch, which would tidy the path and set Host itself. */
export async function serveApp({ assets = PAGE, historyPath = join(scratchFolder(), 'history.db') } = {}) {
  const server = await serveOnLoopback(createApp(assets, historyPath));
  onTestFinished(() => server[Symbol.asyncDispose]());

  const open = (path: string, { method = 'GET', headers = {} }: Sent = {}) =>
    request(server.url, { path, method, headers, agent: false }).on('error', () => undefined);
  const send = (path: string, sent: Sent = {}) => replyTo(open(path, sent).end(sent.body));
  const post = async (path: string, body: string | Uint8Array) => {
    const reply = await send(path, { method: 'POST', body });
    return { status: reply.status, ...JSON.parse(reply.body) };
  };
  return { url: server.url, historyPath, open, send, post };
}

export async function replyTo(sent: ReturnType<typeof request>) {
  const [reply] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: reply.statusCode, headers: reply.headers, body: await text(reply) };
}

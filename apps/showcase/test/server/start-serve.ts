import { once } from 'node:events';
import { startPatterns } from '../harness.js';

/** Starts the built `patterns serve` on a free port, and waits for its address. */
export async function startServe(...args: string[]) {
  const started = startPatterns(['serve', '--port', '0', ...args]);
  const said = await Promise.race([
    once(started.child.stdout, 'data').then(String),
    started.finished.then(({ stderr }) => stderr),
  ]);
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(said) ?? [];
  if (!url) throw new Error(`patterns serve did not start: ${said}`);
  return { ...started, url };
}

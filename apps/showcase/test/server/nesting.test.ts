import { expect, it } from 'vitest';
import { nestsTooDeeply } from '../../src/readers/text/json.js';
import { patternsError, scratchFile } from '../harness.js';
import { serveApp } from './serve.js';

const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const DEEP = nested(100_000);
const TOO_DEEP = 'nesting is over the limit of 100 levels';

it('counts levels, and not the brackets in strings or side by side', () => {
  const inString = JSON.stringify([`\\"${'['.repeat(200)}`]);
  const sideBySide = JSON.stringify(Array(200).fill({}));
  const afterString = `["\\\\",${nested(100)}]`;
  expect([nested(100), inString, sideBySide].map(nestsTooDeeply)).toEqual([false, false, false]);
  expect([nested(101), afterString].map(nestsTooDeeply)).toEqual([true, true]);
});

it.each([
  '/api/carrier',
  '/api/progress',
  '/api/progress/forget',
  '/api/read/orders?name=a&weights=first-line',
])('answers deeply nested JSON at %s with a 400', async (path) => {
  const { post } = await serveApp();
  expect(await post(path, `${DEEP}\n`)).toEqual({ status: 400, error: expect.stringContaining(TOO_DEEP) });
});

it.each([
  [['playlist'], `{"playlists":${DEEP}}`],
  [['fitness'], `[{"dateTime":"03/01/26 10:00:00","value":${DEEP}}]`],
  [['shipping', '-', '--rates'], `{"strategies":${DEEP}}`],
])('refuses a deeply nested file for %j', async (args, json) => {
  const file = scratchFile('steps.json', json);
  expect(await patternsError([...args, file], 1, { stdin: 'id,kg\n1,1\n' })).toContain(TOO_DEEP);
});

import { constants } from 'node:buffer';
import { expect, it, onTestFinished, vi } from 'vitest';
import { checkCount } from '../../src/server/read/capacity.js';
import { KINDS } from '../../src/server/read/kinds.js';
import { serveApp } from './serve.js';

const ROWS = `id,value\n${'1234567,5\n'.repeat(100)}`;

it.each([
  ['orders', 'capacity=page', ROWS, expect.stringContaining('"patterns shipping"')],
  ['playlist', 'capacity=page', 'song.mp3\n'.repeat(100), expect.stringContaining('"patterns playlist"')],
  ['orders', 'capacity=page', `id,note\n1,${'long '.repeat(200)}\n`, undefined],
  ['playlist', 'capacity=page', `\uFEFF<?xml version="1.0"?>${'\n<a/>'.repeat(100)}`, undefined],
  ['orders', '', ROWS, undefined],
])('judges 100 MB of %s by its first lines, given "%s" (%#)', async (kind, option, head, refusal) => {
  const { post } = await serveApp();
  expect((await post(`/api/read/${kind}?name=f&check-size=100000000&${option}`, head)).refusal).toEqual(
    refusal,
  );
});

it('takes as many as the page holds, and not one more', () => {
  const capacity = { most: 2, noun: 'order', command: 'shipping' } as const;
  expect(() => checkCount(capacity, 'f', 2)).not.toThrow();
  expect(() => checkCount(capacity, 'f', 3)).toThrow(
    'f is too large for the page, which holds up to 2 orders.',
  );
});

it('names the command for more orders than one reply can hold', async () => {
  const overlong = { toJSON: () => 'x'.repeat(constants.MAX_STRING_LENGTH + 1) };
  const read = vi.spyOn(KINDS.orders!, 'read').mockResolvedValue([overlong]);
  onTestFinished(() => read.mockRestore());
  const { post } = await serveApp();
  expect(await post('/api/read/orders?name=f', ROWS)).toMatchObject({
    status: 200,
    refusal: 'f is too large for one reply. Run "patterns shipping" on it in a terminal.',
  });
});

it('sends a long reply whole, though in pieces', async () => {
  const titles = Array.from({ length: 300 }, (_, index) => `${index} ${'雨😀'.repeat(200)}`);
  const { post } = await serveApp();
  const { content, warnings } = await post('/api/read/playlist?name=f', `Title\n${titles.join('\n')}\n`);
  expect([content, warnings]).toEqual([titles.map((title) => ({ title })), []]);
});

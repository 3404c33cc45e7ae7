import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { button, drop, expectAtWork, expectText, group, MARKUP, tabTo, visit } from './visit.js';

const m3u = (length: number) =>
  `#EXTM3U\n${Array.from({ length }, (_, index) => `#EXTINF:60,Song ${index + 1}\n${index}.mp3\n`).join('')}`;

it('lights the real lines that made the move', async () => {
  const { page } = await visit('playlist');
  await button(group(page, 'Cursor A'), 'Next').click();
  await expectAtWork(page).toEqual(['MusicPlayer.next']);
  await button(group(page, 'Cursor A'), 'Previous').click();
  await expectAtWork(page).toEqual(['MusicPlayer.previous']);

  const path = join(import.meta.dirname, '../../src/scenarios/playlist/music-player.ts');
  const source = readFileSync(path, 'utf8').split('\n');
  const lines = await page.locator('.listing.ran .code-line').all();
  expect(lines.length).toBeGreaterThan(2);
  for (const line of lines) {
    expect(await line.textContent()).toBe(source[Number(await line.getAttribute('data-number')) - 1]?.trim());
  }
});

it('keeps markup in a title and in a file name as text', async () => {
  const { page } = await visit('playlist');
  await drop(page, `${MARKUP}.m3u`, `#EXTM3U\n#EXTINF:5,${MARKUP}\na.mp3\n`);
  await expectText(group(page, 'Queue')).toContain(MARKUP);
  await page.getByRole('heading', { name: `${MARKUP}.m3u` }).waitFor();
  expect(await page.locator('main img, main b').count()).toBe(0);
});

it('scrolls through 100,000 tracks with only a screenful in the document, and follows the cursor', async () => {
  const { page } = await visit('playlist');
  await drop(page, 'big.m3u', m3u(100_000));
  await expectText(page.locator('.stats')).toContain('Tracks 100,000 Playing time 1,666 h 40 min');
  const queue = group(page, 'Queue');
  await queue.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expectText(queue).toContain('Song 100000');
  expect(await page.locator('.track').count()).toBeLessThan(40);

  await button(queue, 'Song 99999').click();
  await expectText(group(page, 'Cursor A')).toContain('Song 99999 Then: Song 100000');
  await button(group(page, 'Cursor B'), 'Next').click();
  await expectText(queue).toContain('B Song 2 ');
});

it('moves through a long queue by the arrow keys, and leaves it by Tab', async () => {
  const { page } = await visit('playlist');
  await drop(page, 'long.m3u', m3u(5000));
  await tabTo(page, button(page, 'Favourite Song 1'));
  const focused = page.locator(':focus');
  for (const [key, song] of [
    ['ArrowUp', 1],
    ['ArrowDown', 2],
    ['PageDown', 10],
    ['End', 5000],
    ['ArrowDown', 5000],
    ['Home', 1],
    ['End', 5000],
    ['PageUp', 4992],
  ] as const) {
    await page.keyboard.press(key);
    expect(await focused.evaluateAll((all) => all[0]?.ariaLabel), key).toBe(`Favourite Song ${song}`);
  }
  await expectText(group(page, 'Queue')).toContain('Song 4991');

  // The row with the focus outlasts being scrolled out of sight.
  await group(page, 'Queue').evaluate((list) => list.scrollTo(0, 0));
  await expectText(group(page, 'Queue')).toContain('Song 3 ');
  await page.keyboard.press('Tab');
  expect(await focused.getAttribute('aria-label')).toBe('Dislike Song 4992');
  await page.keyboard.press('Tab');
  expect(await focused.getAttribute('aria-label')).toBe('Source code');
});

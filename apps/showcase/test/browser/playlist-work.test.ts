import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { button, downloadFrom, drop, expectText, group, reload, visit } from './visit.js';

const SONGS = Array.from({ length: 8 }, (_, index) => `Song ${index + 1}`);
const SHEET = `title,artist,path,liked\n${SONGS.map((song, index) => `${song},Band,/m/${index}.mp3,${index % 4 ? 'x' : ''}\n`).join('')}`;

async function visitWith(name: string, content: string) {
  const { page } = await visit('playlist');
  await drop(page, name, content);
  await page.getByRole('heading', { name }).waitFor();
  return page;
}

const titles = (page: Page, rows = '.track') => page.locator(`${rows} .track-name > span`).allInnerTexts();
const playing = (page: Page) => page.locator('.now-playing strong').allInnerTexts();
const next = (page: Page, deck: string) => button(group(page, `Cursor ${deck}`), 'Next').click();

/** The rows with their cursors and marks, and the settings. */
const screen = async (page: Page) => ({
  rows: await page.locator('.track').allInnerTexts(),
  marks: await page
    .locator('.track [aria-pressed=true]')
    .evaluateAll((all) => all.map((one) => one.ariaLabel)),
  chosen: await page.locator('main label:has(:checked)').allInnerTexts(),
  playing: await playing(page),
});

async function doSomeWork(page: Page) {
  await page.getByLabel('Linked list').check();
  await page.getByLabel('Shuffle').check();
  await page.getByLabel('Favourites only').check();
  await button(page, 'Favourite Song 1').click();
  await button(page, 'Dislike Song 3').click();
  for (const deck of ['A', 'B', 'A']) await next(page, deck);
}

it('brings back the file, marks, order, seed, filters and both cursors after a reload, and downloads that queue', async () => {
  const page = await visitWith('mine.csv', SHEET);
  await doSomeWork(page);
  const before = await screen(page);
  expect(before.chosen).toEqual(['Shuffle', 'Linked list', 'Favourites only', 'Skip disliked']);
  expect(before.marks).toEqual(expect.arrayContaining(['Favourite Song 1', 'Dislike Song 3']));
  await reload(page);
  await page.getByRole('heading', { name: 'mine.csv' }).waitFor();
  expect(await screen(page)).toEqual(before);

  const { name, text } = await downloadFrom(button(page, 'Download 6 tracks'));
  const names = Array.from(text.matchAll(/^#EXTINF:-1,Band - (.*)$/gm), ([, title]) => title);
  expect([name, names]).toEqual(['queue.m3u8', await titles(page, '.track:not(.skipped)')]);
  expect(await page.locator('.save-hint code').count()).toBe(0);
});

it('says what the filters and a set leave out', async () => {
  const page = await visitWith('plain.m3u', 'a.mp3\nb.mp3\na.mp3\n');
  await page.getByLabel('Favourites only').check();
  await drop(page, 'again.csv', 'title,artist,path\na,Band,1\nb,Band,2\nAgain,Band,1\n');
  await expectText(group(page, 'Cursor A')).toContain('Nothing to play No favourites yet');
  await expectText(page.locator('.save-hint code')).toContain('patterns playlist FILE --favorites');
  await button(page, 'Favourite b').click();
  await expectText(group(page, 'Cursor A')).toContain('Then: b');
  await page.getByLabel('Favourites only').uncheck();
  await expectText(group(page, 'Cursor A')).toContain('a Then: b');

  await button(page, 'Again Band').click();
  await page.getByLabel('Set', { exact: true }).check();
  await expectText(page.locator('.dropped-repeats')).toContain('dropped 1 repeated track: "Band - Again"');
  await expectText(group(page, 'Cursor A')).toContain('Again (dropped)');
});

it('shuffles anew only at Shuffle again', async () => {
  const page = await visitWith(
    'long.m3u',
    Array.from({ length: 500 }, (_, index) => `${index}.mp3\n`).join(''),
  );
  const order = async () => (await titles(page)).slice(0, 8).join();
  const forward = await order();
  await page.getByLabel('Shuffle').click();
  const shuffled = await order();
  await page.getByLabel('Shuffle').click();
  expect(await order()).toBe(shuffled);
  await button(page, 'Shuffle again').click();
  expect(new Set([forward, shuffled, await order()]).size).toBe(3);
});

it('asks which playlist of a library, and keeps the others in view', async () => {
  const { page } = await visit('playlist');
  const list = (name: string) => ({ name, items: [{ track: { trackName: `${name} song` } }] });
  await drop(page, 'Playlist1.json', JSON.stringify({ playlists: [list('Walk'), list('Late')] }));
  await page.getByRole('alert').getByLabel('Playlist').selectOption('Late');
  await page.getByRole('alert').getByRole('button', { name: /^Read/ }).click();
  await expectText(group(page, 'Cursor A')).toContain('Late song');

  await reload(page);
  await page.getByRole('combobox', { name: 'Playlist' }).selectOption('Walk');
  await expectText(group(page, 'Cursor A')).toContain('Walk song');
});

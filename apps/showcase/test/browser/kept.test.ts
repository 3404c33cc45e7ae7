import { readFileSync, renameSync } from 'node:fs';
import type { CDPSession, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { logOfVersionOnePage } from '../database/helpers.js';
import { fixture, scratchFile } from '../harness.js';
import { store, stored } from './storage.js';
import { button, drop, expectInView, expectText, group, PHONE, reload, visit } from './visit.js';

const warning = (page: Page) => page.locator('main > .notice');

async function addWord(page: Page, word: string) {
  await page.getByLabel('Another word').fill(word);
  await button(page, 'Add').click();
  await expectText(page.getByRole('list', { name: 'The collection' })).toContain(word);
}

it('brings back the opened file and its answers, until everything is forgotten', async () => {
  const { page } = await visit('shipping');
  await drop(page, 'parcels.csv', 'id;weight (kg)\n7;1,250\n');
  await page.getByLabel('Decimal mark').selectOption('comma');
  await button(page, 'Read again').click();
  await page.getByRole('heading', { name: 'parcels.csv' }).waitFor();
  await reload(page);
  await expectText(group(page, 'Orders')).toContain('1.25 kg');

  await button(page, 'Forget everything').click();
  await page.keyboard.press('Escape');
  await reload(page);
  await page.getByRole('heading', { name: 'parcels.csv' }).waitFor();

  await button(page, 'Forget everything').click();
  await Promise.all([page.waitForEvent('load'), button(page, 'Forget').click()]);
  await page.getByRole('heading', { name: 'Sample orders' }).waitFor();
  expect(await page.locator('.reading').count()).toBe(0);
});

// Every context of these tests is a private window.
it('keeps a copy of a file, which is read again after the file itself has moved', async () => {
  const { page } = await visit('shipping');
  const orders = scratchFile('orders.csv', 'id,sku,quantity,subtotal\nA,MUG,2,20\n');
  await button(page, 'Open a file').locator('+ input').setInputFiles(orders);
  await page.getByRole('heading', { name: 'orders.csv' }).waitFor();
  renameSync(orders, `${orders}.moved`);

  const weights = scratchFile('weights.csv', 'sku,weight (g)\nMUG,400\n');
  await button(page, 'Open weights').locator('+ input').setInputFiles(weights);
  await expectText(group(page, 'Orders')).toContain('0.8 kg');
  renameSync(weights, `${weights}.moved`);
  await reload(page);
  await expectText(group(page, 'Orders')).toContain('0.8 kg');
});

it('works where storage is denied, and says that nothing is kept', async () => {
  const { page } = await visit('playlist');
  await page.addInitScript(() => {
    Object.defineProperty(window, 'indexedDB', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  await page.reload();
  await expectText(warning(page)).toContain('This browser does not let the page store it.');
  await drop(page, 'mine.m3u', 'mine.mp3\n');
  await expectText(group(page, 'Queue')).toContain('mine');
});

it('works where storage is full, and says so until there is room', async () => {
  let browser!: CDPSession;
  const { page, server } = await visit('playlist', {
    // Chromium remembers for a while how much room it found, so the quota is set before it first looks.
    async beforeLoad(page, origin) {
      browser = await page.context().newCDPSession(page);
      await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
    },
  });

  await drop(page, 'long.m3u', `${'long'.repeat(50)}.mp3\n`.repeat(10_000));
  await expectText(warning(page)).toContain('storage is full');
  await expectText(page.locator('.stats')).toContain('10,000');

  await browser.send('Storage.overrideQuotaForOrigin', { origin: server.url });
  await drop(page, 'short.m3u', 'short.mp3\n');
  await page.getByRole('heading', { name: 'short.m3u' }).waitFor();
  await expect.poll(() => warning(page).allInnerTexts()).toEqual([]);
  await reload(page);
  await page.getByRole('heading', { name: 'short.m3u' }).waitFor();
});

it('says when another tab has changed the work, and not when it is only opened', async () => {
  const { page, server } = await visit('words');
  const other = await page.context().newPage();
  for (const scenario of ['playlist', 'shipping', 'fitness', 'words']) {
    await other.goto(`${server.url}/#${scenario}`);
    await reload(other);
  }
  expect(await warning(page).count()).toBe(0);

  await page.setViewportSize(PHONE);
  await button(page, 'Forget everything').scrollIntoViewIfNeeded();
  await addWord(other, 'Fourth');
  await expectInView(warning(page));
  await expectText(warning(page)).toContain('changed in another tab');
  await button(page, 'Reload').click();
  await expectText(page.getByRole('list', { name: 'The collection' })).toContain('Fourth');
  expect(await warning(other).count()).toBe(0);
});

it('leaves the work of a later version alone', async () => {
  const { page } = await visit('words');
  await store(page, 2, { 'words.words': { list: ['Later'] } });
  await expectText(warning(page)).toContain('work from a later version');
  await addWord(page, 'Fourth');
  expect(await stored(page, 'words.words')).toEqual({ list: ['Later'] });
});

it('leaves damaged work alone until the user discards it, and opens the rest', async () => {
  const { page } = await visit('fitness');
  await store(page, 1, { 'words.words': ['Mine', 7], 'fitness.goal': 8000 });
  expect(await page.getByLabel('Daily goal').inputValue()).toBe('8000');
  await page.getByRole('link', { name: 'Words' }).click();
  await expectText(warning(page)).toContain('Some of your kept work is damaged');
  await addWord(page, 'Fourth');
  expect(await stored(page, 'words.words')).toEqual(['Mine', 7]);

  await button(page, 'Discard the damaged part').click();
  expect(await warning(page).count()).toBe(0);
  expect(await stored(page, 'words.words')).toEqual(['First', 'Second', 'Third', 'Fourth']);
});

// Written by the page itself. It is never edited: a later format gets a sample of its own beside it.
it('opens all that version 1 stored', async () => {
  const { page } = await visit('words', { db: logOfVersionOnePage() });
  await store(page, 1, JSON.parse(readFileSync(fixture('page/version-1.json'), 'utf8')));
  const open = async (scenario: string, file: string) => {
    await page.getByRole('link', { name: scenario }).click();
    await page.getByRole('heading', { name: file }).waitFor();
  };
  await expectText(page.getByRole('list', { name: 'The collection' })).toBe('First Second Third Fourth');

  await open('Playlist', 'mix.csv');
  expect(await page.getByLabel('Reverse').isChecked()).toBe(true);
  expect(await button(page, 'Favourite Two').getAttribute('aria-pressed')).toBe('true');
  await expectText(group(page, 'Cursor A')).toMatch(/^A Two/);

  await open('Shipping', 'parcels.csv');
  await expectText(page.getByLabel('The service’s answer')).toContain('6.50 USD');
  await expectText(group(page, 'ground')).toContain('chart.csv');
  await expectText(group(page, 'Weights')).toContain('weights.csv');
  await page.getByRole('heading', { name: 'Price order 8' }).waitFor();

  // One day was saved in the wrong date order, and one in the right order still waits.
  await open('Fitness', 'walks.csv');
  expect(await page.getByLabel('Daily goal').inputValue()).toBe('7500');
  await expectText(page.locator('.imports')).toMatch(/^(walks.csv [^·]+ · 1 day, 0 changed Undo… ?){2}$/);
  await button(page, 'Undo…').last().click();
  await button(page.getByRole('dialog'), 'Undo').click();
  await page.getByText('Undid walks.csv').waitFor();
  await button(page, 'Saved history').click();
  await expectText(page.locator('.stats')).toContain('Days 1 Daily average 7,000 steps');
  expect(await warning(page).count()).toBe(0);
});

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { CLI, scratchFolder } from '../harness.js';
import { answer, expectChart, flatPrice, headline } from './shipping-screen.js';
import {
  axeViolations,
  button,
  downloadFrom,
  drop,
  expectAtWork,
  expectText,
  group,
  hold,
  PHONE,
  reload,
  visit,
} from './visit.js';

const FILES = {
  "Jo's orders.csv":
    'id,sku,quantity,subtotal,country,zip\nA,MUG,2,20,US,10115\n=B,PAN,1,48,US,97205\nC,HAT,1,9,US,10001\n',
  'weights.csv': 'sku,weight (g)\nMUG,400\nPAN,3000\n',
  'ground.csv': 'Weight not over (kg),Zone 1,Zone 2\n1,4.10,5.10\n5,7.20,9.20\n',
  'zones.csv': 'ZIP,Zone\n100-149,1\n970-979,2\n',
  'mine.json': JSON.stringify({ version: 1, strategies: { flat: { type: 'flat', price: '8' } } }),
};

async function open(within: Page | Locator, label: string, name: keyof typeof FILES, text = FILES[name]) {
  const input = button(within, label).locator('+ input');
  await input.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

/** Orders that needed answers, with weights, and a card with its chart. */
async function openShop(page: Page) {
  await open(page, 'Open a file', "Jo's orders.csv");
  await open(page, 'Open weights', 'weights.csv');
  await expectText(page.getByRole('alert')).toContain('No weight for 1 order');
  await page.getByLabel('Item weight').fill('200 g');
  await button(page, 'Read again').click();
  await open(page, 'Add a rate card', 'ground.csv');
  await open(group(page, 'ground'), 'Open a zone chart', 'zones.csv');
  await expectChart(page).toBe('ground: ~17.40; cheapest: ~17.40');
}

it('prices by a card, its chart and SKU weights, and has them all after a reload', async () => {
  const { page } = await visit('shipping', { viewport: PHONE });
  await openShop(page);
  await page.getByRole('radio', { name: /^ground/ }).check();
  await button(page, 'Next order').click();
  await expectText(answer(page)).toBe('9.20 USD');
  expect(await axeViolations(page)).toEqual([]);

  await reload(page);
  await expectChart(page).toBe('ground: ~17.40; cheapest: ~17.40');
  await expectText(answer(page)).toBe('9.20 USD');
  await expectAtWork(page).toContain('RateCardShipping.execute');

  await button(page, 'Remove ground').click();
  await button(page, 'Remove').click();
  await expectChart(page).toContain('flat: 30.00');
  await button(page, 'Remove weights').click();
  await expectChart(page).toContain('weight: ~2.00');
  await reload(page);
  await expectChart(page).toMatch(/^flat: 30.00; weight: ~2.00/);
});

it('downloads the quotes that the suggested command writes from the downloaded rates', async () => {
  const { page } = await visit('shipping');
  await openShop(page);
  await open(page, 'Open rates', 'mine.json');
  await flatPrice(page).fill('6,5');
  await expectText(headline(page)).toContain('~14.70 USD');

  const folder = scratchFolder();
  for (const name of ["Jo's orders.csv", 'weights.csv'] as const)
    writeFileSync(join(folder, name), FILES[name]);
  const rates = await downloadFrom(button(page, 'Download rates'));
  writeFileSync(join(folder, rates.name), rates.text);
  const quotes = await downloadFrom(button(page, 'Download quotes'));
  expect(quotes.name).toBe("Jo's orders-quotes.csv");

  const suggested = await page.locator('.save-hint code').first().innerText();
  const script = `patterns() { "$NODE" "$CLI" "$@"; }; ${suggested} --out quotes.csv --json`;
  const env = { NODE: process.execPath, CLI, HOME: folder };
  const json = execFileSync('/bin/sh', ['-c', script], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  expect(JSON.parse(json).totals[0].chosen.cost).toBe('14.70');
  expect(readFileSync(join(folder, 'quotes.csv'), 'utf8')).toBe(quotes.text);

  await button(page, 'Close the rates file').click();
  await expectText(page.locator('dialog')).toContain('1 edited rate');
});

it('leaves out a chart that does not fit its card, and a file that is no card', async () => {
  const { page } = await visit('shipping');
  await open(page, 'Add a rate card', 'ground.csv', 'nothing of use');
  await button(page, 'Dismiss').click();
  await expectChart(page).toContain('flat: 120.00');

  await open(page, 'Add a rate card', 'ground.csv');
  await open(group(page, 'ground'), 'Open a zone chart', 'zones.csv', 'ZIP,Zone\n100-149,8\n');
  await expectText(group(page, 'ground')).toMatch(/by each order’s own zone .* The chart is not used/);
});

it('keeps every price marked as stale until the orders have been read with the weights that are listed', async () => {
  const { page } = await visit('shipping');
  await open(page, 'Open a file', "Jo's orders.csv");
  await page.getByRole('radio', { name: /^flat/ }).check();
  await page.getByRole('heading', { name: 'Price order A' }).waitFor();
  await page.route(/weights=first-line/, (route) =>
    route.fulfill({ json: { notice: { problem: 'No room.' } } }),
  );
  await open(page, 'Open weights', 'weights.csv');
  await button(page.getByRole('alert').filter({ hasText: 'No room.' }), 'Dismiss').click();
  await page.getByText('These prices are out of date').waitFor();
  await expectText(headline(page)).toContain('out of date');
  await expectText(answer(page)).toBe('10.00 USD out of date');
  expect(await button(page, 'Download quotes').isDisabled()).toBe(true);

  await page.unrouteAll();
  await button(page, 'Read it again').click();
  await expectText(page.getByRole('alert')).toContain('No weight for 1 order');
  await expect.poll(() => page.locator('.stale').count()).toBe(0);

  await hold(page, /api\/read/);
  await button(page, 'Remove weights').click();
  await button(page, 'Cancel').click();
  await page.getByText('These prices are out of date').waitFor();
});

it('takes a dropped sheet as weights or a card, and doubts its chart of bare postcodes for two countries', async () => {
  const { page } = await visit('shipping');
  await drop(page, 'weights.csv', FILES['weights.csv']);
  await button(page, 'Open it as weights').click();
  await expectText(group(page, 'Weights')).toContain('Weights for 2 SKUs');
  await drop(page, 'ground.csv', FILES['ground.csv']);
  await button(page, 'Add it as a rate card').click();
  await expectChart(page).toMatch(/^ground/);
  expect(await page.getByRole('alert').count()).toBe(0);

  await open(page, 'Open a file', "Jo's orders.csv", 'id,kg,country,zip\nA,1,US,10115\nB,1,DE,10115\n');
  await open(group(page, 'ground'), 'Open a zone chart', 'zones.csv', 'Postcode,Zone\n100-149,1\n');
  await page.getByText('Give the chart a Country column.').waitFor();
});

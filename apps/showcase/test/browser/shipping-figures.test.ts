import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { answer, expectChart, headline, totals } from './shipping-screen.js';
import { button, drop, expectInView, expectText, hold, LAPTOP, PHONE, visit } from './visit.js';

// The carrier asks 8.50 for each, and flat 10.00. Each weight is new to the carrier, so each lot needs a call.
const SHEET = `id,weight (kg),value\n${Array.from({ length: 300 }, (_, n) => `${n},${n + 9},50\n`).join('')}`;

/** Drops the sheet, and runs `mishap` once the first hundred orders are priced and before the next are. */
async function priceUntil(page: Page, mishap: () => unknown) {
  await expectText(totals(page)).toContain('12 orders');
  let hasHappened = false;
  await page.route(/api\/carrier/, async (route) => {
    if (!hasHappened && route.request().postData()?.includes('Order 100')) {
      hasHappened = true;
      await mishap();
    }
    await route.continue();
  });
  await drop(page, 'orders.csv', SHEET);
}

it('says what the totals lack when the server stops in mid-pricing, and mends them on a retry', async () => {
  const { page, server } = await visit('shipping');
  await priceUntil(page, server.stop);
  await expectText(headline(page)).toContain('2,850.00 USD lacks 200 quotes');
  await expectChart(page).toContain('cheapest: 2,850.00 (lacks 200 quotes)');
  await expectText(totals(page)).toContain('The first is third-party for order 100');
  expect(await page.locator('.save-hint').count()).toBe(0);
  await page.locator('.order').first().press('End');
  await expectText(page.locator('.order').last()).toMatch(/^299 lacks 1 quote .* flat 10.00/);
  await expectText(page.locator('.order').last()).not.toContain('third-party');

  await server.restart();
  let asked = 0;
  page.on(
    'request',
    (request) => (asked += request.url().endsWith('/carrier') ? request.postDataJSON().length : 0),
  );
  await button(totals(page), 'Retry').click();
  await expectText(headline(page)).toContain('2,550.00 USD');
  expect(await page.locator('.caveat').count()).toBe(0);
  expect(asked).toBe(200);
});

it('waits for a paused server under the next order’s title, and marks the old totals as stale', async () => {
  const { page, server } = await visit('shipping');
  await page.getByLabel('Take the carrier down').check();
  await drop(page, 'orders.csv', 'id,weight (kg),value\nA,9,50\nB,8,60\n');
  await expectText(headline(page)).toContain('20.00 USD lacks 2 quotes');
  await page.getByRole('radio', { name: /^cheapest/ }).check();
  await expectText(answer(page)).toBe('10.00 USD lacks 1 quote');

  server.hang();
  await button(page, 'Bring the carrier back').click();
  await button(page, 'Next order').click();
  const checkout = page.getByRole('region', { name: 'Price order B' });
  await expectText(checkout).toContain('Waiting for the carrier');
  expect(await checkout.innerText()).not.toMatch(/9 kg|10\.00/);
  await expectText(headline(page)).toContain('20.00 USD out of date');
  expect(await page.locator('.stale').count()).toBe(3);
  expect(await button(page, 'Download quotes').isDisabled()).toBe(true);

  server.resume();
  await expectText(answer(page)).toBe('8.70 USD');
  await expectText(headline(page)).toContain('17.20 USD');
  expect(await page.locator('.stale, .caveat').count()).toBe(0);
});

it.each([PHONE, LAPTOP])('brings the last order’s quotes into view at %o', async (viewport) => {
  const { page } = await visit('shipping', { viewport });
  await page.getByRole('button', { name: /^1001 .* 10.00/ }).click();
  await page.keyboard.press('End');
  await page.getByRole('button', { name: /^1012/ }).click();
  await expectInView(page.locator('.order-quotes', { hasText: '0.402 kg' }));
});

it('says beside the chart that its totals are being replaced', async () => {
  const { page } = await visit('shipping');
  await page.getByLabel('Take the carrier down').check();
  await drop(page, 'orders.csv', SHEET);
  await expectText(totals(page)).toContain('300 orders in USD');

  const release = await hold(page, /api\/carrier/);
  await page.getByLabel('Take the carrier down').uncheck();
  await expectText(totals(page)).toContain('Pricing again: 0 of 300 orders');
  release();
  await expectText(totals(page)).toContain('300 orders in USD');
});

it('stops pricing while another scenario is shown, and goes on afterwards', async () => {
  const { page } = await visit('shipping');
  await expectText(totals(page)).toContain('12 orders');
  const release = await hold(page, /api\/carrier/);
  // Each weight is new to the carrier, so each lot needs a call.
  const rows = Array.from({ length: 500 }, (_, n) => `${n},${n + 1},50\n`);
  const firstLot = page.waitForRequest((request) => request.url().endsWith('/api/carrier'));
  await drop(page, 'orders.csv', `id,weight (kg),value\n${rows.join('')}`);
  await firstLot;
  await page.getByRole('link', { name: 'Words' }).click();
  await totals(page).waitFor({ state: 'detached' });

  let requests = 0;
  page.on('request', (request) => (requests += Number(request.url().endsWith('/api/carrier'))));
  release();
  await page.waitForTimeout(500);
  expect(requests).toBe(0);

  await page.getByRole('link', { name: 'Shipping' }).click();
  await expectText(totals(page)).toContain('500 orders in USD');
});

it('keeps a strategy’s name on one line beside a long price, on a phone', async () => {
  const { page } = await visit('shipping', { viewport: { width: 320, height: 800 } });
  await drop(page, 'orders.csv', 'id,weight (kg),value,currency\n1,2,75000000,IDR\n');
  const quote = page.locator('.strategy-picker .quote', { hasText: '1,500,007.50' });
  expect((await quote.locator('strong').boundingBox())?.height).toBeLessThan(30);
});

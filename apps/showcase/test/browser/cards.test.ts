import type { Locator, Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { expectChart, totals } from './shipping-screen.js';
import { axeViolations, button, expectText, group, PHONE, reload, visit } from './visit.js';

const NAME = 'Acme_Parcel_Contract_Rates_2026_final_signed_copy';
const ORDERS = 'Order ID,Weight (lb),Zone,Zip,Country\nA,1,2,02138,US\nB,2,2,02138,US\nC,1,3,10001,US\n';
const UNTITLED_TABLES = 'lb,Zone 2\n1,6.00\n2,7.00\n\nlb,Zone 2\n1,20.00\n2,22.00\n';

async function open(within: Page | Locator, label: string, name: string, text: string) {
  const input = button(within, label).locator('+ input');
  await input.setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

it('compares two cards of one long name on a phone, with a range, a surcharge and a wrong chart', async () => {
  const { page } = await visit('shipping', { viewport: PHONE });
  await open(page, 'Open a file', 'orders.csv', ORDERS);
  await open(page, 'Add a rate card', `${NAME}.csv`, UNTITLED_TABLES);
  await page.getByLabel('Cells').fill('A1:B3');
  await button(page, 'Read again').click();
  await group(page, NAME).getByLabel('Surcharge, %').pressSequentially('12.5');
  await open(page, 'Add a rate card', `${NAME}.csv`, 'lb,Single Piece\n5,6.50\n');
  await group(page, `${NAME} 2`).waitFor();

  await open(group(page, NAME), 'Open a zone chart', 'wrong.csv', 'ZIP,Zone\n021,X\n');
  await expectText(group(page, NAME)).toContain('The chart is not used.');
  await button(page, 'Close the chart').click();
  await expectText(group(page, NAME)).not.toContain('wrong.csv');

  await reload(page);
  await expectChart(page).toBe(`${NAME}: 14.63 (2 orders); ${NAME} 2: 19.50; cheapest: 19.50`);
  await expectText(totals(page)).toContain(
    `14.63 against 13.00 by ${NAME} 2, for the 2 orders that both price`,
  );
  const overflowing = await page
    .locator('html, .total-bar span, .order, .quote, .rate-card')
    .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length);
  expect(overflowing).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});

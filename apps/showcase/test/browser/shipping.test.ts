import { expect, it } from 'vitest';
import { patternsJson, scratchFile } from '../harness.js';
import { answer, expectChart } from './shipping-screen.js';
import { button, drop, expectAtWork, expectText, group, MARKUP, tabTo, visit } from './visit.js';

it('swaps the strategy by keyboard, and shows the source of each', async () => {
  const { page } = await visit('shipping');
  await expectText(answer(page)).toBe('10.00 USD');
  await tabTo(page, page.getByRole('radio', { name: /^flat/ }));
  for (const [result, source] of [
    ['12.50 USD', 'WeightBasedShipping.execute'],
    ['25.00 USD', 'DistanceBasedShipping.execute'],
    ['10.50 USD', 'ThirdPartyApiShipping.execute'],
    ['skipped', 'FreeShipping.execute'],
    ['10.00 USD', 'quoteOrder'],
  ]) {
    await page.keyboard.press('ArrowDown');
    await expectText(answer(page)).toBe(result);
    await expectAtWork(page).toContain(source);
  }
  await expectText(group(page, 'The service’s answer')).toContain('setStrategy(cheapest)');
});

it('says why each strategy won, lost or was skipped, and goes on without the carrier', async () => {
  const { page } = await visit('shipping');
  await page.getByRole('button', { name: /^1004/ }).click();
  const why = page.locator('.order-quotes');
  await expectText(why).toMatch(/third-party .* cheapest 8.34/);
  await expectText(why).toContain('weight 14 kg at 2.50 a kg 26.66 more 35.00');
  await expectText(why).toContain('free the value is under 200.00 skipped');

  await page.getByLabel('Take the carrier down').check();
  await expectText(why).toContain('it is switched off failed');
  await expectText(why).toContain('flat one price for every order cheapest 10.00');
  await expectChart(page).toContain('third-party: no price');

  await page.getByLabel('Take the carrier down').uncheck();
  await expectText(why).toMatch(/third-party .* cheapest 8.34/);
});

it('follows a rate key by key, with a decimal comma, and holds the last good one while the text is no number', async () => {
  const { page } = await visit('shipping');
  const price = group(page, 'flat').getByLabel('Price');
  await expectChart(page).toContain('flat: 120.00');
  const calls: string[] = [];
  page.on('request', (request) => calls.push(request.url()));
  await price.clear();
  await price.pressSequentially('0,95');
  await expectText(answer(page)).toBe('0.95 USD');
  await price.blur();
  await expect.poll(() => price.inputValue()).toBe('0.95');
  await expectChart(page).toContain('flat: 11.40');

  await price.fill('4.25');
  await price.press('Enter');
  await expectChart(page).toContain('flat: 51.00');
  expect(calls.filter((url) => url.endsWith('/api/carrier'))).toEqual([]);
  await price.fill('-4');
  await expectText(page.getByRole('alert')).toMatch(/Expected a number of 0 or more.* 4.25 still applies/);
  await expectText(answer(page)).toBe('4.25 USD');
  await button(page, 'Undo edits').click();
  await button(page, 'Discard').click();
  await expectChart(page).toContain('flat: 120.00');
  expect(await price.inputValue()).toBe('10.00');
});

it('prices nothing when every order of a file is left out', async () => {
  const { page } = await visit('shipping');
  const header = 'Name,Subtotal,Currency,Lineitem quantity,Lineitem name,Lineitem price,Cancelled at';
  await drop(page, 'cancelled.csv', `${header}\n#1,5,USD,1,Mug,5,2026-01-01\n`);
  await expectText(page.locator('.notice.warning')).toContain('cancelled');
  expect(await page.locator('main').innerText()).not.toMatch(/Price order|10\.00 USD|so far|chart comes/);
  await expectText(page.locator('main')).toContain('This file has no order to price.');
  await button(page, 'Back to the sample').click();
  await expectText(answer(page)).toBe('10.00 USD');
});

it('totals hundreds of orders in two currencies as the command line does', async () => {
  const rows = Array.from(
    { length: 600 },
    (_, n) => `${n || MARKUP},${(n % 9) + 1},${(n * 7) % 250}.15,${n % 3 ? 'USD' : 'EUR'}`,
  );
  const sheet = `id,weight (kg),value,currency\n${rows.join('\n')}\n`;
  const { totals } = await patternsJson(['shipping', scratchFile('orders.csv', sheet)]);
  expect(totals).toHaveLength(2);

  const { page } = await visit('shipping');
  await drop(page, 'orders.csv', sheet);
  for (const { currency, chosen } of totals) {
    await page.getByRole('radio', { name: currency, exact: true }).check();
    await expectChart(page).toContain(
      `cheapest: ${Number(chosen.cost).toLocaleString('en-US', { minimumFractionDigits: 2 })}`,
    );
  }
  await expectText(group(page, 'Orders')).toContain(MARKUP);
  expect(await page.locator('.order').count()).toBeLessThan(40);
});

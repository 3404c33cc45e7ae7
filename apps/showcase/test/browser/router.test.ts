import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { axeViolations, button, expectText, group, PHONE, visit } from './visit.js';

const card = (page: Page) => page.getByRole('region', { name: 'One carrier, three endpoints' });
const request = (page: Page, story: RegExp) => card(page).getByRole('img', { name: story }).first();

it.each(['light', 'dark'] as const)('draws every kind of attempt legibly, %s', async (colorScheme) => {
  const { page } = await visit('shipping', { colorScheme });
  await group(page, 'north').getByLabel('Slow').check();
  await group(page, 'west').getByLabel('Dead').check();
  await page.getByLabel('Hedging').check();
  await request(page, /^west failed, north was cancelled, south answered/).waitFor();
  await expectText(group(page, 'west')).toContain('failing');
  await button(page, 'Stop sending').click();
  expect(await axeViolations(page)).toEqual([]);
});

it('keeps the timeline behind the docked source on a phone', async () => {
  const { page } = await visit('shipping', { viewport: PHONE });
  await button(page, 'Send 100 requests').click();
  const bar = page.locator('.attempt.ok').first();
  await bar.waitFor();
  await button(page, 'Stop sending').click();
  const isCovered = await bar.evaluate((element) => {
    scrollBy({ top: element.getBoundingClientRect().top - innerHeight + 100, behavior: 'instant' });
    const { left, top } = element.getBoundingClientRect();
    return Boolean(document.elementFromPoint(left + 4, top + 4)?.closest('.source'));
  });
  expect(isCovered).toBe(true);
});

it('sends nothing while another scenario is shown', async () => {
  const { page } = await visit('shipping', { beforeLoad: (page) => page.clock.install() });
  await button(page, 'Send 100 requests').click();
  await page.getByRole('link', { name: 'Words' }).click();
  await card(page).waitFor({ state: 'detached' });
  // Or the clock below would run out the time that a scenario has to load.
  await page.getByRole('list', { name: 'The collection' }).waitFor();
  // Long enough for a round that went on to send all of its requests.
  await page.clock.runFor(30_000);
  await page.getByRole('link', { name: 'Shipping' }).click();
  const sent = await card(page).locator('.timeline li').last().getAttribute('data-number');
  expect(Number(sent)).toBeLessThan(100);
  expect(await button(page, 'Send 100 requests').count()).toBe(1);
});

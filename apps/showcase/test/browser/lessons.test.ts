// Each lesson from its first step to its last, by doing what the step says and no more.
import { expect, it } from 'vitest';
import { answer } from './shipping-screen.js';
import { button, expectAtWork, expectText, expectTicked, group, reload, tabTo, visit } from './visit.js';

it('Playlist, by keyboard', async () => {
  const { page } = await visit('playlist');
  const [a, b] = [group(page, 'Cursor A'), group(page, 'Cursor B')];
  await tabTo(page, button(a, 'Next'));
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  await expectText(a).toContain('Blinding Lights Then: Dreams');
  await expectText(b).toContain('Shape of You Then: Bohemian Rhapsody');
  await expectText(page.locator('.track').nth(2)).toMatch(/^A Blinding Lights/);
  await expectTicked(page).toEqual([1]);

  await tabTo(page, button(b, 'Next'));
  await page.keyboard.press('Enter');
  await expectText(b).toContain('Bohemian Rhapsody Then:');
  await expectText(a).toContain('Blinding Lights Then:');
  await expectTicked(page).toEqual([1, 2]);

  await tabTo(page, page.getByLabel('Forward'));
  await page.keyboard.press('ArrowRight');
  await expectText(a).toContain('Rolling in the Deep Then: Dreams');
  expect(await page.getByRole('img', { name: 'Done:' }).count()).toBe(3);
});

it('Words, by keyboard', async () => {
  const { page } = await visit('words');
  for (const [name, words, ticks] of [
    ['Straight cursor', 'First, Second, Third', [1]],
    ['Reverse cursor', 'Third, Second, First', [1, 2]],
  ] as const) {
    await tabTo(page, button(group(page, name), 'next()'));
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Enter');
    await expectText(group(page, name)).toMatch(new RegExp(`hasNext\\(\\): false .* Gave: ${words}$`));
    await expectTicked(page).toEqual(ticks);
  }

  await page.getByLabel('Another word').fill('Fourth');
  await button(page, 'Add').press('Enter');
  await button(group(page, 'Straight cursor'), 'next()').press('Enter');
  await expectAtWork(page).toEqual(['TapeCursor.next', 'TapeCursor.#step']);
  await expectTicked(page).toEqual([1, 2]);
  await button(group(page, 'Reverse cursor'), 'next()').press('Enter');
  await expectTicked(page).toEqual([1, 2, 3]);

  await button(group(page, 'Reverse cursor'), 'Start over').press('Enter');
  await expectAtWork(page).toEqual(['WordsCollection.createReverseIterator']);
  await reload(page);
  await expectText(page.getByRole('list', { name: 'The collection' })).toBe('First Second Third Fourth');
});

it('Contacts', async () => {
  const { page } = await visit('contacts');
  const next = async (turn: number) => {
    await button(page, 'Next contact').click();
    await page.locator('.turn').nth(turn).waitFor();
    return page.locator('.turn').nth(turn).locator('code').allInnerTexts();
  };
  for (const turn of [0, 1, 2]) await next(turn);
  await expectTicked(page).toEqual([]);
  expect(await next(3)).toEqual(['GET /followers/users?page=2', 'GET /users/4']);
  await expectTicked(page).toEqual([1]);

  await button(page, 'Start over').click();
  expect(await next(0)).toEqual(['GET /followers/users?page=1']);
  await expectTicked(page).toEqual([1, 2]);

  await page.getByLabel('Medium').check();
  await next(0);
  await expectText(page.locator('.requests')).toBe('No request');
  await expectTicked(page).toEqual([1, 2, 3]);
  for (const turn of [1, 2, 3]) await next(turn);
  await expectText(page.locator('.turn').last()).toContain('The end');
});

it('Shipping', async () => {
  const { page } = await visit('shipping');
  const router = page.getByRole('region', { name: 'One carrier, three endpoints' });
  const request = (story: RegExp) => router.getByRole('img', { name: story }).first();
  await page.getByRole('radio', { name: /^weight/ }).check();
  await expectText(answer(page)).toBe('12.50 USD');
  await expectTicked(page).toEqual([1]);
  await page.getByRole('radio', { name: /^cheapest/ }).check();
  await expectTicked(page).toEqual([1, 2]);
  await page.getByLabel('Take the carrier down').check();
  await expectTicked(page).toEqual([1, 2, 3]);

  // A visitor who overlooks "Bring it back" is told.
  await group(page, 'north').getByLabel('Slow').check();
  await expectText(router.getByRole('alert')).toContain('the carrier, which you took down');
  await button(router, 'Bring the carrier back').click();
  await request(/^north answered/).waitFor();
  await expectAtWork(page).toContain('CarrierGateway.ask');
  await expectTicked(page).toEqual([1, 2, 3]);

  await page.getByLabel('Hedging').check();
  await request(/^north was cancelled, south answered/).waitFor();
  await expectText(router).toMatch(/Median [\d,]+ ms was [\d,]+ ms p99 [\d,]+ ms was [\d,]+ ms/);
  await expectTicked(page).toEqual([1, 2, 3, 4]);

  await page.getByRole('radio', { name: /^weight/ }).check();
  await expectAtWork(page).toContain('WeightBasedShipping.execute');
  expect(await button(page, 'Stop sending').count()).toBe(0);
});

import { writeXlsx } from 'hucre';
import { expect, it } from 'vitest';
import { button, drop, dropFixture, expectInView, expectText, group, PHONE, visit } from './visit.js';

it('asks in its own words, under the name of the file in question, and in view', async () => {
  const { page } = await visit('fitness', { viewport: PHONE });
  await dropFixture(page, 'fitness/basic.csv');
  const oldName = page.getByRole('heading', { name: 'basic.csv' });
  await oldName.waitFor();
  await dropFixture(page, 'fitness/ambiguous-dates.csv');

  const question = page.getByRole('alert');
  await expectText(question).toMatch(/^ambiguous-dates.csv needs an answer from you .* Date order/);
  expect(await question.innerText()).not.toContain('--');
  await expectInView(question);
  expect((await question.boundingBox())!.y).toBeLessThan((await oldName.boundingBox())!.y);
});

it('asks which sheet of a workbook, says how it read it, and offers the others again', async () => {
  const { page } = await visit('playlist');
  const sheet = (name: string, song: string) => ({
    name,
    rows: [
      ['Song', 'Artist'],
      [song, 'Someone'],
    ],
  });
  await drop(page, 'mixes.xlsx', await writeXlsx({ sheets: [sheet('Run', 'Fast'), sheet('Rest', 'Slow')] }));
  await page.getByRole('alert').getByLabel('Sheet').selectOption('Rest');
  await button(page, 'Read again').click();
  await expectText(group(page, 'Queue')).toContain('Slow');

  await page.getByText('Reading options').click();
  await expectText(page.locator('.how-read')).toMatch(/^Read as .*from "Rest".* the title from "Song"/);
  await page.getByLabel('Sheet').selectOption('Run');
  await button(page, 'Read again').click();
  await expectText(group(page, 'Queue')).toContain('Fast');
});

it('names no flag where an answer is at fault, and lets the answer be changed', async () => {
  const { page } = await visit('fitness');
  await drop(page, 'walks.csv', 'date,steps\n13/02/2026,5\n');
  await page.getByText('Reading options').click();
  await page.getByLabel('Date order').selectOption('mdy');
  await button(page, 'Read again').click();
  const refusal = page.getByRole('alert');
  await expectText(refusal).toContain('cannot have the month first, unlike “Date order”');
  expect(await refusal.getByLabel('Date order').inputValue()).toBe('mdy');
});

it('offers a file’s sources, and takes a time zone', async () => {
  const { page } = await visit('fitness');
  const rows = ['2026-03-01T23:30:00Z,100,Phone', '2026-03-01T23:30:00Z,120,Watch'];
  await drop(page, 'steps.csv', `timestamp,steps,data source\n${rows.join('\n')}\n`);
  const warnings = page.locator('.notice.warning');
  await warnings.getByLabel('Source').selectOption('Phone');
  await button(warnings.locator('form', { has: page.getByLabel('Source') }), 'Read again').click();
  await expectText(page.locator('.stats')).toContain('100 steps');
  await warnings.getByLabel('Time zone').fill('Asia/Tokyo');
  await page.keyboard.press('Enter');
  await warnings.getByLabel('Time zone').waitFor({ state: 'detached' });
  await expect
    .poll(() => page.locator('.chart').getAttribute('aria-label'))
    .toContain('2 Mar 2026: 100 steps');
});

it('puts a form under a warning that an answer would settle', async () => {
  const { page } = await visit('playlist');
  // "Мир" in Windows-1251, too little to tell it by.
  await drop(page, 'old.m3u', Buffer.from('\xcc\xe8\xf0.mp3\n', 'latin1'));
  const warning = page.locator('.notice.warning');
  await expectText(warning).toMatch(/^old.m3u was read with 1 warning .* If that is garbled: Encoding/);
  await warning.getByLabel('Encoding').fill('windows-1251');
  await button(warning, 'Read again').click();
  await expectText(group(page, 'Queue')).toContain('Мир');
  await expectText(page.locator('.how-read')).toContain('in windows-1251');
});

it('waits for a server that hangs, and reads a file again once a stopped one is back', async () => {
  const { page, server } = await visit('playlist');
  server.hang();
  await drop(page, 'first.m3u', 'first.mp3\n');
  await expectText(page.locator('.reading')).toBe('Reading first.m3u… Cancel');
  server.resume();
  await page.getByRole('heading', { name: 'first.m3u' }).waitFor();

  await server.stop();
  await drop(page, 'second.m3u', 'second.mp3\n');
  await expectText(page.getByRole('alert')).toContain('second.m3u was not loaded');
  await server.restart();
  await button(page, 'Try again').click();
  await page.getByRole('heading', { name: 'second.m3u' }).waitFor();
});

it('links a file to the scenario that it belongs to, and opens it there', async () => {
  const { page } = await visit('playlist');
  await dropFixture(page, 'orders/shopify.csv');
  await expectText(page.getByRole('alert')).toContain('shopify.csv was not loaded');
  expect(await page.getByRole('alert').innerText()).not.toContain('patterns shipping');
  await page.getByRole('link', { name: 'Open it on Shipping' }).click();
  await page.getByRole('heading', { name: 'shopify.csv' }).waitFor();
  await expectText(page.locator('.how-read').first()).toContain('Read as a Shopify export.');
});

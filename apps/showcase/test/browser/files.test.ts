import { truncateSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fixture, scratchFile } from '../harness.js';
import { button, drop, dropAll, dropFixture, expectText, group, hold, tabTo, visit } from './visit.js';

it('keeps what was loaded when a file is empty, bad, too large or one of several', async () => {
  const { page } = await visit('playlist');
  // Playwright starts to intercept the dialog only a moment after this call, and a key press can outrun it.
  const chooser = page.waitForEvent('filechooser');
  await tabTo(page, button(page, 'Open a file'));
  await page.keyboard.press('Enter');
  await (await chooser).setFiles(fixture('playlist/basic.m3u8'));
  await page.getByRole('heading', { name: 'basic.m3u8' }).waitFor();
  await button(group(page, 'Cursor A'), 'Next').click();
  const before = await group(page, 'Queue').innerText();

  await drop(page, 'empty.m3u', '');
  await expectText(page.getByRole('alert')).toContain('empty.m3u is empty.');
  await drop(page, 'cut.xspf', '<?xml version="1.0"?><playlist><trackList><track>');
  await expectText(page.getByRole('alert')).toContain('cut.xspf');

  await dropAll(page, { 'a.m3u': 'a.mp3\n', 'b.m3u': 'b.mp3\n' });
  await expectText(page.getByRole('alert')).toContain('2 files were dropped. Drop one at a time.');

  const huge = scratchFile('huge.m3u', '#EXTM3U\n');
  truncateSync(huge, 201 * 1024 * 1024);
  await page.locator('input[type=file]').setInputFiles(huge);
  await expectText(page.getByRole('alert')).toContain('huge.m3u is over the limit of 200 MB.');

  await button(page, 'Dismiss').click();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await group(page, 'Queue').innerText()).toBe(before);
});

it('asks the reader’s questions in turn, and remembers the answers', async () => {
  const { page } = await visit('fitness');
  const question = page.getByRole('alert');
  await drop(page, 'walks.csv', 'person,date,paces\nann,01/02/2026,11000\nbo,01/02/2026,12000\n');
  await question.getByLabel('Column for steps').fill('paces');
  await page.keyboard.press('Enter');
  await question.getByLabel('Person').selectOption('bo');
  await button(question, 'Read again').click();
  await question.getByLabel('Date order').selectOption('dmy');
  await button(question, 'Read again').click();
  await expectText(page.locator('.stats')).toMatch(/12,000 steps .* from 1 Feb 2026/);

  await page.getByText('Reading options').click();
  await page.getByLabel('Date order').selectOption('mdy');
  await button(page, 'Read again').click();
  await expectText(page.locator('.stats')).toMatch(/12,000 steps .* from 2 Jan 2026/);
});

it('asks for a weight unit and a decimal mark', async () => {
  const { page } = await visit('shipping');
  const question = page.getByRole('alert');
  await dropFixture(page, 'orders/no-unit.csv');
  await question.getByLabel('Weight unit').selectOption('g');
  await button(question, 'Read again').click();
  await expectText(group(page, 'Orders')).toContain('0.5 kg');

  await drop(page, 'parcels.csv', 'id;weight (kg)\n7;1,250\n');
  await question.getByLabel('Decimal mark').selectOption('comma');
  await button(question, 'Read again').click();
  await expectText(group(page, 'Orders')).toContain('1.25 kg');
});

it('lets a column be named for a file that was read without it', async () => {
  const { page } = await visit('playlist');
  await drop(page, 'songs.csv', 'title,band\nDreams,Fleetwood Mac\n');
  await page.getByText('Reading options').click();
  await page.getByLabel('Name a column yourself').selectOption('column.artist');
  await page.getByRole('textbox', { name: 'Column for artist' }).fill('band');
  await button(page, 'Read again').click();
  await expectText(group(page, 'Queue')).toMatch(/^A B Dreams Fleetwood Mac$/);
});

it('says so when the server has stopped', async () => {
  const { page, server } = await visit('playlist');
  await server.stop();
  await drop(page, 'late.m3u', 'late.mp3\n');
  await expectText(page.getByRole('alert')).toContain('The server does not answer');
  await page.getByRole('link', { name: 'Fitness' }).click();
  await expectText(page.getByRole('alert')).toContain('This scenario cannot be shown');
});

it('gives up on a scenario whose code does not arrive', async () => {
  const { page, problems } = await visit('words', { beforeLoad: (page) => page.clock.install() });
  await hold(page, /\.js$/);
  await page.getByRole('link', { name: 'Playlist' }).click();
  await page.getByText('Loading…').waitFor();
  await page.clock.fastForward(20_000);
  await expectText(page.getByRole('alert')).toMatch(/cannot be shown .* no answer in 20 s/);
  expect(problems.splice(0).join()).toContain('no answer');
});

import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { patternsJson, scratchFile, scratchFolder } from '../harness.js';
import { axeViolations, button, drop, expectText, group, PHONE, reload, visit } from './visit.js';

const WALKS = 'date,steps\n2026-03-01,7000\n2026-03-02,8000\n2026-03-03,5000\n';

/** A log that holds `csv`, saved by the command with a goal of 6,000. */
async function logOf(csv: string, db = join(scratchFolder(), 'history.db'), person = 'me') {
  await patternsJson([
    'fitness',
    scratchFile('days.csv', csv),
    '--goal',
    '6000',
    '--person',
    person,
    '--db',
    db,
  ]);
  return db;
}

const expectSaved = (db: string) =>
  expect.poll(async () => {
    const { days } = await patternsJson(['history', '--db', db]);
    return days.map((day: Record<string, string>) => `${day.date} ${day.steps}/${day.goal}`);
  });

async function open(page: Page, csv: string) {
  await drop(page, 'walks.csv', csv);
  await page.getByRole('heading', { name: 'walks.csv' }).waitFor();
}

it('removes saved days, once the user has agreed', async () => {
  const { page, db } = await visit('fitness', { db: await logOf(WALKS) });
  const remove = async (from: string, to: string) => {
    await page.getByLabel('From', { exact: true }).fill(from);
    await page.getByLabel('To', { exact: true }).fill(to);
    await button(page, 'Remove…').click();
  };
  await page.getByText('Remove days').click();
  await remove('2026-04-01', '2026-04-30');
  await expectText(page.getByRole('alert')).toContain('The history has 1 Mar 2026 to 3 Mar 2026.');

  await remove('2026-03-01', '2026-03-03');
  await button(page.getByRole('dialog'), 'Cancel').click();
  await remove('2026-03-02', '2026-03-31');
  await expectText(page.getByRole('dialog')).toMatch(/Remove 2 days .* 2 Mar 2026 to 3 Mar 2026/);
  await button(page, 'Remove').click();
  await expectText(page.locator('.stats')).toContain('Days 1 ');
  await expectSaved(db).toEqual(['2026-03-01 7000/6000']);

  await remove('2026-03-01', '2026-03-01');
  await button(page, 'Remove').click();
  await page.getByRole('heading', { name: 'Sample step history' }).waitFor();
  await expectText(page.locator('.notice')).toBe('Removed 1 day, 1 Mar 2026');
});

it('undoes a replay with the wrong date order that a reload cut short', async () => {
  const { page, db } = await visit('fitness', {
    db: await logOf('date,steps\n2026-01-03,4444\n'),
    viewport: PHONE,
  });
  await drop(page, 'walks.csv', 'date,steps\n01/03/2026,7000\n02/03/2026,8000\n03/04/2026,9000\n');
  await page.getByLabel('Date order').selectOption('mdy');
  await button(page, 'Read again').click();
  await expectText(page.locator('.owner')).toContain('gives “me” 2 new days, and changes 1 saved day.');
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'One day').click();
  await button(page, 'One day').click();

  await reload(page);
  await expectText(group(page, 'ProgressLogger')).toContain('Nothing played yet Your history has 2 days');
  const latest = page.locator('.imports li').first();
  await expectText(latest).toMatch(/^walks.csv .* 2 days, 1 changed/);
  await button(latest, 'Undo…').click();
  await button(page.getByRole('dialog'), 'Undo').click();
  await expectText(page.locator('.notice.done')).toBe('Undid walks.csv: restored 1 day, and removed 1 day');
  await expectSaved(db).toEqual(['2026-01-03 4444/6000']);
});

it("saves a second person's file under the name that is typed, and shows each person", async () => {
  const { page } = await visit('fitness', { db: await logOf(WALKS) });
  await open(page, 'date,steps\n2026-03-01,5\n');
  await page.getByLabel('Save to the history of').fill(' Bo ');
  await button(page, 'All days').click();
  await expectText(group(page, 'ProgressLogger')).toContain('1 saved Your history has 1 day for “Bo”.');
  await button(page, 'Saved history').click();
  await page.getByRole('heading', { name: 'Your saved history', exact: true }).waitFor();
  await expectText(page.locator('.stats')).toContain('Days 1 ');
  await page.getByLabel('Person').selectOption('me');
  await expectText(page.locator('.stats')).toContain('Days 3 ');
});

it('holds the days for a stopped server, names them in another tab, and sends them from any screen', async () => {
  const { page, server, db } = await visit('fitness');
  const other = await page.context().newPage();
  await other.goto(`${server.url}/#words`);
  await open(page, WALKS);
  await expectText(page.locator('.owner')).toContain('3 new days');
  await server.stop();
  await button(page, 'One day').click();
  await button(page, 'Discard them').click();
  await button(page.getByRole('dialog'), 'Discard').click();
  await button(page, 'All days').click();
  await expectText(page.getByRole('alert')).toContain('holding on to 2 days');
  await expectText(group(page, 'ProgressLogger')).toContain('0 saved, 2 waiting');

  await button(other, 'Forget everything').click();
  await expectText(other.getByRole('dialog')).toContain(
    '2 days of steps that your history does not have yet',
  );
  await page.close();
  await server.restart();
  await reload(other);
  await expectSaved(db).toEqual(['2026-03-02 8000/10000', '2026-03-03 5000/10000']);
});

it('drops the days that a tab holds when everything is forgotten in another', async () => {
  const { page, server } = await visit('fitness');
  const other = await page.context().newPage();
  await other.goto(`${server.url}/#words`);
  await other.getByRole('heading', { level: 1 }).waitFor();
  await open(page, WALKS);
  await expectText(page.locator('.owner')).toContain('3 new days');
  await server.stop();
  await button(page, 'All days').click();
  await expectText(group(page, 'ProgressLogger')).toContain('0 saved, 3 waiting');

  await button(other, 'Forget everything').click();
  await button(other.getByRole('dialog'), 'Forget').click();
  await expectText(group(page, 'ProgressLogger')).not.toContain('waiting');
});

import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { addDays } from '../../src/scenarios/fitness/day.js';
import { patternsJson } from '../harness.js';
import { button, drop, expectAtWork, expectText, expectTicked, group, tabTo, visit } from './visit.js';

it('replays the sample to all three observers, by keyboard, and keeps it out of the history', async () => {
  // West of Greenwich, where a date read as local time would be a day early.
  const { page, db } = await visit('fitness', { timezoneId: 'America/Los_Angeles' });
  await expectText(page.locator('.stats')).toContain(
    'Goal met 17 days Longest streak 6 days from 12 Mar 2026',
  );
  await page.getByLabel('30', { exact: true }).press('Space');
  await tabTo(page, button(page, 'Play'));
  await page.keyboard.press('Enter');

  await expectText(group(page, 'FitnessData')).toContain('31 Mar 2026 · 10,560 steps Play');
  await expectText(group(page, 'LiveActivityDisplay')).toContain('heard 31 days 10,560 of 10,000');
  await expectText(group(page, 'GoalNotifier')).toContain('17 announced');
  await expectText(group(page, 'ProgressLogger')).toContain('31 saved');
  expect(existsSync(db)).toBe(false);
});

it('walks the lesson from its first step to its last', async () => {
  const { page } = await visit('fitness');
  const [display, notifier, logger] = [
    group(page, 'LiveActivityDisplay'),
    group(page, 'GoalNotifier'),
    group(page, 'ProgressLogger'),
  ];
  await button(page, 'One day').click();
  await expectTicked(page).toEqual([1]);

  await logger.getByLabel('Attached').uncheck();
  await expectAtWork(page).toEqual(['FitnessData.removeObserver']);
  await button(page, 'One day').click();
  await expectText(logger).toContain('detached · heard 1 day 1 saved While it is detached, no day is saved.');
  await expectTicked(page).toEqual([1, 2]);

  await display.getByLabel('Throws').check();
  await button(page, 'One day').click();
  await expectText(display).toContain('throwing · heard 2 days 6,820');
  await expectText(notifier).toContain('heard 3 days');
  await expectText(group(page, 'FitnessData')).toContain('caught 1 error ');
  await expectAtWork(page).toEqual(['FitnessData.notifyObservers', 'GoalNotifier.update']);
  await expectTicked(page).toEqual([1, 2, 3]);
});

it('sums up ten dropped years at once, and saves only them to the history', async () => {
  const { page, db } = await visit('fitness');
  await button(page, 'All days').click();
  const rows = Array.from({ length: 3650 }, (_, n) => `${addDays('2010-01-01', n)},${n % 2 ? 12_000 : 6000}`);
  await drop(page, 'years.csv', `date,steps\n${rows.join('\n')}\n`);
  await expectText(page.locator('.stats')).toContain(
    'Days 3,650 Daily average 9,000 steps Goal met 1,825 days',
  );
  await button(page, 'Later month').click();
  await page.getByRole('heading', { name: 'Steps in February 2010' }).waitFor();
  expect(existsSync(db)).toBe(false);

  await page.getByLabel('Daily goal').fill('6000');
  await button(page, 'Set').click();
  await button(page, 'All days').click();
  await expectText(group(page, 'ProgressLogger')).toContain('3,650 saved');
  await page.getByRole('heading', { name: 'Steps in December 2019' }).waitFor();

  await button(page, 'Back to the sample').click();
  await button(page, 'All days').click();
  await expectText(group(page, 'ProgressLogger')).toContain('31 saved');
  const { days } = await patternsJson(['history', '--db', db]);
  expect(days).toHaveLength(3650);
  expect(days[0]).toMatchObject({ date: '2010-01-01', steps: 6000, goalReached: true });
});

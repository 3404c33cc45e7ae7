import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { button, drop, expectInView, group, LAPTOP, PHONE, tabTo, visit } from './visit.js';

async function expectSourceInView(page: Page) {
  await expectInView(page.locator('.trace [role=status]'));
  await expectInView(page.locator('.listing.ran .code-line').first());
}

describe.each([PHONE, LAPTOP])('at $width×$height, what a press changes is in view', (viewport) => {
  it('on Words, whichever code it lights', async () => {
    const { page } = await visit('words', { viewport });
    await button(group(page, 'Reverse cursor'), 'next()').click();
    await expectSourceInView(page);
    await button(page, 'Sort alphabetically').click();
    await expectSourceInView(page);
    await expectInView(page.getByRole('list', { name: 'The collection' }));
  });

  it('on Fitness, in all three observers', async () => {
    const { page } = await visit('fitness', { viewport });
    await button(page, 'One day').click();
    for (const name of ['FitnessData', 'LiveActivityDisplay', 'GoalNotifier', 'ProgressLogger']) {
      await expectInView(group(page, name));
    }
    await expectSourceInView(page);
    await group(page, 'ProgressLogger').getByLabel('Attached').uncheck();
    await expectSourceInView(page);
  });

  it('on Contacts, to the last message', async () => {
    const { page } = await visit('contacts', { viewport });
    for (let turn = 0; turn < 6; turn++) {
      await button(page, 'Next contact').click();
      await expectInView(page.locator('.turn').nth(turn));
      await expectInView(button(page, 'Next contact'));
      await expectSourceInView(page);
    }
  });
});

it('lets the docked source be folded away and opened wide', async () => {
  const { page } = await visit('words', { viewport: PHONE });
  await button(page, 'Show less code').click();
  expect(await group(page, 'Source code').isVisible()).toBe(false);
  await button(group(page, 'Straight cursor'), 'next()').click();
  await expectInView(page.locator('.trace [role=status]'));
  await button(page, 'Show more code').click();
  await button(page, 'Show more code').click();
  await expectInView(page.locator('.listing.ran .code-line').last());
});

it('shows a long title in full on a phone, in a row of the height that it needs', async () => {
  const { page } = await visit('playlist', { viewport: PHONE });
  const title = 'Symphony No. 9 in D minor, Op. 125: IV. Presto, Allegro assai, Allegro energico';
  await drop(page, 'long.csv', `title,artist\n"${title}",${'Philharmoniker'.repeat(5)}\nShort,Band\n`);
  await page.getByRole('heading', { name: 'long.csv' }).waitFor();
  const texts = page.getByText(/Symphony|Philharmoniker/);
  expect(await texts.count()).toBeGreaterThan(1);
  expect(
    await texts.evaluateAll((all) => all.filter((text) => text.scrollWidth > text.clientWidth).length),
  ).toBe(0);

  const [name, below] = [page.locator('.track-name small').first(), page.locator('.track').nth(1)];
  await expect
    .poll(async () => {
      const { y, height } = (await name.boundingBox())!;
      return (await below.boundingBox())!.y - (y + height);
    })
    .toBeGreaterThanOrEqual(0);
});

it('keeps the keyboard’s place when a notice is dismissed', async () => {
  const { page } = await visit('playlist');
  await drop(page, 'empty.m3u', '');
  await page.getByRole('alert').waitFor();
  await tabTo(page, button(page, 'Dismiss'));
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator(':focus h2').allInnerTexts()).toEqual(['Sample playlist']);
});

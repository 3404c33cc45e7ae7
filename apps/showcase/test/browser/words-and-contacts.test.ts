import { it } from 'vitest';
import { button, expectAtWork, expectText, MARKUP, visit } from './visit.js';

it('adds a word as text, sorts as a dictionary does, and removes a word', async () => {
  const { page } = await visit('words');
  for (const word of ['Äpfel', MARKUP]) {
    await page.getByLabel('Another word').fill(word);
    await page.keyboard.press('Enter');
  }
  await expectAtWork(page).toEqual(['WordsCollection.addItem']);
  await button(page, 'Sort alphabetically').click();
  await expectText(page.getByRole('list', { name: 'The collection' })).toBe(
    `${MARKUP} Äpfel First Second Third`,
  );
  await button(page, `Remove ${MARKUP}`).click();
  await expectText(page.getByRole('list', { name: 'The collection' })).toBe('Äpfel First Second Third');
  await expectAtWork(page).toEqual(['WordsCollection.removeItem']);
});

it('waits for a server that hangs, says when it has stopped, and walks again once it is back', async () => {
  const { page, server } = await visit('contacts');
  server.hang();
  await button(page, 'Next contact').click();
  await page.getByText('Fetching…').waitFor();
  server.resume();
  await expectText(page.locator('.turn')).toContain('@robin');

  await server.stop();
  await button(page, 'Next contact').click();
  await expectText(page.getByRole('alert')).toContain('The server does not answer');
  await server.restart();
  await button(page, 'Start over').click();
  await button(page, 'Next contact').click();
  await expectText(page.locator('.turn')).toContain('@robin');
});

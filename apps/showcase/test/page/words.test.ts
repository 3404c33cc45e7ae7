import { expect, it } from 'vitest';
import { openPage, ticked } from './open-page.js';

const openWords = () => openPage(async () => (await import('../../src/web/words/model.js')).model);

it('removes one word, starts both cursors over, and keeps the rest', async () => {
  const { model, reload } = await openWords();
  model.add('First');
  model.next('reverse');
  model.remove(0);
  expect(model.walks.reverse.get().given).toEqual([]);
  model.next('straight');
  expect(model.walks.straight.get().given).toEqual(['Second']);
  expect((await reload()).model.words.get()).toEqual(['Second', 'Third', 'First']);
});

it('has nothing to give once every word is removed', async () => {
  const { model } = await openWords();
  for (let left = 3; left > 0; left--) model.remove(0);
  model.next('straight');
  expect([model.walks.straight.get().given, ticked(model.lesson)]).toEqual([[], []]);
});

it('ticks the last step at a word of the visitor’s own, even one from an earlier visit', async () => {
  const { model, reload } = await openWords();
  model.add('First');
  model.add('Fourth');
  model.next('straight');
  expect(ticked(model.lesson)).toEqual([]);

  const { model: reloaded } = await reload();
  reloaded.next('reverse');
  expect(ticked(reloaded.lesson)).toEqual([3]);
});

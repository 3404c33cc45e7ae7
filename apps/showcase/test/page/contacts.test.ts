import { expect, it, vi } from 'vitest';
import type { ContactsModel } from '../../src/web/contacts/model.js';
import { openPage, ticked, useFakeTimeouts } from './open-page.js';

const openContacts = () => openPage(async () => (await import('../../src/web/contacts/model.js')).model);

async function walk(model: ContactsModel, turns: number) {
  for (let turn = 0; turn < turns; turn++) await model.next();
}

it('fetches a page only when the cursor reaches it, and a profile only once', async () => {
  const { model, server } = await openContacts();
  const next = async () => {
    await model.next();
    const sent = server.requests.splice(0).map(({ path }) => path.replace('/api/forem/', ''));
    expect(
      model.turns
        .get()
        .at(-1)
        ?.fetched.map(({ path }) => path),
    ).toEqual(sent);
    return sent;
  };

  expect(await next()).toEqual(['followers/users?page=1', 'users/1']);
  expect(await next()).toEqual(['users/2']);
  expect(await next()).toEqual(['users/3']);
  expect(await next()).toEqual(['followers/users?page=2', 'users/4']);
  expect(await next()).toEqual(['users/5']);
  expect(await next()).toEqual(['followers/users?page=3']);
  expect(model.status.get().is).toBe('done');

  model.startOver();
  expect(await next()).toEqual(['followers/users?page=1']);

  model.beginWalk({ network: 'Medium', relation: 'coworkers' });
  expect(await next()).toEqual([]);
  expect(model.turns.get()[0]?.message?.body).toContain('Dear Curlew');
  expect(model.lesson.trace.get()?.ran).toEqual(['draft', 'Medium.#walk']);
});

it('ticks nothing for a profile that is at hand without any starting over', async () => {
  const { model } = await openContacts();
  model.beginWalk({ relation: 'coworkers' });
  await walk(model, 2);
  model.beginWalk({ network: 'Medium' });
  model.beginWalk({ network: 'DevTo', relation: 'friends' });
  await walk(model, 3);
  expect(ticked(model.lesson)).toEqual([]);
});

it('ticks the first step when page 2 is fetched, though it is empty', async () => {
  const { model } = await openContacts();
  model.beginWalk({ relation: 'coworkers' });
  await walk(model, 4);
  expect(ticked(model.lesson)).toEqual([1]);
});

it('drops the request of a walk that was left', async () => {
  const { model, server } = await openContacts();
  const sent = new Promise<Request>((resolve) =>
    server.intercept(/users\/1$/, (request) => new Promise(() => resolve(request))),
  );
  const left = model.next();
  const request = await sent;
  model.beginWalk({ network: 'Medium' });
  expect(request.signal.aborted).toBe(true);
  await Promise.all([left, walk(model, 2)]);
  expect(model.turns.get().map(({ fetched }) => fetched)).toEqual([[], []]);
});

it('says when the server hangs, and walks again once it is back', async () => {
  const { model, server } = await openContacts();
  useFakeTimeouts();
  const release = server.hold();
  void model.next();
  await vi.advanceTimersByTimeAsync(19_000);
  expect(model.status.get().is).toBe('fetching');
  await vi.advanceTimersByTimeAsync(1000);
  expect(model.status.get()).toEqual({ is: 'failed', cause: expect.stringContaining('no answer in 20 s') });

  release();
  model.startOver();
  await model.next();
  expect(model.turns.get()[0]?.message?.to).toBe('robin');
});

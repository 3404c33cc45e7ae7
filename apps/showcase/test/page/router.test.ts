import { expect, it, onTestFinished, vi } from 'vitest';
import { storyOf } from '../../src/web/shipping/router/wording.js';
import { ticked, until, useFakeTimeouts } from './open-page.js';
import { openShipping } from './shipping-page.js';

async function openRouter() {
  const { model } = await openShipping();
  // The carrier's reply for the sample order is then remembered, and the router's requests need only the clock.
  await until(() => model.checkout.priced.get());
  useFakeTimeouts();
  const { router } = model;
  onTestFinished(() => router.stop());
  return {
    model,
    router,
    stories: () =>
      router.round
        .get()
        .requests.get()
        .flatMap((request) => (request ? storyOf(request) : [])),
    north: () => router.round.get().health.get()[0],
    outage: () => router.round.get().outage.get(),
  };
}

const pass = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);

it('rests a dead endpoint, probes it later, and says when none answers', async () => {
  const { router, stories, north, outage } = await openRouter();
  router.setCondition('north', 'dead');
  await pass(1);
  expect(stories()[0]).toMatch(/^north failed, south answered/);
  expect([north()?.state, outage()]).toEqual(['up', undefined]);

  router.setDefence('breaker', true);
  await pass(2);
  expect(north()).toMatchObject({ failures: 2, state: 'resting' });
  await pass(6);
  expect(north()).toMatchObject({ failures: 3, state: 'resting' });

  router.setCondition('south', 'dead');
  router.setCondition('west', 'dead');
  await pass(3);
  expect(stories()).toContainEqual(expect.stringMatching(/^(\w+ was resting(, |:)){3}/));
  expect(router.round.get().figures.get()).toMatchObject({ medianMs: undefined, answered: 0 });
  expect(outage()).toBe('the connection was refused');
});

it('finds out by a probe that a resting endpoint is well again', async () => {
  const { router, stories, north } = await openRouter();
  router.setDefence('breaker', true);
  router.setCondition('north', 'dead');
  await pass(3);

  router.setCondition('north', 'well');
  await pass(1);
  expect(north()).toMatchObject({ failures: 2, state: 'resting' });
  expect(stories().join()).not.toContain('north answered');
  await pass(5);
  expect(north()).toMatchObject({ failures: 0, state: 'up' });
  expect(stories().join()).toContain('north answered');
});

it('names the carrier while it fails every endpoint, and hedges once it is back', async () => {
  const { model, router, outage } = await openRouter();
  model.rates.carrier.down.set(true);
  router.setCondition('north', 'slow');
  router.setDefence('hedging', true);
  await pass(3);
  expect(outage()).toContain('it is switched off');
  expect(ticked(model.lesson)).not.toContain(4);

  model.rates.carrier.down.set(false);
  await pass(3);
  expect(outage()).toBeUndefined();
  expect(ticked(model.lesson)).toContain(4);
});

it('ticks the last step only for a hedge past a slow endpoint', async () => {
  const { model, router } = await openRouter();
  router.setCondition('north', 'dead');
  router.setDefence('hedging', true);
  await pass(5);
  expect(ticked(model.lesson)).toEqual([]);
});

import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { CarrierGateway, type Defences } from '../../src/scenarios/routing/carrier-gateway.js';
import { figuresOf, send } from '../../src/scenarios/routing/requests.js';
import { sampleEndpoint, type Condition } from '../../src/scenarios/routing/sample-endpoint.js';
import { SAMPLE_ORDER } from '../../src/scenarios/shipping/sample-orders.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Sends twelve requests, four a second, on a fake clock. */
async function round(conditions: Condition[], defences: Partial<Defences> = {}) {
  const carrier = { ratesFor: async () => [] };
  const endpoints = conditions.map((condition, index) => [
    `e${index}`,
    sampleEndpoint(carrier, () => condition),
  ]);
  const gateway = new CarrierGateway(Object.fromEntries(endpoints), {
    hedging: false,
    breaker: false,
    ...defences,
  });
  const sent = [];
  while (sent.length < 12) {
    sent.push(send(gateway, { order: SAMPLE_ORDER }));
    await vi.advanceTimersByTimeAsync(250);
  }
  await vi.advanceTimersByTimeAsync(1000);
  return { ...figuresOf(await Promise.all(sent)), states: gateway.health().map(({ state }) => state) };
}

it('shows one slow endpoint in the p99 and not in the median', async () => {
  expect(await round(['slow', 'well', 'well'])).toMatchObject({
    medianMs: 95,
    p99Ms: 700,
    callsPerRequest: 1,
  });
});

it('halves that p99 by hedging, for a third more calls', async () => {
  expect(await round(['slow', 'well', 'well'], { hedging: true })).toMatchObject({
    medianMs: 95,
    p99Ms: 345,
    callsPerRequest: 16 / 12,
  });
});

it.each([false, true])('rests a dead endpoint after two calls, with hedging %s', async (hedging) => {
  expect(await round(['dead', 'well', 'well'], { hedging })).toMatchObject({
    callsPerRequest: 16 / 12,
    states: ['up', 'up', 'up'],
  });
  expect(await round(['dead', 'well', 'well'], { hedging, breaker: true })).toMatchObject({
    callsPerRequest: 14 / 12,
    states: ['resting', 'up', 'up'],
  });
});

it('gives no latency for requests that nothing answered', async () => {
  expect(await round(['dead', 'dead', 'dead'], { breaker: true })).toMatchObject({
    medianMs: undefined,
    p99Ms: undefined,
    answered: 0,
    requests: 12,
  });
});

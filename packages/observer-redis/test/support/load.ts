import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import type { RedisSubject } from '../../src/index.js';
import { numbers, until } from './setup.js';

/** Notifies 0, 1, 2… from several loops, and goes on after errors. */
export function keepNotifying(subject: RedisSubject<number>, options: { loops: number; pauseMs?: number }) {
  const confirmed: number[] = [];
  let next = 0;
  let isRunning = true;
  const loops = numbers(options.loops).map(async () => {
    while (isRunning) {
      const value = next++;
      await subject.notify(value).then(
        () => confirmed.push(value),
        () => undefined,
      );
      if (options.pauseMs) await setTimeout(options.pauseMs);
    }
  });
  onTestFinished(() => void (isRunning = false));
  return {
    confirmed,
    async untilMoreAreConfirmed(count: number) {
      const target = confirmed.length + count;
      await until(() => expect(confirmed.length).toBeGreaterThan(target));
    },
    async stop() {
      isRunning = false;
      await Promise.all(loops);
    },
  };
}

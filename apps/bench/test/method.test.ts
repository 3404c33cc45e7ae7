import { expect, it, vi } from 'vitest';
import { select } from '../src/selection.js';
import { startInOwnProcess } from '../src/speed/own-process.js';
import { tables } from '../src/tables.js';
import { withOtherCallbacks } from '../src/workloads/callbacks.js';
import { otherListeners } from '../src/workloads/events/listeners.js';
import { defineWorkload } from '../src/workloads/workload.js';

vi.mock(import('../src/speed/own-process.js'), () => ({
  startInOwnProcess: vi.fn(async () => ({
    time: async () => ({ nanoseconds: 1, result: 1 }),
    stop: () => undefined,
  })),
}));

it('gives each contender a process of its own', async () => {
  const report = [];
  for await (const part of tables(select(['context']), { rounds: 1, scale: 1 })) report.push(part);

  const started = vi.mocked(startInOwnProcess).mock.calls.map(([, contender]) => contender);
  expect(started).toEqual(['@patterns/strategy', 'variable']);
  expect(report.join()).toContain('1.00×');
});

it('rehearses a library before it sets up the work to be timed', async () => {
  const log: string[] = [];
  await defineWorkload({
    name: 'logged',
    unit: 'item',
    units: 1,
    contenders: { variable: () => 'work' },
    rehearse: () => log.push('rehearse'),
    setUp() {
      log.push('set up');
      return () => undefined;
    },
  }).prepare('variable', 1);

  expect(log.join()).toMatch(/^(rehearse,)+set up$/);
});

it.each<readonly [string, readonly unknown[]]>([
  ['listeners', otherListeners()],
  ...(['change', 'keep', 'expand', 'fold'] as const).map(
    (role) =>
      [`${role} callbacks`, withOtherCallbacks((_items, callbacks) => String(callbacks[role]))] as const,
  ),
])('has at least six different %s to rehearse with', (_kind, callbacks) => {
  expect(new Set(callbacks.map(String)).size).toBeGreaterThanOrEqual(6);
});

import { expect, it, onTestFinished, vi } from 'vitest';
import { expectCounted, openDays, openFitness, WALKS } from './fitness-page.js';
import { ticked, useFakeTimeouts } from './open-page.js';

it('plays at the chosen speed, and lets an observer leave and return while it runs', async () => {
  const { model } = await openFitness();
  const { display, notifier } = model.slots;
  const shown = () => [display.daysHeard.get(), model.run.get().displayed.get()?.reading.steps];
  useFakeTimeouts();
  model.play();
  vi.advanceTimersByTime(2000);
  model.setAttached(display, false);
  expect(model.lesson.trace.get()?.ran).toEqual(['FitnessData.removeObserver']);

  model.daysASecond.set(5);
  vi.advanceTimersByTime(1000);
  expect(notifier.daysHeard.get()).toBe(8);
  expect(shown()).toEqual([3, 8105]);

  model.setAttached(display, true);
  vi.advanceTimersByTime(200);
  expect(shown()).toEqual([4, 5210]);

  model.playing.set(false);
  vi.advanceTimersByTime(5000);
  expect(notifier.daysHeard.get()).toBe(9);
});

it('keeps its speed when the timer is late, but does not make up for a long sleep', async () => {
  const { model } = await openFitness();
  useFakeTimeouts();
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const heardWhenTimerFiresAt = (ms: number) => {
    now.mockReturnValue(ms);
    vi.advanceTimersByTime(200);
    return model.slots.notifier.daysHeard.get();
  };
  model.daysASecond.set(5);
  model.play();
  expect([600, 3_600_600].map(heardWhenTimerFiresAt)).toEqual([4, 9]);
});

it('goes on to the later observers when the first throws', async () => {
  const { model } = await openFitness();
  model.slots.display.throwing.set(true);
  model.advance(1);
  const { errors, announcements } = model.run.get();
  expect([model.slots.display.daysHeard.get(), errors.get(), announcements.get()]).toEqual([0, 1, 1]);
  expect(model.lesson.trace.get()).toMatchObject({
    outcome: expect.stringContaining('and 1 threw'),
    ran: ['FitnessData.notifyObservers', 'GoalNotifier.update', 'ProgressLogger.update'],
  });
  await expectCounted(model).toBe(1);
});

it.each([
  ['listens listens listens', [1]],
  ['detached listens listens', [2]],
  ['throws listens listens', [3]],
  ['detached throws listens', [3]],
  ['detached detached listens', []],
  ['detached detached throws', []],
  ['throws throws throws', []],
])('ticks only the step that is true of a push to: %s', async (states, steps) => {
  const { model } = await openFitness();
  Object.values(model.slots).forEach((slot, index) => {
    const state = states.split(' ')[index];
    model.setAttached(slot, state !== 'detached');
    slot.throwing.set(state === 'throws');
  });
  expect(ticked(model.lesson)).toEqual([]);
  model.advance(1);
  expect(ticked(model.lesson)).toEqual(steps);
});

it('does not say that days are saved while the logger is detached or throws', async () => {
  const { model } = await openFitness();
  await openDays(model, WALKS);
  expect(model.loggerNote.get()).toBe('Played days go to your history.');
  model.slots.logger.throwing.set(true);
  expect(model.loggerNote.get()).toBe('While it throws, no day is saved.');
  expect(model.forecast.get().text).toContain('saves nothing');
  model.setAttached(model.slots.logger, false);
  expect(model.loggerNote.get()).toBe('While it is detached, no day is saved.');
});

import { atom, batch, computed, effect } from '@patterns/observer';
import * as z from 'zod';
import type { Day } from '../../scenarios/fitness/day.js';
import { DEFAULT_GOAL } from '../../scenarios/fitness/goal-notifier.js';
import type { Import } from '../../scenarios/fitness/imports.js';
import { counted } from '../../scenarios/wording.js';
import { kept } from '../kept/kept.js';
import { Lesson } from '../lesson/lesson.js';
import { DaysModel } from './days-model.js';
import type { History } from './log/api.js';
import { outbox } from './log/outbox.js';
import { ReplayStore } from './log/replay-store.js';
import { forecastOf, loggerNoteOf } from './log/wording.js';
import { ObserverSlot } from './observer-slot.js';
import { pace } from './pace.js';
import { Run, type Slots } from './run.js';

export class FitnessModel {
  readonly lesson = new Lesson({
    play: 'Play a day. One push reaches all three observers.',
    detach: 'Detach one, and play on. Only that one stops.',
    throw: 'Make one throw, and play on. The others go on.',
  });
  readonly days = new DaysModel();
  readonly #goal = kept('fitness.goal', z.int().positive(), DEFAULT_GOAL);
  readonly slots: Slots = {
    display: new ObserverSlot('LiveActivityDisplay'),
    notifier: new ObserverSlot('GoalNotifier'),
    logger: new ObserverSlot('ProgressLogger'),
  };
  readonly playing = atom(false);
  readonly daysASecond = atom(1);
  readonly lastWiring = atom<'registerObserver' | 'removeObserver'>('registerObserver');
  readonly run = atom(this.#newRun());
  /** The import that this replay makes, as the history has it now. */
  readonly replayImport = computed(() =>
    this.days.history.get()?.imports.find(({ id }) => id === this.run.get().store.saved.get()?.id),
  );
  /** Days can be taken out of the history again, so there it is the history that counts them. */
  readonly savedDays = computed(() => {
    const { destination, saved } = this.run.get().store;
    return (destination.log === 'history' ? this.replayImport : saved).get()?.days ?? 0;
  });
  readonly forecast = computed(() => forecastOf(this));
  readonly loggerNote = computed(() => loggerNoteOf(this));
  /** A file's first day waits until the forecast has said whose history it goes to, and what it changes there. */
  readonly mayPlay = computed(() => {
    const owner = this.days.owner.get();
    if (owner === undefined || this.run.get().played.get() > 0) return true;
    return (
      owner !== '' &&
      (this.days.history.get() !== undefined || this.days.saved.fetched.get().status === 'failed')
    );
  });

  constructor() {
    this.days.shown.subscribe(() => this.restart());
    // Observed from here, so that the history is fetched whether or not a view shows it.
    this.days.saved.fetched.subscribe(() => undefined);
    effect(() =>
      this.playing.get() ? pace(this.daysASecond.get(), (days) => this.advance(days)) : undefined,
    );
  }

  play(): void {
    const { played, days } = this.run.get();
    if (played.get() === days.length) this.restart();
    this.playing.set(true);
    this.advance(1);
  }

  setGoal(goal: number): void {
    this.#goal.set(goal);
    this.restart();
  }

  restart(): void {
    batch(() => {
      this.playing.set(false);
      this.run.set(this.#newRun());
      this.lesson.trace.set(undefined);
    });
    // Days that an earlier replay could not save.
    void outbox.send();
  }

  async undo(history: History, chosen: Import): Promise<void> {
    this.playing.set(false);
    const isUndone = await this.days.saved.undo(history, chosen);
    if (isUndone && chosen.id === this.run.get().store.saved.get()?.id) this.restart();
  }

  advance(count: number): void {
    if (!this.mayPlay.get()) return;
    const run = this.run.get();
    const day = run.advance(count);
    if (run.played.get() === run.days.length) this.playing.set(false);
    if (day) this.#reportPush(day);
  }

  setAttached(slot: ObserverSlot, attached: boolean): void {
    slot.setAttached(attached);
    const method = attached ? 'registerObserver' : 'removeObserver';
    this.lastWiring.set(method);
    const outcome = `${slot.name} hears ${attached ? 'of the next push, but not of those it missed' : 'no more'}.`;
    this.lesson.report(`data.${method}(observer)`, outcome, `FitnessData.${method}`);
  }

  #newRun(): Run {
    const { days, person, files } = this.days.shown.get();
    // Only a file's days go to the history: saving its own again would give them all today's goal.
    const log = files.length > 0 ? 'history' : 'sample';
    return new Run(days, new ReplayStore({ log, person, files, goal: this.#goal.get() }), this.slots);
  }

  #reportPush({ steps, activeMinutes, calories }: Day): void {
    const attached = Object.values(this.slots).filter((slot) => slot.attached.get());
    const working = attached.filter((slot) => !slot.throwing.get());
    const threw = attached.length - working.length;
    this.lesson.report(
      `data.newFitnessDataPushed(${[steps, activeMinutes, calories].map(String).join(', ')})`,
      `${counted(working.length, 'observer')} updated${threw > 0 ? `, and ${threw} threw` : ''}.`,
      'FitnessData.notifyObservers',
      ...working.map(({ name }) => `${name}.update` as const),
    );
    if (working.length === 3) this.lesson.complete('play');
    if (working.length === 2 && threw === 0) this.lesson.complete('detach');
    if (working.length > 0 && threw === 1) this.lesson.complete('throw');
  }
}

export const model = new FitnessModel();

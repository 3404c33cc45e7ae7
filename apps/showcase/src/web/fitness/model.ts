import { atom, batch, effect } from '@patterns/observer';
import type { Day } from '../../scenarios/fitness/day.js';
import { DEFAULT_GOAL } from '../../scenarios/fitness/goal-notifier.js';
import { SAMPLE_DAYS } from '../../scenarios/fitness/samples.js';
import { counted } from '../../scenarios/wording.js';
import { FileModel } from '../files/file-model.js';
import { Lesson } from '../lesson/lesson.js';
import { ObserverSlot } from './observer-slot.js';
import { pace } from './pace.js';
import { Run, type Slots } from './run.js';

interface History {
  readonly days: readonly Day[];
  readonly person?: string;
}

export class FitnessModel {
  readonly lesson = new Lesson({
    play: 'Press Play. One push reaches all three observers.',
    detach: 'Detach one while it runs. Only that one stops.',
    throw: 'Make one throw. The others go on.',
  });
  readonly file = new FileModel<History>('days', { days: SAMPLE_DAYS });
  readonly slots: Slots = {
    display: new ObserverSlot('LiveActivityDisplay'),
    notifier: new ObserverSlot('GoalNotifier'),
    logger: new ObserverSlot('ProgressLogger'),
  };
  readonly playing = atom(false);
  readonly daysASecond = atom(1);
  readonly lastWiring = atom<'registerObserver' | 'removeObserver'>('registerObserver');
  readonly run = atom(this.#newRun(DEFAULT_GOAL));

  constructor() {
    this.file.content.subscribe(() => this.restart());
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

  restart(goal: number = this.run.get().goal): void {
    batch(() => {
      this.playing.set(false);
      this.run.set(this.#newRun(goal));
      this.lesson.trace.set(undefined);
    });
  }

  advance(count: number): void {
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
    if (!attached) this.lesson.complete('detach');
  }

  #newRun(goal: number): Run {
    const { days, person } = this.file.content.get();
    return new Run(days, { log: this.file.loaded.get() ? 'history' : 'sample', person, goal }, this.slots);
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
    this.lesson.complete('play');
    if (threw > 0) this.lesson.complete('throw');
  }
}

import { seq } from '@patterns/iterator';
import { atom, batch } from '@patterns/observer';
import type { Day } from '../../scenarios/fitness/day.js';
import { FitnessData, type Reading } from '../../scenarios/fitness/fitness-data.js';
import { GoalNotifier } from '../../scenarios/fitness/goal-notifier.js';
import { withGoal, type GoalDay } from '../../scenarios/fitness/goals.js';
import { LiveActivityDisplay } from '../../scenarios/fitness/live-activity-display.js';
import { ProgressLogger } from '../../scenarios/fitness/progress-logger.js';
import { Replay } from '../../scenarios/fitness/replay.js';
import { monthOf } from './dates.js';
import type { PersonDays } from './days-model.js';
import type { ReplayStore } from './log/replay-store.js';
import type { ObserverSlot } from './observer-slot.js';

export type Slots = Readonly<Record<'display' | 'notifier' | 'logger', ObserverSlot>>;

/** What an observer last said, and of which reading. */
export interface ObserverMessage {
  readonly text: string;
  readonly reading: Reading;
}

/** One pass through the days. Each observer's card shows only what that observer was told. */
export class Run {
  readonly days: readonly GoalDay[];
  /** Those that have a day, oldest first, by "YYYY-MM". */
  readonly months: ReadonlyMap<string, readonly GoalDay[]>;
  readonly goal: number;
  readonly store: ReplayStore;
  readonly played = atom(0);
  readonly displayed = atom<ObserverMessage | undefined>(undefined);
  readonly announced = atom<ObserverMessage | undefined>(undefined);
  readonly announcements = atom(0);
  /** How many errors the subject has caught from its observers. */
  readonly errors = atom(0);
  readonly #replay: Replay;
  readonly #logger: ProgressLogger;

  constructor(days: PersonDays['days'], store: ReplayStore, slots: Slots) {
    this.goal = store.destination.goal;
    this.days = days.map((day) => withGoal(day, day.goal ?? this.goal));
    this.months = seq(this.days).groupBy(({ date }) => monthOf(date));
    this.store = store;
    this.#logger = new ProgressLogger(store);

    const data = new FitnessData(days[0]?.date ?? '', {
      onError: () => this.errors.update((count) => count + 1),
    });
    const announce = (text: string, reading: Reading): void => {
      this.announced.set({ text, reading });
      this.announcements.update((count) => count + 1);
    };
    slots.display.connect(
      data,
      new LiveActivityDisplay((text, reading) => this.displayed.set({ text, reading })),
    );
    slots.notifier.connect(data, new GoalNotifier(announce, this.goal));
    slots.logger.connect(data, this.#logger);
    this.#replay = new Replay(data, days);
  }

  /** Plays up to `count` days, and returns the last of them. */
  advance(count: number): Day | undefined {
    let day: Day | undefined;
    batch(() => {
      for (let left = count; left > 0 && this.#replay.hasNext(); left--) day = this.#replay.next();
      this.played.set(this.#replay.played);
    });
    void this.#logger.commit();
    return day;
  }
}

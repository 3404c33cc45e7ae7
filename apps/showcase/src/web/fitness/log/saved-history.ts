import { atom, computed, resource, throttled, type Readable, type Resource } from '@patterns/observer';
import * as z from 'zod';
import { causeOf } from '../../../causes.js';
import { datesOf, isWithin, spanText, type DateRange } from '../../../scenarios/fitness/day.js';
import type { Import, Undone } from '../../../scenarios/fitness/imports.js';
import { counted, someOf } from '../../../scenarios/wording.js';
import { kept } from '../../kept/kept.js';
import { confirmed } from '../../ui/confirm.js';
import { dayName } from '../dates.js';
import { fetchHistory, historyChanges, postToLog, type History } from './api.js';

/** A replay saves up to thirty times a second, and a history may have years of days. */
const REFETCH_MS = 500;

/** One person's part of the user's own log, as `patterns history` shows it. */
export class SavedHistory {
  /** Whose days are shown while no file is open. */
  readonly person = kept('fitness.person', z.string().optional(), undefined);
  /** What the last removal or undo came to. It goes as soon as it may no longer be true. */
  readonly outcome = atom<{ tone: 'done' | 'error'; title: string; detail?: string } | undefined>(undefined);
  readonly fetched: Resource<History>;
  /** Whether `fetched` has all that this tab has saved. */
  readonly isCurrent: Readable<boolean>;

  /** `owner` is the person that an open file is saved for. */
  constructor(owner: Readable<string | undefined>) {
    const changes = throttled(historyChanges, REFETCH_MS);
    const wanted = computed(() => [owner.get(), this.person.get(), changes.get()] as const);
    for (const cause of [owner, this.person, historyChanges])
      cause.subscribe(() => this.outcome.set(undefined));
    this.fetched = resource(wanted, async ([owner, person], { signal }) => {
      const history = await fetchHistory(owner ?? person, signal);
      const [first] = history.people;
      return !owner && history.days.length === 0 && first ? fetchHistory(first, signal) : history;
    });
    this.isCurrent = computed(
      () => this.fetched.get().status === 'ready' && changes.get() === historyChanges.get(),
    );
  }

  async remove({ person, days }: History, range: DateRange): Promise<void> {
    const dates = datesOf(days).filter((date) => isWithin(date, range));
    if (dates.length === 0) {
      const isReversed = range.from && range.to && range.from > range.to;
      const detail = isReversed
        ? 'From is after To.'
        : `The history has ${spanText(datesOf(days), dayName)}.`;
      this.outcome.set({ tone: 'error', title: 'No day is saved in that range', detail });
      return;
    }
    const span = spanText(dates, dayName);
    const title = `Remove ${counted(dates.length, 'day')} from the history?`;
    const detail = `${span}, for “${person}”. This cannot be undone.`;
    if (!(await confirmed({ title, detail, action: 'Remove' }))) return;
    await this.#change('The removal failed', async () => {
      const { removed } = await postToLog<{ removed: string[] }>('/forget', { person, dates });
      return `Removed ${counted(removed.length, 'day')}, ${span}`;
    });
  }

  /** Resolves to whether it was undone. */
  async undo({ person }: History, chosen: Import): Promise<boolean> {
    const title = `Undo the import of ${importName(chosen)}?`;
    const detail = `The history of “${person}” will be as if this import of ${counted(chosen.days, 'day')} had never been made.`;
    if (!(await confirmed({ title, detail, action: 'Undo' }))) return false;
    return this.#change('The undo failed', async () => {
      const { restored, removed } = await postToLog<Undone>('/undo', { person, id: chosen.id });
      const effects = Object.entries({ restored, removed }).flatMap(([verb, dates]) =>
        dates.length > 0 ? `${verb} ${counted(dates.length, 'day')}` : [],
      );
      return `Undid ${importName(chosen)}: ${effects.join(', and ') || 'no day changed'}`;
    });
  }

  async #change(failureTitle: string, change: () => Promise<string>): Promise<boolean> {
    try {
      this.outcome.set({ tone: 'done', title: await change() });
      return true;
    } catch (error) {
      this.outcome.set({ tone: 'error', title: failureTitle, detail: causeOf(error) });
      return false;
    } finally {
      // After a failure too: it may be only the reply that was lost.
      this.fetched.refresh();
    }
  }
}

export function importName({ files }: Import): string {
  return someOf(files, 3) || 'days without a file';
}

// Read in a `computed`, each of these follows the state that it speaks of.

import { overlapOf } from '../../../scenarios/fitness/imports.js';
import { counted } from '../../../scenarios/wording.js';
import type { FitnessModel } from '../model.js';

/** What playing the open file would do to the history as it now stands. */
export function forecastOf(model: FitnessModel): { text: string; isWarning: boolean } {
  const [history, run] = [model.days.history.get(), model.run.get()];
  if (model.days.owner.get() === '') return { text: 'Give a name before you play it.', isWarning: true };
  const { attached, throwing } = model.slots.logger;
  if (!attached.get() || throwing.get())
    return { text: 'Without the logger, playing it saves nothing.', isWarning: false };
  if (!history) {
    const isWarning = model.days.saved.fetched.get().status === 'failed';
    return { text: isWarning ? 'What it would change is not known.' : 'Reading that history…', isWarning };
  }
  // At the end, Play starts over.
  const passed = run.played.get() % run.days.length;
  const days = run.days.slice(passed);
  const { before, changed } = overlapOf(history.days, days, run.goal);
  const added = days.length - before.length;
  const [playing, which] = passed > 0 ? ['Playing on', 'the rest'] : ['Playing it', 'all'];
  const text =
    added + changed.length === 0
      ? `“${history.person}” has ${which} of these days already.`
      : `${playing} gives “${history.person}” ${counted(added, 'new day')}, and changes ${counted(changed.length, 'saved day')}.`;
  return { text, isWarning: changed.length > 0 };
}

/** What becomes of the days that are played. */
export function loggerNoteOf({ slots, run, days, replayImport }: FitnessModel): string {
  const { destination, saved } = run.get().store;
  if (!slots.logger.attached.get()) return 'While it is detached, no day is saved.';
  if (slots.logger.throwing.get()) return 'While it throws, no day is saved.';
  if (destination.log === 'sample') return 'To a scratch SQLite log, apart from your history.';
  if (saved.get()?.isUndone) return 'This import was undone. Start over to save its days.';
  if (saved.get() && !replayImport.get() && days.saved.isCurrent.get())
    return 'Its days were removed. Start over to save them.';

  const history = days.history.get();
  if (!history?.days.length) return 'Played days go to your history.';
  const changed = replayImport.get()?.changed;
  const total = `Your history has ${counted(history.days.length, 'day')} for “${history.person}”.`;
  return changed ? `${total} This replay changed ${counted(changed, 'saved day')}.` : total;
}

import { atom, computed, type Readable } from '@patterns/observer';
import * as z from 'zod';
import { DEFAULT_PERSON, type Day } from '../../scenarios/fitness/day.js';
import { SAMPLE_DAYS } from '../../scenarios/fitness/samples.js';
import { FileModel } from '../files/file-model.js';
import { signatureOf } from '../files/kept-file.js';
import { kept } from '../kept/kept.js';
import type { History } from './log/api.js';
import { SavedHistory } from './log/saved-history.js';

export interface PersonDays {
  /** A saved day has the goal that it was saved with. */
  readonly days: readonly (Day & { readonly goal?: number })[];
  readonly person?: string | undefined;
}

/** Which days are shown: those of a file, or else the saved history, or else the sample. */
export class DaysModel {
  readonly file = new FileModel<PersonDays>('days', { days: SAMPLE_DAYS });
  readonly #wantsHistory = atom(true);
  /** A typed name holds for one file and one person's rows of it, however else it is read. */
  readonly #typed = kept(
    'fitness.owner',
    z.object({ rows: z.string(), name: z.string() }).optional(),
    undefined,
  );
  readonly #rows = computed(() => {
    const loaded = this.file.loaded.get();
    return loaded && `${signatureOf(loaded.file)} ${loaded.content.person ?? ''}`;
  });

  /** Whose history the open file is saved to, as it was typed. Undefined without a file. */
  readonly ownerText: Readable<string | undefined> = computed(() => {
    const [rows, typed] = [this.#rows.get(), this.#typed.get()];
    return rows && (typed?.rows === rows ? typed.name : (this.file.content.get().person ?? DEFAULT_PERSON));
  });
  readonly owner: Readable<string | undefined> = computed(() => this.ownerText.get()?.trim());
  readonly saved = new SavedHistory(this.owner);

  /** That of the open file's owner, or the one on show. Undefined beside the sample, and until it is fetched. */
  readonly history: Readable<History | undefined> = computed(() => {
    const [{ value }, owner] = [this.saved.fetched.get(), this.owner.get()];
    const fits =
      owner === undefined ? this.#wantsHistory.get() && value?.days.length : value?.person === owner;
    return fits ? value : undefined;
  });
  readonly shownHistory: Readable<History | undefined> = computed(() =>
    this.file.loaded.get() ? undefined : this.history.get(),
  );
  /** A history that is fetched again and is the same does not change it, and so stops no replay. */
  readonly shown: Readable<PersonDays & { readonly files: readonly string[] }> = computed(
    () => {
      const { days, person } = this.shownHistory.get() ?? this.file.content.get();
      const file = this.file.loaded.get()?.file;
      return { days, person: this.owner.get() ?? person, files: file ? [file.name] : [] };
    },
    { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );

  constructor() {
    this.#rows.subscribe((rows) => {
      if (rows === undefined) return;
      this.showSample();
      this.saved.fetched.refresh();
    });
  }

  setOwner(name: string): void {
    this.#typed.set({ rows: this.#rows.get() ?? '', name });
  }

  async showHistory(): Promise<void> {
    const owner = this.owner.get();
    if (owner) this.saved.person.set(owner);
    await this.file.returnToSample();
    this.#wantsHistory.set(true);
    this.saved.fetched.refresh();
  }

  /** The sample, and not the history, is then what stands in for a file. */
  showSample(): void {
    this.#wantsHistory.set(false);
    this.saved.outcome.set(undefined);
  }
}

import { atom, batch, computed, effect, type Readable } from '@patterns/observer';
import { causeOf } from '../../errors.js';
import { upload, type Accepted, type Answers, type FileKind, type Refused } from './upload.js';

/** A file and the options that it was read with: enough to read it again. */
export interface Attempt {
  readonly file: File;
  readonly answers: Answers;
}

/** What the views need of a `FileModel`, whatever it holds. */
export interface FileSlot {
  readonly kind: FileKind;
  /** The user's file that is in use, in place of the sample. */
  readonly loaded: Readable<(Attempt & Accepted<unknown>) | undefined>;
  readonly reading: Readable<File | undefined>;
  readonly refused: Readable<(Attempt & Refused) | undefined>;
  open(file: File, answers?: Answers): void;
  refuse(file: File, refusal: string): void;
  dismiss(): void;
  returnToSample(): void;
}

/** A scenario's data: its sample, until a file has been read in full. A file that fails changes nothing. */
export class FileModel<T> implements FileSlot {
  readonly kind: FileKind;
  readonly loaded = atom<(Attempt & Accepted<T>) | undefined>(undefined);
  readonly reading = atom<File | undefined>(undefined);
  readonly refused = atom<(Attempt & Refused) | undefined>(undefined);
  readonly content: Readable<T>;
  readonly #implied: () => Answers;
  /** The implied options, as JSON, that the loaded file was last tried with. */
  #tried = '';
  #upload: AbortController | undefined;

  /** `implied` gives the options that come from elsewhere on the page. When they change, the file is read again. */
  constructor(kind: FileKind, sample: T, implied: () => Answers = () => ({})) {
    this.kind = kind;
    this.content = computed(() => this.loaded.get()?.content ?? sample);
    this.#implied = implied;

    effect(() => {
      const [loaded, wanted] = [this.loaded.get(), JSON.stringify(implied())];
      // It waits for a newer file that is being read or asked about, which `open` would throw away.
      if (!loaded || this.reading.get() || this.refused.get() || wanted === this.#tried) return;
      this.#tried = wanted;
      this.open(loaded.file, loaded.answers);
    });
  }

  open(file: File, answers: Answers = {}): void {
    const implied = this.#implied();
    const controller = new AbortController();
    const { signal } = controller;
    this.#instead(() => {
      this.#upload = controller;
      this.reading.set(file);
    });
    void upload<T>(this.kind, file, { ...implied, ...answers }, signal)
      .catch((error: unknown): Refused => ({ refusal: causeOf(error), fields: [] }))
      .then((result) => {
        if (signal.aborted) return;
        batch(() => {
          this.reading.set(undefined);
          if ('refusal' in result) this.refused.set({ file, answers, ...result });
          else {
            this.#tried = JSON.stringify(implied);
            this.loaded.set({ file, answers, ...result });
          }
        });
      });
  }

  refuse(file: File, refusal: string): void {
    this.#instead(() => this.refused.set({ file, answers: {}, refusal, fields: [] }));
  }

  /** Gives up on the file that is being read, or was refused. */
  dismiss(): void {
    this.#upload?.abort();
    this.reading.set(undefined);
    this.refused.set(undefined);
  }

  returnToSample(): void {
    this.#instead(() => this.loaded.set(undefined));
  }

  /** Dismisses and makes `change` in one step, so that nothing starts in between. */
  #instead(change: () => void): void {
    batch(() => {
      this.dismiss();
      change();
    });
  }
}

import { atom, batch, computed, effect, type Atom, type Readable } from '@patterns/observer';
import type * as z from 'zod';
import { confirmed } from '../ui/confirm.js';
import { IncomingFile, type ReadRequest } from './incoming-file.js';
import { FileWork, type LossOf } from './file-work.js';
import { copyOf, isTooLargeToKeep, keptFile, signatureOf, type KeptFile } from './kept-file.js';
import type { Accepted, Answers, FileKind, Refused } from './upload.js';

export type Loaded<T> = KeptFile & ReadRequest & Accepted<T>;

/** What the views need of a `FileModel`, whatever it holds. */
export type FileSlot = Omit<FileModel<unknown>, 'work'>;

/**
 * A scenario's data: its sample, until a file has been read in full. A file that fails changes nothing. After a
 * reload, the last file is read again.
 */
export class FileModel<T> {
  readonly kind: FileKind;
  readonly #loaded = atom<Loaded<T> | undefined>(undefined);
  /** The user's file that is in use, in place of the sample. */
  readonly loaded: Readable<Loaded<T> | undefined> = this.#loaded;
  readonly reading: Readable<File | undefined>;
  readonly refused: Readable<(ReadRequest & Refused) | undefined>;
  /** Whether another file, or another reading of this one, is under way or was refused. */
  readonly isBusy: Readable<boolean> = computed(() => this.#incoming.request.get() !== undefined);
  /** Reading a file again, with the same result, does not change it. */
  readonly content: Readable<T>;
  /** The loaded file was read with other implied options than those in force. */
  readonly isOutdated: Readable<boolean>;
  readonly #kept: Atom<KeptFile | undefined>;
  readonly #work: FileWork;
  readonly #incoming: IncomingFile<T>;
  readonly #implied: () => Answers;
  /** The implied options, as JSON, that the loaded file was last tried with. */
  #lastImplied = '';

  /**
   * `implied` gives the options that come from elsewhere on the page. When they change, the file is read again.
   * `key` keeps it apart from other files of its kind.
   */
  constructor(kind: FileKind, sample: T, implied: () => Answers = () => ({}), key: string = kind) {
    this.kind = kind;
    this.content = computed(() => this.loaded.get()?.content ?? sample);
    this.isOutdated = computed(() => {
      const loaded = this.loaded.get();
      return loaded !== undefined && !isSameJson(loaded.implied, implied());
    });
    this.#implied = implied;
    this.#kept = keptFile(key);
    this.#work = new FileWork(key, () => this.loaded.get()?.id);
    this.#incoming = new IncomingFile(kind, (read) => void this.#accept(read));
    this.reading = this.#incoming.reading;
    this.refused = this.#incoming.refused;

    effect(() => {
      const [loaded, wanted] = [this.loaded.get(), JSON.stringify(implied())];
      // It waits for a newer file that is being read or asked about, which `open` would throw away.
      if (!loaded || this.isBusy.get() || wanted === this.#lastImplied) return;
      this.#lastImplied = wanted;
      this.open(loaded.file, loaded.answers);
    });

    const last = this.#kept.get();
    if (last) this.open(last.file, last.answers);
  }

  /**
   * An atom for work on the data in use, which outlasts a reload. It changes along with `content`: to `initial`
   * for a new file, and to what was kept for the sample or for a file that comes back. The user is asked before
   * anything that `lossOf` names is discarded.
   *
   *     readonly marks = this.file.work('marks', z.array(z.int()), [], (marks) =>
   *       marks.length > 0 ? counted(marks.length, 'mark') : undefined,
   *     );
   *
   * Set it when the user acts, and read it when `content` changes. The schema is a stored format, as for `kept`.
   */
  work<W>(name: string, schema: z.ZodType<W>, initial: NoInfer<W>, lossOf?: LossOf<NoInfer<W>>): Atom<W> {
    return this.#work.add(name, schema, initial, lossOf);
  }

  open(file: File, answers: Answers = {}): void {
    const earlier = [this.refused.get(), this.loaded.get(), this.#kept.get()].find(
      (each) => each?.file === file,
    );
    this.#incoming.request.set({ file, answers, implied: this.#implied(), asked: earlier?.asked ?? [] });
  }

  refuse(file: File, refusal: string): void {
    this.#incoming.request.set({ file, answers: {}, implied: {}, asked: [], refusal });
  }

  /** Gives up on the file that is being read, or was refused. */
  dismiss(): void {
    this.#incoming.request.set(undefined);
  }

  async returnToSample(): Promise<void> {
    if (!(await this.#mayDiscardWork('Going back to the sample'))) return;
    batch(() => {
      this.dismiss();
      this.#work.discard();
      this.#kept.set(undefined);
      this.#loaded.set(undefined);
    });
  }

  async #accept(read: ReadRequest & Accepted<T>): Promise<void> {
    const { answers, asked } = read;
    const loaded = this.loaded.get();
    const last = loaded ?? this.#kept.get();
    const isSameFile = last !== undefined && signatureOf(last.file) === signatureOf(read.file);
    const isSameReading = isSameFile && isSameJson(last.answers, answers);
    const isSameContent = loaded !== undefined && isSameJson(loaded.content, read.content);
    const keepsWork = last !== undefined && (isSameReading || isSameContent);
    const isWanted = keepsWork || (await this.#mayDiscardWork(`Reading ${read.file.name}`));
    const file = read.file === last?.file ? last.file : await copyOf(read.file);
    // Another file was dropped meanwhile.
    if (this.#incoming.request.get()?.file !== read.file) return;
    if (!isWanted) {
      this.dismiss();
      return;
    }

    const id = keepsWork ? last.id : crypto.randomUUID();
    this.#lastImplied = JSON.stringify(read.implied);
    batch(() => {
      this.dismiss();
      if (!keepsWork) this.#work.discard();
      if (!isSameReading || last.file !== file)
        this.#kept.set(isTooLargeToKeep(file) ? undefined : { id, file, answers, asked });
      this.#loaded.set({ ...read, id, file, content: isSameContent ? loaded.content : read.content });
    });
  }

  async #mayDiscardWork(cause: string): Promise<boolean> {
    const [last, losses] = [this.loaded.get() ?? this.#kept.get(), this.#work.losses()];
    if (!last || losses.length === 0) return true;
    return confirmed({
      title: `Discard your work on ${last.file.name}?`,
      detail: `${cause} discards ${losses.join(' and ')}.`,
      action: 'Discard',
    });
  }
}

function isSameJson(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

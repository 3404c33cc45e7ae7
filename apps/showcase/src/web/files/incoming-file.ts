import { atom, computed, resource, type Readable } from '@patterns/observer';
import { causeOf } from '../../causes.js';
import type { Question } from '../../scenarios/reading/question.js';
import type { FileWithAnswers } from './kept-file.js';
import { upload, type Accepted, type Answers, type FileKind, type Refused } from './upload.js';

export interface ReadRequest extends FileWithAnswers {
  /** The options that came from elsewhere on the page when it was opened. */
  readonly implied: Answers;
  /** Set where the page refuses it without asking the server. */
  readonly refusal?: string;
}

/** A file on its way in: it is being read, or was refused. A newer one takes its place, and aborts its reading. */
export class IncomingFile<T> {
  readonly request = atom<ReadRequest | undefined>(undefined);
  readonly #kind: FileKind;
  readonly #asked = new WeakMap<File, readonly Question[]>();
  readonly #reply = resource(this.request, (request, { signal }) => request && this.#read(request, signal));

  readonly refused: Readable<(FileWithAnswers & Refused) | undefined> = computed(() => {
    const { status, value } = this.#reply.get();
    return status === 'ready' && value && !('content' in value) ? value : undefined;
  });
  readonly reading: Readable<File | undefined> = computed(() =>
    this.refused.get() ? undefined : this.request.get()?.file,
  );

  constructor(kind: FileKind, onRead: (read: ReadRequest & Accepted<T>) => void) {
    this.#kind = kind;
    // Observed from here and not by a view alone, so a file goes on loading while another scenario is shown.
    this.#reply.subscribe(({ status, value }) => {
      if (status === 'ready' && value && 'content' in value) onRead(value);
    });
  }

  askedAbout(file: File): readonly Question[] {
    return this.#asked.get(file) ?? [];
  }

  async #read(request: ReadRequest, signal: AbortSignal): Promise<ReadRequest & (Accepted<T> | Refused)> {
    const { file, answers, implied, refusal } = request;
    if (refusal !== undefined) return { ...request, notice: { problem: refusal } };
    try {
      const reply = await upload<T>(this.#kind, file, { ...implied, ...answers }, signal);
      const notices = 'notice' in reply ? [reply.notice] : reply.notices;
      this.#asked.set(file, [...this.askedAbout(file), ...notices.flatMap(({ question }) => question ?? [])]);
      return { ...request, ...reply };
    } catch (error) {
      return { ...request, notice: { problem: causeOf(error) }, isRetryable: true };
    }
  }
}

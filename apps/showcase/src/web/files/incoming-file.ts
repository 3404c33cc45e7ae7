import { atom, computed, resource, type Readable } from '@patterns/observer';
import { causeOf } from '../../causes.js';
import type { Question } from '../../scenarios/reading/question.js';
import type { FileWithAnswers } from './kept-file.js';
import { upload, type Accepted, type Answers, type FileKind, type Refused } from './upload.js';

export interface ReadRequest extends FileWithAnswers {
  /** The options that came from elsewhere on the page when it was opened. */
  readonly implied: Answers;
  /** The latest question for each option. Once it is answered, the reader does not list its choices again. */
  readonly asked: readonly Question[];
  /** Set where the page refuses it without asking the server. */
  readonly refusal?: string;
}

/** A file on its way in: it is being read, or was refused. A newer one takes its place, and aborts its reading. */
export class IncomingFile<T> {
  readonly request = atom<ReadRequest | undefined>(undefined);
  readonly refused: Readable<(ReadRequest & Refused) | undefined>;
  readonly reading: Readable<File | undefined>;

  constructor(kind: FileKind, onRead: (read: ReadRequest & Accepted<T>) => void) {
    const reply = resource(this.request, (request, { signal }) => request && read<T>(kind, request, signal));
    this.refused = computed(() => {
      const { status, value } = reply.get();
      return status === 'ready' && value && !('content' in value) ? value : undefined;
    });
    this.reading = computed(() => (this.refused.get() ? undefined : this.request.get()?.file));
    // Observed from here and not by a view alone, so a file goes on loading while another scenario is shown.
    reply.subscribe(({ status, value }) => {
      if (status === 'ready' && value && 'content' in value) onRead(value);
    });
  }
}

async function read<T>(
  kind: FileKind,
  request: ReadRequest,
  signal: AbortSignal,
): Promise<ReadRequest & (Accepted<T> | Refused)> {
  const { file, answers, implied, refusal } = request;
  if (refusal !== undefined) return { ...request, notice: { problem: refusal } };
  try {
    const reply = await upload<T>(kind, file, { ...implied, ...answers }, signal);
    const notices = 'notice' in reply ? [reply.notice] : reply.notices;
    const questions = [...request.asked, ...notices.flatMap(({ question }) => question ?? [])];
    const byOption = new Map(questions.map((question) => [question.field, question]));
    return { ...request, ...reply, asked: [...byOption.values()] };
  } catch (error) {
    return { ...request, notice: { problem: causeOf(error) }, isRetryable: true };
  }
}

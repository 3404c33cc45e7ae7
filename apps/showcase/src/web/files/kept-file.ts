import type { Atom } from '@patterns/observer';
import * as z from 'zod';
import type { Question, QuestionField } from '../../scenarios/reading/question.js';
import { kept } from '../kept/kept.js';
import type { Answers } from './upload.js';

/** The browser stores a copy, and an Apple Health export can run to gigabytes. */
const MOST_BYTES_KEPT = 200 * 1024 * 1024;

/** A file and the options that it was read with: enough to read it again. */
export interface FileWithAnswers {
  readonly file: File;
  readonly answers: Answers;
}

export interface KeptFile extends FileWithAnswers {
  /** Ties the user's work to it. */
  readonly id: string;
  readonly asked?: readonly Question[] | undefined;
}

/** The file is kept, and not what was read from it, so that the readers' results are no stored format. */
export function keptFile(key: string): Atom<KeptFile | undefined> {
  const question = z.object({
    field: z.custom<QuestionField>(),
    choices: z.array(z.string()).exactOptional(),
  });
  const schema = z.object({
    id: z.string(),
    file: z.instanceof(File),
    answers: z.record(z.string(), z.string()),
    asked: z.array(question).optional(),
  });
  return kept<KeptFile | undefined>(`${key}.file`, schema, undefined);
}

export function isTooLargeToKeep(file: File): boolean {
  return file.size > MOST_BYTES_KEPT;
}

/** A chosen file only points to the disk, even once a private window has stored it. A copy outlasts a move. */
export async function copyOf(file: File): Promise<File> {
  if (isTooLargeToKeep(file)) return file;
  // One that has gone already was still read in full, so it is used, and only reading it again fails.
  const bytes = await file.arrayBuffer().catch(() => file);
  return new File([bytes], file.name, file);
}

/** Tells one file from another, and knows it again when it is opened anew. */
export function signatureOf({ name, size, lastModified }: File): string {
  return JSON.stringify([name, size, lastModified]);
}

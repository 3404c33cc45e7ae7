import type { Notice } from '../../scenarios/reading/notice.js';
import type { Reading } from '../../scenarios/reading/reading.js';
import { requestJson, TIME_LIMIT_MS } from '../request.js';

const HEAD_BYTES = 64 * 1024;
/** Generous, since a megabyte of zip can hold fifty of XML. */
const READING_MS_PER_MB = 10_000;

export type FileKind = 'playlist' | 'orders' | 'weights' | 'rates' | 'card' | 'card-zones' | 'days';

/** The reader's options under the command line's names, such as `weight-unit`; `column.title` is a `--column`. */
export type Answers = Readonly<Record<string, string>>;

export interface Accepted<T> {
  readonly content: T;
  readonly notices: readonly Notice[];
  readonly reading: readonly Reading[];
  /** What `--column` can name in this kind of file. */
  readonly fields: readonly string[];
}

export interface Refused {
  readonly notice: Notice;
  /** The fault was not found in the file, so trying again may work. */
  readonly isRetryable?: boolean;
}

/**
 * Has the server read a file, with the command line's own readers. The answer `weights` is the content of a file
 * of that kind, as JSON.
 */
export async function upload<T>(
  kind: FileKind,
  file: File,
  { weights, ...answers }: Answers,
  signal: AbortSignal,
): Promise<Accepted<T> | Refused> {
  const given = Object.entries(answers).filter(([, answer]) => answer.trim() !== '');
  const send = (body: Blob, ...more: string[][]): Promise<Accepted<T> | Refused> => {
    const query = new URLSearchParams([['capacity', 'page'], ['name', file.name], ...given, ...more]);
    const limitMs = TIME_LIMIT_MS + Math.floor(body.size / 1e6) * READING_MS_PER_MB;
    return requestJson(`/api/read/${kind}?${query.toString()}`, { method: 'POST', body, signal }, limitMs);
  };

  // A browser hears no answer until it has sent everything, so the size is asked about first.
  const checked = await send(await headOf(file), ['check-size', String(file.size)]);
  if ('notice' in checked) return checked;
  return weights ? send(new Blob([weights, '\n', file]), ['weights', 'first-line']) : send(file);
}

async function headOf(file: File): Promise<Blob> {
  try {
    return new Blob([await file.slice(0, HEAD_BYTES).arrayBuffer()]);
  } catch (cause) {
    const problem = `Cannot read ${file.name}: it is a folder, or has changed since it was chosen.`;
    throw new Error(`${problem} Open the file again.`, { cause });
  }
}

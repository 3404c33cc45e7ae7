import { asyncSeq, type AsyncSeq } from '@patterns/iterator';
import iconv from 'iconv-lite';
import { UserError } from '../../errors.js';
import type { Reading } from '../../scenarios/reading/reading.js';
import { LINE_LIMIT } from '../limits.js';
import type { ReadOptions } from '../options.js';
import type { Streamed } from '../source.js';
import { detectEncoding, type Encoding } from './encoding.js';
import { lineFault } from './line-fault.js';

export const PREVIEW_CHARACTERS = 256 * 1024;

/** A decoded file: no byte order mark, and every line end a `\n`. */
export interface Text {
  readonly name: string;
  /** The beginning, enough to tell the format and find a header. */
  readonly preview: string;
  /** All of it; each pass reads the file anew. */
  readonly chunks: AsyncSeq<string>;
  /** Where it is not UTF-8. */
  readonly encoding?: string | undefined;
  /** Where it comes from a workbook. */
  readonly sheet?: string | undefined;
  /** Cells such as `1.234` that a workbook holds as numbers, whose point is thus a decimal one. */
  readonly exactNumbers?: Pick<ReadonlySet<string>, 'has'> | undefined;
  /** What a blank cell of a workbook shows, where it is merged with one above it. Rows are from 1, and columns from 0. */
  readonly mergedAbove?: ((row: number, column: number) => string | undefined) | undefined;
}

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export async function readText(source: Streamed, options: ReadOptions): Promise<Text> {
  const encoding = await detectEncoding(source, options);
  const chunks = asyncSeq(() => decode(source.bytes(), encoding));

  let preview = '';
  for await (const chunk of chunks) {
    preview += chunk;
    if (preview.length > (preview.includes('\n') ? PREVIEW_CHARACTERS : LINE_LIMIT.most)) break;
  }
  if (preview.length < PREVIEW_CHARACTERS && preview.trim() === '') {
    throw new UserError(`${source.name} is empty.`);
  }
  return { name: source.name, preview, chunks, encoding: encoding === 'utf-8' ? undefined : encoding };
}

/** What `onRead` is told of a text that was read as `format`. */
export function readingOf({ name, sheet, encoding }: Text, format: string): Reading {
  return { file: name, format, sheet, encoding };
}

// Node 20's own TextDecoder gets Windows-1252 wrong from 0x80 to 0x9F.
export async function* decode(bytes: AsyncIterable<Buffer>, encoding: Encoding): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let afterReturn = false;
  for await (const chunk of bytes) {
    const decoded = decoder.write(chunk);
    if (decoded === '') continue;
    // A CRLF may be split between two chunks.
    const text = afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    afterReturn = decoded.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  yield decoder.end() ?? '';
}

/** The lines that hold anything, trimmed. */
export function linesOf({ name, chunks }: Text): AsyncSeq<Line> {
  return chunks
    .pipe(async function* (all) {
      let number = 0;
      let unfinished = '';
      const checked = (text: string, at: number): Line => {
        if (text.length > LINE_LIMIT.most) {
          throw lineFault(name, at, `the line is over the limit of ${LINE_LIMIT.label}`);
        }
        return { number: at, text: text.trim() };
      };
      for await (const chunk of all) {
        const lines = (unfinished + chunk).split('\n');
        unfinished = lines.pop() ?? '';
        yield lines.map((text) => checked(text, ++number));
        checked(unfinished, number + 1);
      }
      yield [checked(unfinished, number + 1)];
    })
    .flatMap((lines) => lines)
    .filter((line) => line.text !== '');
}

import { asyncSeq } from '@patterns/iterator';
import { isUtf8 } from 'node:buffer';
import { win32 } from 'node:path';
import { UserError } from '../../errors.js';
import type { Streamed } from '../source.js';
import { hasHeader } from '../table/header.js';
import { evidentEncoding } from '../text/encoding.js';
import { decode } from '../text/text.js';
import type { DaysOptions } from './options.js';
import { JSON_FORMATS } from './read-part.js';
import { DAYS_SHEET } from './sheet/format.js';

// An app's export has thousands of files, so the few with steps are told by their names and first lines alone.

export const SHEET_NAME = /\.(csv|tsv|txt|xlsx)$/i;

/** What has a column of steps, but only repeats in part what the same export has better. */
const REPEATS = [/com\.samsung\.(?!.*(step_daily_trend|day_summary).*\.csv$)/i, /^live_pace/i];
/** The first row of one of Google Fit's files for single days. */
const TIME_WITHOUT_DATE = /^.*\n\d\d:\d\d:\d\d\.\d{3}[Z+-]/;

/** Whether a file in a folder or an archive is worth opening. */
export function mayHoldSteps(path: string): boolean {
  // Windows' rules know both separators, and an archive's paths may have either.
  const name = win32.basename(path);
  if (name.startsWith('.') || name.startsWith('~$') || REPEATS.some((repeat) => repeat.test(name)))
    return false;
  return SHEET_NAME.test(name) || /\.xml$/i.test(name) || JSON_FORMATS.some((json) => json.isNamed(name));
}

export function isAppleHealth({ head }: Streamed): boolean {
  return /<(!DOCTYPE\s+)?HealthData\b/.test(head.toString('latin1').replaceAll('\0', ''));
}

/** Whether a text file begins like one that can be read. */
export async function holdsSteps(file: Streamed, options: DaysOptions): Promise<boolean> {
  const { name } = file;
  if (isAppleHealth(file)) return true;
  const start = await startOf(file, options);
  if (!SHEET_NAME.test(name)) return JSON_FORMATS.some((json) => json.isWanted.test(start));
  if (TIME_WITHOUT_DATE.test(start)) return false;

  // Later rows that begin with a number are data, and searching them for a header is slow.
  const preview = start.replace(/\n"?\d.*/g, '');
  return hasHeader({ name, preview, chunks: asyncSeq([preview]) }, DAYS_SHEET, options.column);
}

/** Empty for what is no text. */
async function startOf(
  { name, head }: Streamed,
  { encoding = 'windows-1252' }: DaysOptions,
): Promise<string> {
  // The head may end inside a character.
  const wholeLines = head.subarray(0, head.lastIndexOf('\n') + 1);
  try {
    const chunks = decode(
      asyncSeq([head]),
      evidentEncoding(name, head) ?? (isUtf8(wholeLines) ? 'utf-8' : encoding),
    );
    return (await asyncSeq(chunks).toArray()).join('');
  } catch (error) {
    if (error instanceof UserError) return '';
    throw error;
  }
}

import { looksLikeZip } from '../archive.js';
import type { ReadOptions } from '../options.js';
import type { Source } from '../source.js';
import { readText, type Text } from '../text/text.js';
import type { TableFormat } from './format.js';
import { hasHeader } from './header.js';

const WORKBOOK_PART = /^(\[Content_Types\]\.xml|\[trash\]\/|_rels\/|customXml\/|docProps\/|xl\/)/;
const FIRST_PATH_AT = 30;

/** Tells an `.xlsx` from another zip archive by the first file in it. */
export function looksLikeWorkbook(head: Buffer): boolean {
  const start = head.toString('latin1', 0, 100);
  return start.startsWith('PK\x03\x04') && WORKBOOK_PART.test(start.slice(FIRST_PATH_AT));
}

/** A text file as it is, or the sheet of a workbook that fits `format`, as if it had been saved as CSV. */
export async function textOrSheet<Field extends string>(
  source: Source,
  format: TableFormat<Field>,
  options: ReadOptions,
): Promise<Text> {
  if (!looksLikeZip(source.head)) return readText(source, options);

  const fits = (text: Text): boolean => hasHeader(text, format, options.column);
  // Loaded on need: most files are text.
  const { readWorkbook } = await import('../workbook/read-workbook.js');
  return readWorkbook(source, { what: format.what, fits }, options);
}

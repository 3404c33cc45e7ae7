import { LINE_LIMIT } from '../limits.js';
import { checkLimit } from './faults.js';
import { StringList } from './lists.js';
import type { Parts } from './parts.js';

/** How a workbook writes a character that XML forbids: `_x000D_`. */
const ESCAPE = /_x([\dA-Fa-f]{4})_/g;

/** The strings that cells refer to by their index. */
export async function readSharedStrings(parts: Parts, path: string | undefined): Promise<StringList> {
  const strings = new StringList();
  if (path === undefined) return strings;

  let string = '';
  await parts.read(path, {
    text(elements, text) {
      if (isStringText(elements)) string = joined(parts.name, string, text);
    },
    close(elements) {
      if (elements.at(-1) !== 'si') return;
      strings.push(unescaped(string));
      string = '';
    },
  });
  return strings;
}

/** A string is one `t`, or runs of them in several fonts. A phonetic run, `rPh`, only says how to pronounce it. */
export function isStringText(elements: readonly string[]): boolean {
  return elements.at(-1) === 't' && elements.at(-2) !== 'rPh';
}

/** XML limits each piece of a string, but not how many there are. */
export function joined(file: string, start: string, piece: string): string {
  checkLimit(file, start.length + piece.length, LINE_LIMIT, 'in a cell');
  return start + piece;
}

export function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

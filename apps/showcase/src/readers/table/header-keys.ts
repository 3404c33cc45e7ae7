export const LONGEST_HEADER = 200;
const BRACKETS = /\(.*?\)|\[.*?\]/g;

/** A field's headers, best first. A string is compared by its `headerKey`, and a pattern is tested on the key. */
export type HeaderNames = readonly (string | RegExp)[];

/** A header without its case, accents, spaces and punctuation: `Duration (ms)` is `durationms`. */
export function headerKey(header: string): string {
  return header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The key of a header without what it has in brackets. */
export function bareKey(header: string): string {
  return headerKey(header.slice(0, LONGEST_HEADER).replace(BRACKETS, ''));
}

/** A header such as `#` has no key, and stands for itself. */
export function keyOrSymbols(header: string): string {
  return headerKey(header) || header.trim();
}

/** A test of whether a key is that of the header `name`. */
export function matchesHeader(name: string | RegExp): (key: string) => boolean {
  if (typeof name !== 'string') return (key) => name.test(key);
  const wanted = keyOrSymbols(name);
  return (key) => key === wanted;
}

export function isDisqualified(header: string, disqualifiers: readonly string[] = []): boolean {
  const brackets = header.slice(0, LONGEST_HEADER).match(BRACKETS) ?? [];
  return brackets.some((words) => disqualifiers.includes(headerKey(words)));
}

/** The words and signs of a header, among which may be a unit or a currency: `weightKg`, `Value (€)`. */
export function headerWords(header = ''): string[] {
  const spaced = header
    .replace(/(?<=\p{Ll})(?=\p{Lu})(?!J(?!\p{L}))/gu, ' ')
    .replace(/weight|value|total|price/gi, '$& ');
  // The h of `(24 h)` and the k of `(10k goal)` are no units of the column.
  return spaced.replace(/\d\s?\p{L}(?!\p{L})/gu, ' ').match(/[\p{L}\p{Sc}]+(?:['’]\p{L}+)?/gu) ?? [];
}

/** Whether the user named a column for this field, in any spelling. */
export function isChosen(field: string, column: ReadonlyMap<string, string> = new Map()): boolean {
  return [...column.keys()].some((name) => headerKey(name) === headerKey(field));
}

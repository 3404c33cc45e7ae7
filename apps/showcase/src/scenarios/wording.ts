/** "1,200", wherever the program runs. */
export function numberText(number: number): string {
  return number.toLocaleString('en-US');
}

/** `counted(1200, 'track')` is "1,200 tracks". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${numberText(count)} ${count === 1 ? singular : plural}`;
}

/** The first few items, and how many more there are. */
export function someOf(items: readonly (string | number)[], most = 5): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${numberText(items.length - most)} more` : shown;
}

/** A user's text inside a message: quoted, on one line, and cut if it would drown the rest. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return `"${shown.replaceAll('\n', ' ')}"`;
}

/** A user's text for a file that gives it one line: line breaks and other controls become spaces. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** Controls, which drive a terminal, and the separators and direction overrides that rearrange a line. */
export const UNPRINTABLE: RegExp = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** Every text from a file, a server or an argument goes through this on its way to the terminal. */
export function printable(text: string): string {
  return isPlainAscii(text) ? text : text.replace(/[\t\n\r]+/g, ' ').replace(UNPRINTABLE, '\uFFFD');
}

/** Most text is, and this test is several times faster than a search for what is to be replaced. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

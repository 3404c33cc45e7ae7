import type { FileWithAnswers } from '../files/kept-file.js';

/** What the page's rates are downloaded as. Not `rates.json`, which may well be the file before the edits. */
export const RATES_FILE = 'page-rates.json';

/** The command that reads the orders as the page did, and prices them by the downloaded rates, if there is one. */
export function commandLine(
  orders: FileWithAnswers,
  weights: FileWithAnswers | undefined,
): string | undefined {
  if (weights && !isReadAlike(weights, orders)) return undefined;
  const flags = Object.entries(orders.answers).flatMap(([name, answer]) =>
    name.startsWith('column.')
      ? ['--column', `${name.slice('column.'.length)}=${answer}`]
      : [`--${name}`, answer],
  );
  const weighed = weights ? ['--weights', pathOf(weights.file)] : [];
  return ['patterns', 'shipping', pathOf(orders.file), '--rates', RATES_FILE, ...weighed, ...flags]
    .map(shellWord)
    .join(' ');
}

/** The command has one set of flags for both files, where the page has answers for each. */
function isReadAlike(weights: FileWithAnswers, orders: FileWithAnswers): boolean {
  const isForBoth = (name: string): boolean => ['decimal', 'encoding', 'sheet'].includes(name);
  return Object.keys(weights.answers).length === 0 && !Object.keys(orders.answers).some(isForBoth);
}

function pathOf({ name }: File): string {
  return name.startsWith('-') ? `./${name}` : name;
}

function shellWord(word: string): string {
  return /^[\w./=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

import { UserError } from '../../errors.js';
import type { Streamed } from '../../readers/source.js';
import type { Scenario } from '../../scenarios/reading/notice.js';
import { counted } from '../../scenarios/wording.js';

/** An order or a track may take several lines, so near the limit only reading the file can tell. */
const LINES_AN_ITEM = 3;

/** XML, JSON and archives, whose lines say nothing of how much they hold. */
const NOT_IN_ROWS = /^\W*?[<{[]|^PK/;

/** How many items of a kind the page holds. It keeps them all in one tab's memory, as a command need not. */
export interface Capacity {
  readonly most: number;
  readonly noun: string;
  readonly command: Scenario;
}

/** Judges a file of `size` bytes by the lines in its beginning, so that nobody waits for a refusal. */
export function checkLikelyCount(capacity: Capacity, { name, head }: Streamed, size: number): void {
  const text = head.toString();
  if (NOT_IN_ROWS.test(text)) return;
  const lines = ((text.split('\n').length - 1) * size) / head.length;
  if (lines > LINES_AN_ITEM * capacity.most) throw tooLarge(capacity, name);
}

export function checkCount(capacity: Capacity, name: string, count: number): void {
  if (count > capacity.most) throw tooLarge(capacity, name);
}

function tooLarge({ most, noun, command }: Capacity, name: string): UserError {
  return new UserError(
    `${name} is too large for the page, which holds up to ${counted(most, noun)}. ${useCommand(command)}`,
  );
}

export function useCommand(command: Scenario): string {
  return `Run "patterns ${command}" on it in a terminal.`;
}

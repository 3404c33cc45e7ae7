import { UserError } from '../../../errors.js';
import { LINE_LIMIT, ROW_LIMIT } from '../../limits.js';
import { nestsTooDeeply, TOO_DEEP } from '../../text/json.js';
import type { Text } from '../../text/text.js';

export type Item = Readonly<Record<string, unknown>>;

const UP_TO_LAST_COMMA = /^.*\}\s*,(?=\s*\{)/s;
const CLOSING = /\]\s*\}?\s*$/;

/**
 * Visits the objects of the list that follows `opening`, numbered from 1. They are parsed a chunk at a time,
 * cut where one ends and the next begins, so they must hold no lists of several objects themselves.
 */
export async function forEachItem(
  { name, preview, chunks }: Text,
  opening: RegExp,
  visit: (item: Item, number: number) => void,
): Promise<void> {
  let count = 0;
  const visitAll = (list: string): void => {
    if (nestsTooDeeply(list)) refuse(TOO_DEEP);
    for (const item of parsed(list) ?? refuse(`is malformed JSON after ${count} records. Export it again`)) {
      if (++count > ROW_LIMIT.most) refuse(`is over the limit of ${ROW_LIMIT.label} records. Split it`);
      visit(typeof item === 'object' && item !== null ? (item as Item) : {}, count);
    }
  };
  const refuse = (problem: string): never => {
    throw new UserError(`${name} ${problem}.`);
  };

  let unskipped = opening.exec(preview)?.[0].length ?? 0;
  let rest = '';
  for await (const chunk of chunks) {
    rest += chunk.slice(unskipped);
    unskipped = Math.max(0, unskipped - chunk.length);
    const whole = UP_TO_LAST_COMMA.exec(rest)?.[0] ?? '';
    visitAll(whole.slice(0, -1));
    rest = rest.slice(whole.length);
    if (rest.length > LINE_LIMIT.most) refuse(`has a record over the limit of ${LINE_LIMIT.label}`);
  }
  if (!CLOSING.test(rest)) refuse('is cut short. Export it again');
  visitAll(rest.replace(CLOSING, ''));
}

function parsed(items: string): unknown[] | undefined {
  try {
    return JSON.parse(`[${items}]`) as unknown[];
  } catch {
    return undefined;
  }
}

import { causeOf } from '../../causes.js';
import { UserError } from '../../errors.js';
import { JSON_LIMIT, NESTING_LIMIT } from '../limits.js';
import type { Text } from './text.js';

/** Whether text begins as a JSON object does, or as a list of them, even under a comment or a code fence. */
export function looksLikeJson(start: string): boolean {
  return /^(\s*(```|\/[/*]|#).*\n)*\s*(\[\s*)?\{\s*"/.test(start);
}

/** Completes "file.json …" for text that `nestsTooDeeply`. */
export const TOO_DEEP: string = `is JSON whose nesting is over the limit of ${NESTING_LIMIT.label}`;

/** `JSON.parse` takes any depth, but whatever walks or prints the result would overflow the stack. */
export function nestsTooDeeply(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length && depth <= NESTING_LIMIT.most; index++) {
    const character = json[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > NESTING_LIMIT.most;
}

/** The whole of a JSON file. `what` names it in an error. */
export async function readJson({ name, chunks }: Text, what = 'the file'): Promise<unknown> {
  let text = '';
  for await (const chunk of chunks) {
    text += chunk;
    if (text.length > JSON_LIMIT.most)
      throw new UserError(`${name} is over the limit of ${JSON_LIMIT.label} for JSON.`);
  }
  if (nestsTooDeeply(text)) throw new UserError(`${name} ${TOO_DEEP}.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Before Node 22, the message has the place only as a count of characters.
    const [, problem = causeOf(error), position] =
      /^(.*) in JSON at position (\d+)/s.exec(causeOf(error)) ?? [];
    const line = position ? `, line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new UserError(`${name}${line}: ${what} is not valid JSON.\n${problem.replace(/\s+/g, ' ')}.`, {
      cause: error,
    });
  }
}

import { isPlainAscii, UNPRINTABLE } from '../../scenarios/wording.js';

/** An item of a list that is JSON already. */
export class JsonText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** One line for each field and for each item of a list: readable, and easy to grep. */
export function* jsonPieces(fields: Readonly<Record<string, unknown>>): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${opening}\n  ${stringify(key)}: `;
    opening = ',';
    if (typeof value === 'object' && value !== null && Symbol.iterator in value) {
      let count = 0;
      for (const item of value as Iterable<unknown>)
        yield `${count++ === 0 ? '[' : ','}\n    ${stringify(item)}`;
      yield count === 0 ? '[]' : '\n  ]';
    } else {
      yield stringify(value);
    }
  }
  yield '\n}\n';
}

/** JSON.stringify leaves some controls raw, and JSON is often read in a terminal. */
export function stringify(value: unknown): string {
  if (value instanceof JsonText) return value.text;
  const json = JSON.stringify(value);
  if (isPlainAscii(json)) return json;
  return json.replace(UNPRINTABLE, (raw) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

import type { AsyncSeq } from '@patterns/iterator';
import { isPlainAscii, UNPRINTABLE } from '../../scenarios/wording.js';
import { print } from './terminal.js';

const ITEMS_AT_ONCE = 100;

/**
 * Any iterable but a string becomes an array, written item by item, and so does an `AsyncSeq`. A function is
 * called for its value once the fields before it are written.
 */
export type JsonFields = Readonly<Record<string, unknown>>;

/** One line for each field and for each item of a list: readable, and easy to grep. */
export async function printJson(fields: JsonFields): Promise<void> {
  let opening = '{';
  for (const [key, field] of Object.entries(fields)) {
    const value: unknown = typeof field === 'function' ? (field as () => unknown)() : field;
    if (value === undefined) continue;
    await print([`${opening}\n  ${stringify(key)}: `]);
    opening = ',';
    await (isList(value) ? printList(value) : print([stringify(value)]));
  }
  await print(['\n}\n']);
}

function isList(value: unknown): value is Iterable<unknown> | AsyncSeq<unknown> {
  return (
    typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

async function printList(list: Iterable<unknown> | AsyncSeq<unknown>): Promise<void> {
  let count = 0;
  function* lines(items: Iterable<unknown>): Generator<string> {
    for (const item of items) yield `${count++ === 0 ? '[' : ','}\n    ${stringify(item)}`;
  }
  for await (const items of Symbol.iterator in list ? [list] : list.chunks(ITEMS_AT_ONCE))
    await print(lines(items));
  await print([count === 0 ? '[]' : '\n  ]']);
}

/** JSON.stringify leaves some controls raw, and JSON is often read in a terminal. */
function stringify(value: unknown): string {
  const json = JSON.stringify(value);
  if (isPlainAscii(json)) return json;
  return json.replace(UNPRINTABLE, (raw) => `\\u${raw.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

import { seq } from '@patterns/iterator';
import { constants } from 'node:buffer';
import { Readable } from 'node:stream';
import { UserError } from '../../errors.js';
import type { Scenario } from '../../scenarios/reading/notice.js';
import { useCommand } from './capacity.js';

const PIECE_CHARACTERS = 64 * 1024;

interface Reply {
  readonly content: unknown;
  readonly warnings: readonly string[];
}

/**
 * The reply as JSON, a piece at a time: a workbook of a few kilobytes can hold 200 MB of text, which must not be
 * copied whole. A caller that sets no capacity gets as much as it can parse, which is what one string holds.
 */
export function replyBody(reply: Reply, name: string, command: Scenario | undefined): ReadableStream {
  const pieces = seq(() => jsonPieces(reply));
  if (command && !fitInOneString(pieces)) {
    throw new UserError(`${name} is too large for one reply. ${useCommand(command)}`);
  }
  return Readable.toWeb(Readable.from(pieces, { objectMode: false })) as ReadableStream;
}

function* jsonPieces(reply: Reply): Generator<string> {
  const { content, ...rest } = reply;
  if (!Array.isArray(content)) {
    yield JSON.stringify(reply);
    return;
  }
  let piece = '{"content":[';
  for (const [index, item] of content.entries()) {
    piece += (index > 0 ? ',' : '') + JSON.stringify(item);
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}],${JSON.stringify(rest).slice('{'.length)}`;
}

function fitInOneString(pieces: Iterable<string>): boolean {
  try {
    return seq(pieces).reduce((length, piece) => length + piece.length, 0) <= constants.MAX_STRING_LENGTH;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

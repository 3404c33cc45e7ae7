import { asyncSeq, seq } from '@patterns/iterator';
import { PREVIEW_CHARACTERS, type Text } from '../text/text.js';
import type { Grid } from './grid.js';

const CHUNK_CHARACTERS = 64 * 1024;

/** A worksheet as CSV, so that all that the readers know about sheets holds for it too. */
export function worksheetText(name: string, sheet: string, grid: Grid): Text {
  let preview = '';
  for (const chunk of csvChunks(grid)) {
    preview += chunk;
    if (preview.length > PREVIEW_CHARACTERS) break;
  }
  return {
    name,
    sheet,
    preview,
    chunks: asyncSeq(seq(() => csvChunks(grid))),
    exactNumbers: grid.exactNumbers,
    mergedAbove(number, column) {
      const top = grid.mergedTop(number - 1, column);
      return top === undefined ? undefined : grid.textAt(top, column).trim();
    },
  };
}

/** A chunk may end inside a row, since one row can hold all of a sheet's text. */
function* csvChunks(grid: Grid): Generator<string> {
  const { height, width } = grid;
  let chunk = '';
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      chunk += inQuotes(grid.textAt(row, column)) + (column < width - 1 ? ',' : '\n');
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
  }
  yield chunk;
}

/** Every cell is quoted, so that no other character can be taken for the delimiter. */
function inQuotes(cell: string): string {
  return cell === '' ? '' : `"${cell.replaceAll('"', '""').replace(/\r\n?/g, '\n')}"`;
}

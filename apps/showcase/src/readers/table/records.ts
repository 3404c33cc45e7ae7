import { CsvError, parse } from 'csv-parse';
import { parse as parseSync } from 'csv-parse/sync';
import { pipeline, Readable } from 'node:stream';
import { UserError } from '../../errors.js';
import { LINE_LIMIT } from '../limits.js';
import type { Text } from '../text/text.js';

const LENIENT_CSV = { record_delimiter: '\n', ltrim: true, relax_column_count: true, relax_quotes: true };

export interface Dialect {
  readonly delimiter: string;
  readonly literalQuotes: boolean;
}

/** Takes a row's trimmed cells, and its number as a spreadsheet shows it. */
type RecordVisitor = (cells: string[], row: number) => 'stop' | undefined;

/** The preview may end inside a quoted cell; the rows before that are enough. */
export function firstRecords(preview: string, delimiter: string, count: number): string[][] {
  const records = parseSync(preview, { ...LENIENT_CSV, delimiter, to: count, skip_records_with_error: true });
  return records.map((cells) => cells.map(cleanCell));
}

/** Hands each row to `visit` until it says 'stop'. Returns whether the last row read had a line end. */
export async function forEachRecord(text: Text, dialect: Dialect, visit: RecordVisitor): Promise<boolean> {
  // Without quotes there is nothing to parse, and splitting is several times faster.
  const isPlain = dialect.literalQuotes || !(await text.chunks.some((chunk) => chunk.includes('"')));
  return isPlain
    ? splitRecords(text, dialect.delimiter, visit)
    : parseRecords(text, dialect.delimiter, visit);
}

async function splitRecords(
  { name, chunks }: Text,
  delimiter: string,
  visit: RecordVisitor,
): Promise<boolean> {
  let row = 0;
  let unfinished = '';
  for await (const chunk of chunks) {
    const lines = (unfinished + chunk).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      row++;
      if (line.length > LINE_LIMIT.most) throw tooLong(name, row);
      if (visit(cellsOf(line, delimiter), row) === 'stop') return true;
    }
    if (unfinished.length > LINE_LIMIT.most) throw tooLong(name, row + 1);
  }
  return unfinished === '' || visit(cellsOf(unfinished, delimiter), row + 1) === 'stop';
}

/** Twice as fast as `split` and `map`. */
function cellsOf(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(cleanCell(line.slice(start, end)));
    start = end + 1;
  }
  cells.push(cleanCell(line.slice(start)));
  return cells;
}

async function parseRecords(
  { name, chunks }: Text,
  delimiter: string,
  visit: RecordVisitor,
): Promise<boolean> {
  const parser = parse({ ...LENIENT_CSV, delimiter, max_record_size: LINE_LIMIT.most });

  // csv-parse counts only the cells' content toward its limit, so it lets endless delimiters through.
  let lineLength = 0;
  const measured = chunks.map((chunk) => {
    const lineEnd = chunk.lastIndexOf('\n');
    if (lineLength + (lineEnd < 0 ? chunk.length : chunk.indexOf('\n')) > LINE_LIMIT.most) {
      throw tooLong(name, parser.info.records + 1);
    }
    lineLength = lineEnd < 0 ? lineLength + chunk.length : chunk.length - lineEnd - 1;
    return chunk;
  });

  try {
    let row = 0;
    // A failure at any stage destroys the parser, so it surfaces in this loop and not in the callback.
    for await (const cells of pipeline(Readable.from(measured), parser, () => undefined)) {
      if (visit((cells as string[]).map(cleanCell), ++row) === 'stop') return true;
    }
    return lineLength === 0;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + 1;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw tooLong(name, row);
    const problem =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quote is never closed. Is the file cut short?'
        : error.message;
    throw new UserError(`${name}, row ${row}: ${problem}`);
  }
}

function tooLong(file: string, row: number): UserError {
  return new UserError(
    `${file}, row ${row}: the row is over the limit of ${LINE_LIMIT.label}. Is a quote left open?`,
  );
}

/** Trims a cell, and unwraps the `="007"` with which exports protect leading zeros. */
function cleanCell(cell: string): string {
  const trimmed = cell.trim();
  return trimmed.startsWith('="') && trimmed.endsWith('"') ? trimmed.slice(2, -1) : trimmed;
}

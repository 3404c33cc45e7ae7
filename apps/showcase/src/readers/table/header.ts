import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted, someOf } from '../../scenarios/wording.js';
import { LINE_LIMIT } from '../limits.js';
import { looksLikeJson } from '../text/json.js';
import type { Text } from '../text/text.js';
import { looksLikeXml } from '../text/xml.js';
import { chosenColumns, columnFinder, type ColumnFinder, type Columns } from './columns.js';
import type { TableFormat } from './format.js';
import { headerKey, LONGEST_HEADER } from './header-keys.js';
import { recognise, type KnownExport } from './known-export.js';
import { firstRecords } from './records.js';

// Tab is first so that it wins a tie: in a sheet of one column, commas and semicolons are text.
const DELIMITERS = ['\t', ',', ';', '|'];
/** How many rows are searched: the second number only if the first finds no complete header. */
const SEARCH_DEPTHS = [100, 2000];

export interface Header<Field extends string, Known = KnownExport<Field>> extends Columns<Field> {
  readonly delimiter: string;
  /** The header's row, from 1. */
  readonly row: number;
  readonly cells: readonly string[];
  readonly keys: readonly string[];
  readonly known: Known | undefined;
  /** The first group of required fields of which it has none. */
  readonly missing: readonly Field[] | undefined;
  /** The key of the nearest row above that holds anything. */
  readonly title: string;
}

/** The header row, which has every required field and every column that the user chose. */
export function findHeader<Field extends string, Known extends KnownExport<Field>>(
  text: Text,
  format: TableFormat<Field, Known>,
  chosen: ReadonlyMap<Field, string>,
): Header<Field, Known> {
  const { name, preview } = text;
  if (preview.length > LINE_LIMIT.most && !preview.includes('\n')) {
    throw new UserError(`${name}, line 1: the line is over the limit of ${LINE_LIMIT.label}.`);
  }
  const markup = markupLanguageOf(text);
  if (markup) throw new UserError(`${name} is ${markup}. Export the data as CSV.`);
  const header = likeliestHeader(text, format, chosen);
  if (!header) throw new UserError(`${name} does not look like ${format.what}: it has no header row.`);

  const headers = header.cells.filter(Boolean);
  // A first column without a header goes by its number.
  const choices = header.cells[0] === '' ? ['1', ...headers] : headers;
  const refusal = (problem: string, field: string): Refusal =>
    new Refusal({
      problem: `${name} ${problem}.\nRow ${header.row} has ${someOf(headers.map(quoted), 8)}.`,
      question: { field: `column.${field}`, choices },
    });
  for (const [field, wanted] of chosen) {
    if (!header.indexes.has(field)) throw refusal(`has no column ${quoted(wanted)}`, field);
  }
  const { missing } = header;
  if (missing) {
    const fields = missing.length > 3 ? `${missing.slice(0, 3).join(', ')} or similar` : missing.join(' or ');
    throw refusal(`does not look like ${format.what}: it has no ${fields} column`, missing[0] ?? '');
  }
  return header;
}

/** Such a text may well hold a header's words, and is still no sheet. */
export function markupLanguageOf({ preview }: Text): 'JSON' | 'XML' | undefined {
  if (looksLikeJson(preview)) return 'JSON';
  return looksLikeXml(preview) ? 'XML' : undefined;
}

/** Whether some row has every required field. */
export function hasHeader<Field extends string>(
  text: Text,
  format: TableFormat<Field>,
  column: ReadonlyMap<string, string> | undefined,
): boolean {
  const header = likeliestHeader(text, format, chosenColumns(format, column));
  return header !== undefined && !header.missing;
}

/** Finds the delimiter and the header together: the row and split that name the most fields. */
export function likeliestHeader<Field extends string, Known extends KnownExport<Field>>(
  text: Text,
  format: TableFormat<Field, Known>,
  chosen: ReadonlyMap<Field, string> = new Map(),
): Header<Field, Known> | undefined {
  const finders = new Map<Known | undefined, ColumnFinder<Field>>();
  const asHeader = (cells: string[], row: number, delimiter: string, title: string): Header<Field, Known> => {
    const keys = cells.map((cell) => headerKey(cell.slice(0, LONGEST_HEADER)));
    const known = recognise(format.exports ?? [], keys, delimiter, cells);
    const findColumns = finders.get(known) ?? columnFinder(format, known, chosen);
    finders.set(known, findColumns);
    const columns = findColumns(cells);
    const missing = format.required.find((group) => !group.some((field) => columns.indexes.has(field)));
    return { ...columns, delimiter, row, cells, keys, known, missing, title };
  };

  let best: Header<Field, Known> | undefined;
  for (const depth of SEARCH_DEPTHS) {
    for (const delimiter of DELIMITERS) {
      let title = '';
      for (const [index, cells] of firstRecords(text.preview, delimiter, depth).entries()) {
        if (cells.every((cell) => cell === '')) continue;
        if (!best || best.missing || cells.length > best.indexes.size || index + 1 === best.row) {
          const header = asHeader(cells, index + 1, delimiter, title);
          if (!best || isBetter(header, best)) best = header;
        }
        title = headerKey(cells.join('').slice(0, LONGEST_HEADER));
      }
    }
    if (best && !best.missing) break;
  }
  return best;
}

function isBetter<Field extends string>(header: Header<Field>, best: Header<Field>): boolean {
  if (!header.missing !== !best.missing) return !header.missing;
  if (header.indexes.size !== best.indexes.size) return header.indexes.size > best.indexes.size;
  return header.row === best.row && header.cells.length > best.cells.length;
}

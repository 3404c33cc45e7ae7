import { seq, type Seq } from '@patterns/iterator';
import { UserError } from '../../errors.js';
import type { Question } from '../../scenarios/reading/question.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { readingOf, type Text } from '../text/text.js';
import { TableBody, fieldsOf } from './body.js';
import { chosenColumns, columnFinder } from './columns.js';
import type { TableFormat } from './format.js';
import { findHeader, type Header } from './header.js';
import type { Cells, KnownExport } from './known-export.js';
import type { Row } from './packed-rows.js';
import { forEachRecord } from './records.js';

export type { Row };

export interface Table<Field extends string, Known = KnownExport<Field>> {
  readonly name: string;
  readonly delimiter: string;
  readonly exactNumbers: Text['exactNumbers'];
  /** The export that it was recognised as. */
  readonly known: Known | undefined;
  /** The header of each field that the sheet has, as written. */
  readonly headers: Cells<Field>;
  /** The header of every column, a field's or not. */
  readonly headerRow: readonly string[];
  /** The `headerKey` of every column. */
  readonly keys: readonly string[];
  /** The rows of data. Each pass makes them anew, so keep a row's index and not the row. */
  readonly rows: Seq<Row<Field>>;
  readonly rowCount: number;
  rowAt(index: number): Row<Field>;
  /** One cell for each row, the empty ones included; none if the sheet lacks the field. Cheaper than `rows`. */
  column(field: Field): Seq<string>;
  /** The error for a bad cell: `fault(row, 'weight', 'is negative')`. A remedy may follow, as a second sentence. */
  fault(row: Row<Field>, field: Field, problem: string, question?: Question): UserError;
}

/** Reads a sheet however it was saved: any usual delimiter, title rows, empty rows, any spelling of the headers. */
export async function readTable<Field extends string, Known extends KnownExport<Field> = KnownExport<Field>>(
  text: Text,
  format: TableFormat<Field, Known>,
  options: ReadOptions,
): Promise<Table<Field, Known>> {
  const chosen = chosenColumns(format, options.column);
  let header = findHeader(text, format, chosen);
  let body = await readBody(text, format, header);

  // Only now is it known which columns are blank throughout, and so lose to another candidate.
  const findColumns = columnFinder(format, header.known, chosen);
  const columns = findColumns(header.cells, body.blankColumns);
  if ([...header.indexes].some(([field, index]) => columns.indexes.get(field) !== index)) {
    header = { ...header, ...columns };
    body = await readBody(text, format, header);
  }

  const { name } = text;
  const { delimiter, known, keys } = header;
  const { rows } = body;
  const headers = fieldsOf(header, header.cells);
  body.report(options.warn);
  options.onRead?.({ ...readingOf(text, known?.name ?? 'a sheet'), columns: columnNames(header) });
  return {
    name,
    delimiter,
    exactNumbers: text.exactNumbers,
    known,
    headers,
    headerRow: header.cells,
    keys,
    rows: seq(rows),
    rowCount: rows.count,
    rowAt: (index) => rows.at(index),
    column: (field) => seq(() => rows.column(field)),
    fault(row, field, said, question) {
      const cell = `${headers[field] ?? field} ${quoted(row.cells[field] ?? '')}`;
      const problem = `${name}, row ${row.number}: ${cell} ${said}.`;
      return question ? new Refusal({ problem, question }) : new UserError(problem);
    },
  };
}

async function readBody<Field extends string>(
  text: Text,
  format: TableFormat<Field>,
  header: Header<Field>,
): Promise<TableBody<Field>> {
  // A spreadsheet that saved the export again has quoted it in the usual way, header and all.
  const quotesItsHeader = text.preview.split('\n', header.row).at(-1)?.includes('"') ?? false;
  const literalQuotes = !quotesItsHeader && (header.known?.literalQuotes ?? false);
  const body = new TableBody(text.name, format, header);
  const dialect = { delimiter: header.delimiter, literalQuotes };
  const keyIndex = format.key && header.indexes.get(format.key);
  body.end(
    await forEachRecord(text, dialect, (cells, number) => {
      // A key that is merged down several rows is that of each. An amount is not, or it would count many times.
      if (typeof keyIndex === 'number' && cells[keyIndex] === '' && cells.some(Boolean)) {
        cells[keyIndex] = text.mergedAbove?.(number, keyIndex) ?? '';
      }
      return body.addRecord(cells, number);
    }),
  );
  return body;
}

/** As the user would name them: one without a header goes by its number. */
function columnNames({ indexes, cells }: Header<string>): Record<string, string> {
  const inOrder = [...indexes].sort(([, a], [, b]) => a - b);
  return Object.fromEntries(inOrder.map(([field, index]) => [field, cells[index] || String(index + 1)]));
}

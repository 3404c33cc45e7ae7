import { chosenColumns } from '../../table/columns.js';
import { likeliestHeader } from '../../table/header.js';
import { firstRecords } from '../../table/records.js';
import type { Text } from '../../text/text.js';
import type { DaysOptions } from '../options.js';
import { PHONE, WEARABLE } from '../duplicates/rank.js';
import { DAYS_SHEET } from './format.js';

const ROWS_LOOKED_AT = 200;
const MOST_DEVICES = 10;
/** "Forgot my watch" names no source. */
const REMARKS = /^(notes?|notizen|comments?|kommentar|remarks?)$/i;

/** The columns that the user named, and a source column under an unusual header: one that nearly every row fills with a few devices. */
export function withSourceColumn(text: Text, { column }: DaysOptions): DaysOptions['column'] {
  const chosen = chosenColumns(DAYS_SHEET, column);
  const header = likeliestHeader(text, DAYS_SHEET, chosen);
  if (!header || header.missing || header.indexes.has('source') || chosen.has('source')) return column;

  const rows = firstRecords(text.preview, header.delimiter, header.row + ROWS_LOOKED_AT)
    .slice(header.row)
    .filter((cells) => cells[header.indexes.get('steps') ?? 0]);
  const taken = new Set(header.indexes.values());
  const found = header.cells.find((title, index) => {
    if (title === '' || REMARKS.test(title) || taken.has(index)) return false;
    const cells = rows.flatMap((row) => row[index] || []);
    const names = [...new Set(cells)];
    const isFilled = cells.length >= 0.8 * rows.length;
    return (
      isFilled &&
      names.length <= MOST_DEVICES &&
      names.some((name) => WEARABLE.test(name) || PHONE.test(name))
    );
  });
  return found === undefined ? column : new Map(column).set('source', found);
}

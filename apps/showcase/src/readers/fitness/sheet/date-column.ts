import { daysBetween } from '../../../scenarios/fitness/day.js';
import { OPTION_NAMES } from '../../../scenarios/reading/question.js';
import { quoted } from '../../../scenarios/wording.js';
import type { Row, Table } from '../../table/table.js';
import type { DateOrder, DaysOptions } from '../options.js';
import { parseDate, splitDateCell, type WrittenDate } from './date-spelling.js';
import type { Field } from './format.js';

const FIRST: Readonly<Record<DateOrder, string>> = { dmy: 'the day first', mdy: 'the month first' };

/** Gives a row's date, from its cell less the time. Throws if that is no date, or if the column leaves open which. */
export type DateReader = (row: Row<Field>, text: string) => string;

/** Learns from all the rows, whoever's they are, whether the day or the month comes first. */
export function dateReader(table: Table<Field>, options: DaysOptions): DateReader {
  // A sheet of minutes has each date 1,440 times.
  const meanings = new Map<string, WrittenDate>();
  let proof: { order: DateOrder; row: Row<Field> } | undefined;
  for (const row of table.rows) {
    const { rest } = splitDateCell(row.cells.date ?? '');
    if (meanings.has(rest)) continue;
    const meaning = parseDate(rest);
    meanings.set(rest, meaning);
    const order = provenOrder(meaning);
    if (order) proof ??= { order, row };
  }

  const isDotted = [...meanings.values()].every((meaning) => meaning.dmy === meaning.mdy || meaning.isDotted);
  const order = options.dateOrder ?? proof?.order ?? (isDotted ? 'dmy' : undefined);
  const settledBy =
    proof && !options.dateOrder
      ? `${quoted(proof.row.cells.date ?? '')} in row ${proof.row.number}`
      : OPTION_NAMES['date-order'];
  const yearMayBeFirst = !options.dateOrder && looksYearFirst([...meanings.values()], order ?? 'dmy');
  const choice = (row: Row<Field>, problem: string): Error =>
    table.fault(row, 'date', problem, { field: 'date-order', choices: Object.keys(FIRST) });

  return (row, text) => {
    const { dmy, mdy, problem = 'is a day that does not exist' } = meanings.get(text) ?? parseDate(text);
    if (yearMayBeFirst) throw choice(row, 'may begin with its year. If so, write years in four digits');
    if (!dmy && !mdy) throw table.fault(row, 'date', problem);
    if (!order && dmy !== mdy) {
      throw choice(row, `is ${dmy ?? ''} or ${mdy ?? ''}`);
    }
    const date = order === 'mdy' ? mdy : dmy;
    if (!date) throw table.fault(row, 'date', `cannot have ${FIRST[order ?? 'dmy']}, unlike ${settledBy}`);
    return date;
  };
}

function provenOrder({ dmy, mdy }: WrittenDate): DateOrder | undefined {
  if (dmy && !mdy) return 'dmy';
  return mdy && !dmy ? 'mdy' : undefined;
}

/** 26-03-01 and 26-03-02 are more likely two days of one March than two Marches. */
function looksYearFirst(meanings: readonly WrittenDate[], order: DateOrder): boolean {
  const dated = meanings.filter((meaning) => meaning[order]);
  const span = (reading: DateOrder | 'ymd'): number => {
    const dates = dated.map((meaning) => meaning[reading] ?? '').sort();
    return daysBetween(dates[0] ?? '', dates.at(-1) ?? '');
  };
  return dated.every(({ ymd }) => ymd) && span('ymd') < span(order);
}

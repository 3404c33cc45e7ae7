import { isDateFormat, serialToDate } from 'hucre';
import { causeOf } from '../../causes.js';
import { quoted } from '../../scenarios/wording.js';
import { ENTRY_LIMIT, FORMAT_LIMIT } from '../limits.js';
import { cellWriter } from './cell-text.js';
import { checkLimit, damaged } from './faults.js';
import { NumberList } from './lists.js';
import type { Parts } from './parts.js';

/** The text of a cell that holds `number`, and has the style at an index. */
export type StyledText = (number: number, style: number) => string;

/** The formats that a workbook names by id alone. Those left out change nothing that `cellWriter` keeps. */
const BUILT_IN_FORMATS: Readonly<Record<number, string>> = {
  5: '$0',
  6: '$0',
  7: '$0.00',
  8: '$0.00',
  9: '0%',
  10: '0.00%',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yy h:mm',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mmss.0',
};
/** The ids of the built-in dates and times, East Asia's included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Of all that a style says, only its number format matters. */
export async function readStyles(
  parts: Parts,
  path: string | undefined,
  is1904: boolean,
): Promise<StyledText> {
  const ownFormats = new Map<number, string>();
  const formatIds = new NumberList();
  if (path !== undefined) {
    await parts.read(path, {
      open(elements, attribute) {
        if (elements.length !== 3) return;
        const id = Number(attribute('numFmtId') ?? 0);
        if (elements[1] === 'cellXfs') formatIds.push(id);
        if (elements[1] === 'numFmts') ownFormats.set(id, attribute('formatCode') ?? '');
        checkLimit(parts.name, ownFormats.size, ENTRY_LIMIT, 'number formats');
      },
    });
  }

  const writerOf = (id: number): ((number: number) => string) => {
    const own = ownFormats.get(id);
    checkLimit(parts.name, own?.length ?? 0, FORMAT_LIMIT, 'in a number format');
    const write = cellWriter(own || (BUILT_IN_FORMATS[id] ?? 'General'), is1904);
    const isDate = own ? isDateFormat(own) : BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to);
    return isDate ? (serial) => write(serialToDate(serial, is1904)) : write;
  };

  const writers = new Map<number, (number: number) => string>();
  return (number, style) => {
    const id = formatIds.at(style);
    const write = writers.get(id) ?? writerOf(id);
    checkLimit(parts.name, writers.set(id, write).size, ENTRY_LIMIT, 'number formats');
    try {
      return write(number);
    } catch (error) {
      throw damaged(parts.name, `the number format ${quoted(ownFormats.get(id) ?? '')}: ${causeOf(error)}`);
    }
  };
}

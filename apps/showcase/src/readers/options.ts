import type { Warn } from '../scenarios/reading/notice.js';
import type { Reading } from '../scenarios/reading/reading.js';
import { counted, someOf } from '../scenarios/wording.js';

/** What every reader takes. */
export interface ReadOptions {
  readonly warn: Warn;
  /** Told how each file was understood. */
  readonly onRead?: ((reading: Reading) => void) | undefined;
  /** The header that holds a field, where its name is not a usual one. */
  readonly column?: ReadonlyMap<string, string> | undefined;
  /** Settles whether 1,234 is about one or about a thousand. */
  readonly decimal?: 'point' | 'comma' | undefined;
  /** Of a text file that is not Unicode. */
  readonly encoding?: string | undefined;
  /** Which of a workbook's sheets to read. */
  readonly sheet?: string | undefined;
}

/** One warning for all that was left out for one reason, such as rows "without a title". */
export function warnLeftOut(
  warn: Warn,
  file: string,
  items: readonly (number | string)[],
  reason: string,
  noun = 'row',
): void {
  if (items.length > 0) warn(`${file}: left out ${counted(items.length, noun)} ${reason}: ${someOf(items)}.`);
}

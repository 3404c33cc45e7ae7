import { UserError } from '../../errors.js';
import type { Source, SourceOptions } from '../../readers/source.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { inCommandWords } from '../shell/command-words.js';
import { readFileArgument } from '../shell/input.js';

/** Reads a file other than the orders. `--sheet` is theirs, so a question about this one's sheets names `sheetFlag`. */
export async function readOtherSheet<T>(
  file: string,
  sheetFlag: string,
  read: (source: Source) => Promise<T>,
  options?: Pick<SourceOptions, 'limitFor'>,
): Promise<T> {
  try {
    return await readFileArgument(file, read, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new UserError(inCommandWords(error.notice, sheetFlag), { cause: error });
  }
}

import { UsageError } from '../../errors.js';
import { partsInFolder } from '../../readers/fitness/collection.js';
import type { DaysOptions, DaysRead } from '../../readers/fitness/options.js';
import { daysOf, readInputParts, type InputParts } from '../../readers/fitness/read-days.js';
import { limitFor } from '../../readers/fitness/read-part.js';
import { isFolder } from '../../readers/folder.js';
import { readFileArgument } from '../shell/input.js';

/** Reads the command's files and folders as one history. */
export async function readImport(paths: readonly string[], options: DaysOptions): Promise<DaysRead> {
  if (paths.filter((path) => path === '-').length > 1) throw new UsageError('Give - only once.');
  const given: InputParts[] = [];
  for (const path of paths) {
    given.push(
      path !== '-' && isFolder(path)
        ? { name: path, parts: await partsInFolder(path, readFileArgument, options) }
        : await readFileArgument(path, (source) => readInputParts(source, options), { limitFor }),
    );
  }
  return daysOf(given, options);
}

import { UserError } from '../../errors.js';
import { quoted, someOf } from '../../scenarios/wording.js';
import type { Source } from '../source.js';
import { withChosenSource } from './chosen-source.js';
import { partsInArchive } from './collection.js';
import { reconcileFiles } from './duplicates/files.js';
import type { DaysOptions, DaysRead } from './options.js';
import type { Part } from './part.js';
import { isArchive, readPart } from './read-part.js';
import { warnOfImport } from './warnings.js';

/** A file, a zip archive or a folder that the user gave, and what was read in it. */
export interface InputParts {
  readonly name: string;
  readonly parts: readonly Part[];
}

/** Reads a step history in any format, which is told by its content. */
export async function readDays(source: Source, options: DaysOptions): Promise<DaysRead> {
  return daysOf([await readInputParts(source, options)], options);
}

export async function readInputParts(source: Source, options: DaysOptions): Promise<InputParts> {
  const parts = isArchive(source.head)
    ? await partsInArchive(source, options)
    : [await readPart(source, options)];
  return { name: source.name, parts };
}

/** All that was given, as one import. */
export function daysOf(inputs: readonly InputParts[], options: DaysOptions): DaysRead {
  const name = someOf(
    inputs.map((each) => each.name),
    2,
  );
  const parts = inputs.flatMap((each) => each.parts);
  if (parts.length === 0) {
    throw new UserError(
      `Found no steps in ${name}: ${inputs.length > 1 ? 'each' : 'it'} is a folder or an archive with no Apple Health ` +
        'export, none from Fitbit, Google Fit or Samsung Health, and no sheet with dates and steps. ' +
        'Give a file by itself to learn why it is not read.',
    );
  }
  for (const each of inputs) if (each.parts.length === 0) options.warn(`Found no steps in ${each.name}.`);

  const [person, ...others] = new Set(parts.flatMap((part) => part.person ?? []));
  if (person !== undefined && others.length > 0) {
    const people = someOf([person, ...others].map(quoted));
    throw new UserError(
      `${name}: the files are of several people, ${people}. Import one person's at a time.`,
    );
  }

  const history = reconcileFiles(withChosenSource(name, parts, options));
  if (history.days.length === 0) throw new UserError(`${name} has no day with a step count.`);
  warnOfImport(name, history, options);
  return { person, days: history.days };
}

import { statSync } from 'node:fs';
import { win32 } from 'node:path';
import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { filesInArchive } from '../archive.js';
import { filesInFolder } from '../folder.js';
import { XML_LIMIT, type Limit } from '../limits.js';
import { warnLeftOut } from '../options.js';
import { withSource, type Source, type Streamed } from '../source.js';
import { hasHeader } from '../table/header.js';
import { looksLikeWorkbook, textOrSheet } from '../table/sheet-text.js';
import { holdsSteps, isAppleHealth, mayHoldSteps, SHEET_NAME } from './holds-steps.js';
import type { DaysOptions } from './options.js';
import type { Part } from './part.js';
import { isArchive, limitFor, readStreamedPart } from './read-part.js';
import { DAYS_SHEET } from './sheet/format.js';
import { ANY_SHEET, readSheet } from './sheet/read-sheet.js';

/** Opens a file for as long as it is read. */
export type OpenFile = <T>(
  path: string,
  read: (source: Source) => Promise<T>,
  options: { readonly limitFor: (head: Buffer) => Limit },
) => Promise<T>;

/** A file is measured only once it is known to hold steps. */
const NO_LIMIT: Limit = { most: Infinity, label: '' };

/** Reads the files with steps in a folder and below it, zip archives included. */
export async function partsInFolder(folder: string, open: OpenFile, options: DaysOptions): Promise<Part[]> {
  const files = new StepFiles(folder, options);
  const paths = filesInFolder(folder, options.warn)
    .filter((path) => mayHoldSteps(path) || /\.zip$/i.test(path))
    .filter((path) => statSync(path).size > 0);
  for (const path of paths) await open(path, (source) => files.addFile(source), { limitFor: () => NO_LIMIT });
  return files.end();
}

export async function partsInArchive(source: Source, options: DaysOptions): Promise<Part[]> {
  const files = new StepFiles(source.name, options);
  await files.addArchive(source);
  return files.end();
}

/** Reads those of many files that hold steps, and passes over the rest. */
class StepFiles {
  readonly #name: string;
  readonly #options: DaysOptions;
  readonly #parts: Part[] = [];
  readonly #otherSheets: string[] = [];

  constructor(name: string, options: DaysOptions) {
    this.#name = name;
    this.#options = options;
  }

  async addFile(source: Source): Promise<void> {
    if (isArchive(source.head)) return this.addArchive(source);
    await this.#add(source, () => checkSize(source.name, source.size, limitFor(source.head)));
  }

  async addArchive(archive: Source): Promise<void> {
    let unzipped = 0;
    let appleExports = 0;
    for await (const entry of filesInArchive(archive, mayHoldSteps)) {
      // They may be two people's, and nothing in them says.
      if (isAppleHealth(entry) && ++appleExports > 1) {
        throw new UserError(`${archive.name} holds several Apple Health exports. Unpack it, and choose one.`);
      }
      const file = { ...entry, name: `${archive.name}/${entry.path}` };
      await this.#add(file, () => {
        unzipped += file.size;
        checkSize(file.name, file.size, limitFor(file.head), ' once unzipped');
        checkSize(archive.name, unzipped, XML_LIMIT, ' once unzipped');
      });
    }
  }

  end(): Part[] {
    // Beside an app's own files, the other sheets are its heart rates and sleep, and go without saying.
    if (this.#parts.length > 0 && this.#parts.every(({ format }) => format === ANY_SHEET)) {
      warnLeftOut(this.#options.warn, this.#name, this.#otherSheets, 'without dates and steps', 'file');
    }
    return this.#parts;
  }

  async #add(file: Streamed, checkLimits: () => void): Promise<void> {
    if (looksLikeWorkbook(file.head)) {
      checkLimits();
      await withSource({ name: file.name, stream: file.bytes() }, (source) => this.#addWorkbook(source));
    } else if (await holdsSteps(file, this.#options)) {
      checkLimits();
      this.#parts.push(await readStreamedPart(file, this.#options));
    } else if (SHEET_NAME.test(file.name)) {
      this.#otherSheets.push(win32.basename(file.name));
    }
  }

  /** Only opening it shows whether it holds steps, so one that will not open does not stop the import. */
  async #addWorkbook(source: Source): Promise<void> {
    const options = this.#options;
    const text = await textOrSheet(source, DAYS_SHEET, options).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      options.warn(`Left out a workbook. ${error instanceof Refusal ? error.notice.problem : error.message}`);
    });
    if (!text) return;
    if (hasHeader(text, DAYS_SHEET, options.column)) this.#parts.push(await readSheet(text, options));
    else this.#otherSheets.push(win32.basename(source.name));
  }
}

function checkSize(name: string, size: number, limit: Limit, when = ''): void {
  if (size > limit.most) throw new UserError(`${name} is over the limit of ${limit.label}${when}.`);
}

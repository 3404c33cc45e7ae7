import { UserError } from '../../errors.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { quoted } from '../../scenarios/wording.js';
import { TEXT_LIMIT } from '../limits.js';
import { PREVIEW_CHARACTERS, type Text } from '../text/text.js';
import { GridBuilder } from './grid.js';
import { sheetVisitor, type Cell } from './sheet-xml.js';
import type { Sheet, Workbook } from './workbook.js';
import { worksheetText } from './worksheet-text.js';

/** Formatted blanks never fill a preview, so its XML has an end of its own. */
const PREVIEW_XML_CHARACTERS = 16 * 1024 * 1024;
/** Opening even an empty sheet takes about as long as reading this many characters. */
const LEAST_COST = 64 * 1024;

/** Which sheets a reader can use. */
export interface WantedSheet {
  /** Completes "… no sheet looks like": "a playlist". */
  readonly what: string;
  /** Is given only as much of a sheet as its `preview` holds. */
  readonly fits: (text: Text) => boolean;
}

interface Preview {
  readonly text: Text;
  readonly isEmpty: boolean;
  /** In characters: those of the XML that was read, or of the text if that is longer. */
  readonly cost: number;
}

/** The sheet called `name`, or else the only one that fits. Hidden sheets are read only by name. */
export async function chooseSheet(
  workbook: Workbook,
  wanted: WantedSheet,
  name: string | undefined,
): Promise<Sheet> {
  const named = workbook.sheets.find(
    (sheet) => sheet.name.trim().toLowerCase() === name?.trim().toLowerCase(),
  );
  if (named) return named;

  const ask = (problem: string, choices: readonly Sheet[]): never => {
    const question = { field: 'sheet', choices: choices.map((sheet) => sheet.name) } as const;
    throw new Refusal({ problem: `${workbook.name} has ${problem}.`, question });
  };
  const filled: Sheet[] = [];
  const fitting: Sheet[] = [];
  let searched = 0;
  for (const sheet of workbook.sheets) {
    if (searched > TEXT_LIMIT.most) ask('too many sheets to search', workbook.sheets);
    const { text, isEmpty, cost } = await previewOf(workbook, sheet);
    searched += cost;
    if (isEmpty) continue;
    filled.push(sheet);
    if (!sheet.isHidden && wanted.fits(text)) fitting.push(sheet);
  }

  if (filled.length === 0) throw new UserError(`${workbook.name} is empty.`);
  if (name !== undefined) ask(`no sheet ${quoted(name)}`, filled);
  if (fitting.length > 1) ask(`${fitting.length} sheets that look like ${wanted.what}`, fitting);
  // The reader can say better what is wrong with a lone sheet.
  const [chosen] = filled.length === 1 ? filled : fitting;
  return chosen ?? ask(`no sheet that looks like ${wanted.what}`, filled);
}

async function previewOf(workbook: Workbook, sheet: Sheet): Promise<Preview> {
  const builder = new GridBuilder(workbook);
  const read = { characters: 0, isEnough: false };
  const cell = (next: Cell): void => {
    read.isEnough ||= next.text !== '' && builder.lengthWith(next) > PREVIEW_CHARACTERS;
    if (!read.isEnough) builder.cell(next);
  };
  await workbook.parts.readStart(sheet.path, {
    ...sheetVisitor(workbook, { cell, merge: (first, last) => builder.merge(first, last) }),
    isDone(characters) {
      read.characters = characters;
      return (read.isEnough ||= characters > PREVIEW_XML_CHARACTERS);
    },
  });

  const grid = builder.build();
  const text = worksheetText(workbook.name, sheet.name, grid);
  const isEmpty = grid.height === 0 && !read.isEnough;
  return { text, isEmpty, cost: Math.max(LEAST_COST, read.characters, text.preview.length) };
}

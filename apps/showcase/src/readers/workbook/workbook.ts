import { UserError } from '../../errors.js';
import { quoted } from '../../scenarios/wording.js';
import { ENTRY_LIMIT } from '../limits.js';
import type { Source } from '../source.js';
import { checkLimit, damaged } from './faults.js';
import type { StringList } from './lists.js';
import { Parts, type Relationship } from './parts.js';
import { readSharedStrings } from './strings.js';
import { readStyles, type StyledText } from './styles.js';

const MAIN_PART = /^xl\/workbook\d*\.xml$/;

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

interface Contents {
  /** Those that hold cells, and not a chart or a macro. */
  readonly sheets: readonly Sheet[];
  readonly is1904: boolean;
  /** Whether it asks a spreadsheet to work out every formula on opening it. */
  readonly recalculatesOnLoad: boolean;
}

/** What a workbook's sheets have in common. None of them has been read. */
export interface Workbook extends Contents {
  readonly name: string;
  readonly parts: Parts;
  readonly sharedStrings: StringList;
  readonly styledText: StyledText;
}

/**
 * No library: hucre's streaming reader holds the shared strings as a tree of objects, and gives neither number
 * formats nor merges.
 */
export async function openWorkbook(source: Source): Promise<Workbook> {
  const { name } = source;
  const parts = await Parts.open(source);
  const pathOf = (type: string, among: ReadonlyMap<string, Relationship>): string | undefined =>
    [...among.values()].find((related) => related.type === type && parts.has(related.path))?.path;

  const usualPath = parts.paths.find((path) => MAIN_PART.test(path));
  if (usualPath === undefined) {
    throw new UserError(
      `${name} is a zip archive, but no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.`,
    );
  }
  const path = pathOf('officeDocument', await parts.relationshipsOf('')) ?? usualPath;
  const related = await parts.relationshipsOf(path);
  const contents = await readContents(parts, path, related);
  if (related.size === 0) throw damaged(name, 'it has no sheets');
  return {
    ...contents,
    name,
    parts,
    sharedStrings: await readSharedStrings(parts, pathOf('sharedStrings', related)),
    styledText: await readStyles(parts, pathOf('styles', related), contents.is1904),
  };
}

async function readContents(
  parts: Parts,
  path: string,
  related: ReadonlyMap<string, Relationship>,
): Promise<Contents> {
  const sheets: Sheet[] = [];
  let is1904 = false;
  let recalculatesOnLoad = false;
  await parts.read(path, {
    open([, section, element], attribute) {
      if (section === 'workbookPr') is1904 ||= isTrue(attribute('date1904'));
      if (section === 'calcPr') recalculatesOnLoad ||= isTrue(attribute('fullCalcOnLoad'));
      if (section !== 'sheets' || element !== 'sheet') return;

      const name = attribute('name');
      const id = attribute(':id');
      // A sheet without an id stands for a module of macros.
      if (!name || !id) return;
      const part = related.get(id);
      if (!part) throw damaged(parts.name, `the sheet ${quoted(name)} is missing`);
      if (part.type !== 'worksheet') return;
      sheets.push({ name, path: part.path, isHidden: /hidden/i.test(attribute('state') ?? '') });
      checkLimit(parts.name, sheets.length, ENTRY_LIMIT, 'sheets');
    },
  });
  return { sheets, is1904, recalculatesOnLoad };
}

export function isTrue(text = ''): boolean {
  return /^(1|true)$/i.test(text);
}

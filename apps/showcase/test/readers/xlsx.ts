import { zip, type ZipEntry } from '../fitness/helpers.js';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export interface RawSheet {
  name: string;
  /** What stands inside `sheetData`, and what follows it. */
  rows?: string;
  after?: string;
  type?: string;
  /** The name of an earlier sheet whose part it shares. */
  sameAs?: string;
  entry?: Partial<ZipEntry>;
}

/** A workbook written by hand, for what no library would write. Each of `more` is the inside of its part. */
export function xlsx(sheets: RawSheet[], more: { book?: string; strings?: string; styles?: string } = {}) {
  const each = (write: (sheet: RawSheet) => string) => sheets.map(write).join('');
  const related = (id: string, type: string, target = id) =>
    `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}.xml"/>`;
  const listed = each(({ name }) => `<sheet name="${name}" rel:id="${name}"/>`);
  const relationships =
    each(({ name, type = 'worksheet', sameAs }) => related(name, type, sameAs)) +
    related('strings', 'sharedStrings', '/xl/Strings') +
    related('styles', 'styles');
  return zip(
    { name: 'xl/workbook.xml', content: `<workbook><sheets>${listed}</sheets>${more.book ?? ''}</workbook>` },
    { name: 'xl/_rels/workbook.xml.rels', content: `<Relationships>${relationships}</Relationships>` },
    { name: 'xl/strings.xml', content: `<sst>${more.strings ?? ''}</sst>` },
    { name: 'xl/styles.xml', content: `<styleSheet>${more.styles ?? ''}</styleSheet>` },
    ...sheets
      .filter(({ sameAs }) => !sameAs)
      .map(({ name, rows = '', after = '', entry }) => ({
        name: `xl/${name}.xml`,
        content: `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
        ...entry,
      })),
  );
}

export const row = (...cells: string[]) => `<row>${cells.join('')}</row>`;

export const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

export const number = (value: number, attributes = '') =>
  `<c${attributes && ` ${attributes}`}><v>${value}</v></c>`;

const MB = 1024 * 1024;

export interface Limit {
  readonly most: number;
  /** How a message names it. */
  readonly label: string;
}

export const LINE_LIMIT: Limit = { most: MB, label: '1 MB' };
export const TEXT_LIMIT: Limit = { most: 200 * MB, label: '200 MB' };
export const XML_LIMIT: Limit = { most: 8192 * MB, label: '8 GB' };
/** JSON is parsed whole, into many times its size. */
export const JSON_LIMIT: Limit = { most: 50 * MB, label: '50 MB' };
export const NESTING_LIMIT: Limit = { most: 100, label: '100 levels' };
/** A workbook's sheet is held in memory, in a grid that has room for the empty cells too. */
export const CELL_LIMIT: Limit = { most: 5_000_000, label: '5 million' };
export const SPAN_LIMIT: Limit = { most: 20_000_000, label: '20 million' };
/** Of a workbook's parts, its sheets and its number formats, each of which is an object in memory. */
export const ENTRY_LIMIT: Limit = { most: 100_000, label: '100,000' };
/** A number format is applied to each of millions of cells. Excel allows 255 characters. */
export const FORMAT_LIMIT: Limit = { most: 1000, label: '1,000 characters' };
/** Rows are held in memory, and 200 MB of very short ones would exhaust it. */
export const ROW_LIMIT: Limit = { most: 5_000_000, label: '5 million' };

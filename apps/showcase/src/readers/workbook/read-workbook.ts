import { UserError } from '../../errors.js';
import { counted, quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import type { Source } from '../source.js';
import type { Text } from '../text/text.js';
import { chooseSheet, type WantedSheet } from './choose-sheet.js';
import { GridBuilder } from './grid.js';
import { sheetVisitor } from './sheet-xml.js';
import { openWorkbook } from './workbook.js';
import { worksheetText } from './worksheet-text.js';

export type { WantedSheet };

/** The sheet that the user named, or else the only one that fits. No other is read beyond its beginning. */
export async function readWorkbook(source: Source, wanted: WantedSheet, options: ReadOptions): Promise<Text> {
  const workbook = await openWorkbook(source);
  const sheet = await chooseSheet(workbook, wanted, options.sheet);
  const builder = new GridBuilder(workbook);
  await workbook.parts.read(sheet.path, sheetVisitor(workbook, builder));

  const grid = builder.build();
  if (grid.height === 0 && grid.uncalculated === 0) {
    throw new UserError(`${source.name}: the sheet ${quoted(sheet.name)} is empty.`);
  }
  if (grid.uncalculated > 0) {
    options.warn(
      `${source.name}: took ${counted(grid.uncalculated, 'formula')} without a saved result for blank. ` +
        'Open the workbook in a spreadsheet and save it.',
    );
  }
  return worksheetText(source.name, sheet.name, grid);
}

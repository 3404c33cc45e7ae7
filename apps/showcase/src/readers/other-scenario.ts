import type { Scenario } from '../scenarios/reading/notice.js';
import type { Question } from '../scenarios/reading/question.js';
import { Refusal } from '../scenarios/reading/refusal.js';
import { quoted, someOf } from '../scenarios/wording.js';
import { DAYS_SHEET } from './fitness/sheet/format.js';
import type { ReadOptions } from './options.js';
import { ORDERS_SHEET } from './orders/format.js';
import { PLAYLIST_SHEET } from './playlist/format.js';
import type { TableFormat } from './table/format.js';
import { likeliestHeader, markupLanguageOf, type Header } from './table/header.js';
import type { Text } from './text/text.js';

const SHEETS: readonly TableFormat<string>[] = [ORDERS_SHEET, DAYS_SHEET, PLAYLIST_SHEET];

const OTHER_FORMATS: readonly { start: RegExp; what: string; scenario: Scenario }[] = [
  {
    start: /^\s*(#EXTM3U|#EXTINF|\[playlist\]|(<\?xml[^>]*>\s*)?<playlist\b)/i,
    what: 'a playlist',
    scenario: 'playlist',
  },
  {
    start: /^\s*(<\?xml[^>]*>\s*)?<(!DOCTYPE )?HealthData\b/,
    what: 'an Apple Health export',
    scenario: 'fitness',
  },
];

/** Refuses a text that fits `format` poorly or not at all, and another scenario well. */
export function refuseOtherScenario(text: Text, format: TableFormat<string>, { column }: ReadOptions): void {
  if (column?.size) return;
  const own = markupLanguageOf(text) ? undefined : likeliestHeader(text, format);
  if (own && fitsWell(own, format)) return;

  const foreign = OTHER_FORMATS.find(({ start }) => start.test(text.preview));
  if (foreign && foreign.scenario !== format.scenario) {
    throw new Refusal({ problem: `${text.name} is ${foreign.what}.`, belongsTo: foreign.scenario });
  }
  if (!own) return;

  for (const sheet of SHEETS.filter((other) => other !== format)) {
    const other = likeliestHeader(text, sheet);
    if (!other || other.missing || !fitsBetter(other, own, format)) continue;
    const headers = [...other.indexes.values()]
      .sort((a, b) => a - b)
      .map((at) => quoted(other.cells[at] ?? ''));
    throw new Refusal({
      problem: `${text.name} looks like ${other.known?.name ?? sheet.what}: it has ${someOf(headers, 4)}.`,
      belongsTo: sheet.scenario,
      question: overrule(own, format),
    });
  }
}

function fitsWell({ missing, known, indexes }: Header<string>, { required }: TableFormat<string>): boolean {
  return !missing && (known !== undefined || indexes.size > required.length + 1);
}

/** Almost any sheet has a "Name" or a "Location", so one field is no evidence, for the other or against it. */
function fitsBetter(other: Header<string>, own: Header<string>, format: TableFormat<string>): boolean {
  const lead = other.indexes.size - own.indexes.size;
  if (other.known || own.missing) return lead > 0 && other.indexes.size > 1;
  return lead > 1 && own.indexes.size <= format.required.length;
}

/** Naming any column overrules the refusal. */
function overrule({ missing, indexes, cells }: Header<string>, { what }: TableFormat<string>): Question {
  const condition = `If it is ${what}`;
  if (missing) return { field: `column.${missing[0] ?? ''}`, condition };
  const [field, index] = [...indexes][0] ?? ['', 0];
  return { field: `column.${field}`, choices: cells.slice(index, index + 1), condition };
}

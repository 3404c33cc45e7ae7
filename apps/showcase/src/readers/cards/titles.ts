import type { GridRow } from './grid.js';
import { looksLikePrice } from './prices.js';
import type { Table } from './table.js';
import type { Weights } from './weight-columns.js';
import { isWeightLabel, unitsIn } from './weight-labels.js';
import { isZonesLabel } from './zone-names.js';

const LONGEST_TITLE = 100;
/** A footnote, a sentence, a date or a promise of speed. */
const REMARK =
  /^[*†‡]|^\d[.)] |[\p{L}\d]{2}\.$|^20\d\d$|^(?:notes?|effective|valid|page|delivery in|transit|(?:all )?(?:prices|rates) (?:are|in|excl\w*|incl\w*))\b/iu;
/** As in "Fuel surcharge: 18.5%". */
const FIGURE = /: ?\d|%|\d[.,]\d\d\b(?! ?(?:kg|lb))/i;
/** The end of "Over 70 lb: 0.50 USD", before its "per lb". */
const CHARGE = /(?:\d[.,]\d\d|[:$€£] ?\d[\d.,]*) ?(?:[$€£¢]|[a-z]{3}|cents|euros?)? ?(?:extra |for )?$/i;
const ABOUT_EXTRAS = /\b(?:add|required|volumetric|dim(?:ensional)?)\b/i;
/** "Prices include the fuel surcharge" heads no table of surcharges. */
const MENTION = /\b(?:incl|excl|with|plus|before|no\b|appl|subject)/i;
const CONTINUED = /[ ,–-]*\(?(?:continued|cont['’]?d|cont\.)\)?$/i;
// DHL, UPS and FedEx print such tables among their prices for parcels.
const FOR_DOCUMENTS = /^(?!.*(?:non[- ]?doc|parcel|package)).*\b(?:documents?|envelopes?)\b/i;
const FOR_SURCHARGES =
  /surcharge|zuschl[aä]g|handling|accessorial|discounts?\b|pick (?:and|&) pack|(?<!shipping |delivery |freight )\bfees?\b/i;

export const FOR_EACH_UNIT: RegExp =
  /\b(?:multiplier|adder|additional price)|(?:\b(?:per|each) |(?<!zones? ?)\/ ?)(?:additional )?(?:[\d.,]+ ?)?(?:kg|kilo|lb|pound|cwt)/i;

export type Purpose = 'parcels' | 'documents' | 'surcharges' | 'each unit';

/** The short texts that stand alone above a table's columns, or in the header's corner. Nearest last. */
export function titlesOf(
  heading: readonly GridRow[],
  header: GridRow,
  { first, label }: Weights,
  [start, end]: readonly [number, number],
): string[] {
  const isTitle = (text: string): boolean =>
    text !== '' && text !== label && !isZonesLabel(text) && !(isWeightLabel(text) && isBare(text));
  return heading
    .map((row) =>
      row === header ? row.cells.slice(Math.max(start, first), first + 1) : row.cells.slice(start, end),
    )
    .map((cells) => [...new Set(cells)].filter(isTitle))
    .map((texts) =>
      texts.length > 1 ? texts.filter((text) => !isRemark(text) && !text.endsWith(':')) : texts,
    )
    .flatMap((texts) => (texts.length === 1 ? texts : []))
    .filter((text) => text.length <= LONGEST_TITLE && !isAside(text) && !looksLikePrice(text))
    .map((text) => text.replace(CONTINUED, ''))
    .filter(Boolean);
}

/**
 * An aside is about something other than the table. With "per lb", only a charge of its own makes one:
 * "20% off rates per lb" has a figure too, but says what the table's prices are for.
 */
function isAside(text: string): boolean {
  const [opening = '', ...rest] = text.split(FOR_EACH_UNIT);
  return ABOUT_EXTRAS.test(opening) || (rest.length > 0 ? CHARGE : FIGURE).test(opening);
}

/** A remark may say what prices are for, but names no service. */
export function isRemark(title: string): boolean {
  return REMARK.test(title);
}

export function purposeOf({ titles, header, columns }: Table, all: readonly Table[]): Purpose {
  const isFor = (purpose: RegExp, said: readonly string[]): boolean =>
    said.some((title) => purpose.test(title)) || columns.every((at) => purpose.test(header.cells[at] ?? ''));
  if (isFor(FOR_EACH_UNIT, titles)) return 'each unit';
  // Whoever gives only one table means it.
  if (all.length === 1) return 'parcels';
  const subjects = titles.filter((title) => !MENTION.test(title));
  if (isFor(FOR_SURCHARGES, subjects)) return 'surcharges';
  return isFor(FOR_DOCUMENTS, subjects) ? 'documents' : 'parcels';
}

/** The tables of prices for parcels. One that follows that for documents is under its titles too. */
export function forParcels(tables: readonly Table[]): Table[] {
  return tables.flatMap((table, index) => {
    if (purposeOf(table, tables) !== 'parcels') return [];
    const before = tables[index - 1];
    if (!before || purposeOf(before, tables) !== 'documents') return table;
    return {
      ...table,
      titles: [...before.titles.filter((title) => !FOR_DOCUMENTS.test(title)), ...table.titles],
    };
  });
}

/** "Weight (kg)", and not "Ground rates by weight". */
function isBare(label: string): boolean {
  return unitsIn(label).length > 0 || label.split(' ').length <= 3;
}

import type { WeightUnit } from '../../scenarios/shipping/weight.js';
import { unitNamed } from '../orders/weight-units.js';
import { headerWords } from '../table/header-keys.js';

const LONGEST_LABEL = 60;
const WEIGHT_WORD = /^(weights?|wt|\p{L}*gewicht|poids|peso)$/u;
const LOWER_WORD = /^(lower|from|min|minimum|over|above|start|von|ab|vanaf|desde)$/;
const UPPER_WORD = /^(upper|to|upto|max|maximum|not|end|bis|tot|hasta|jusqu['’]à|fino)$/;

const NUMBER = String.raw`[.,]?\d[\d.,]*(?: \d{3})*(?:E[+-]\d\d)?`;
const QUANTITY = String.raw`(${NUMBER}) ?(\p{L}+)?\.?`;
const AT_MOST = String.raw`(?:up to(?: and including)?|not over|max\.?|bis(?: zu)?|tot|hasta|jusqu['’]à|fino a|≤|<=) ?`;
const BAND_FROM = String.raw`(?:(?:over|from|>) ?)?${NUMBER} ?\p{L}*\.? ?(?:[-–—]|(?:up )?to|bis) ?`;
const LIMIT = new RegExp(`^(?:${AT_MOST}|${BAND_FROM})?${QUANTITY}$`, 'iu');

export interface WrittenWeight {
  /** As written, with whichever decimal mark. */
  readonly digits: string;
  readonly unit: WeightUnit | undefined;
}

/** "Weight Not Over (lbs.)", "KG", or a mere "From" or "To". */
export function isWeightLabel(label = ''): boolean {
  const words = wordsOf(label);
  const isOfWeight = (word: string): boolean =>
    unitNamed(word) !== undefined || LOWER_WORD.test(word) || UPPER_WORD.test(word);
  // A lone G heads a zone.
  if (words.length === 0 || words.join() === 'g') return false;
  return words.some((word) => WEIGHT_WORD.test(word)) || words.every(isOfWeight);
}

/** Beside a column of weights, "Weight surcharge" heads amounts, and GR is Greece. */
export function isAnotherWeightLabel(label: string): boolean {
  return isWeightLabel(label) && label !== 'GR' && !/price|rate|cost|fee|charge/i.test(label);
}

/** "Minimum" and "Maximum" may be of anything. */
export function namesWeight(label = ''): boolean {
  return wordsOf(label).some((word) => WEIGHT_WORD.test(word) || unitNamed(word));
}

/** Which end of a band a label names, if any. */
export function boundOf(label = ''): 'lower' | 'upper' | undefined {
  const words = wordsOf(label);
  if (words.some((word) => UPPER_WORD.test(word))) return 'upper';
  return words.some((word) => LOWER_WORD.test(word)) ? 'lower' : undefined;
}

/** The units that a label names: one in "Weight (oz)", two in "oz/lb". */
export function unitsIn(label = ''): WeightUnit[] {
  return [...new Set(wordsOf(label).flatMap((word) => unitNamed(word) ?? []))];
}

/** The upper bound in "2", "2 lbs.", "Up to 500g" or "1–8 oz". */
export function limitIn(cell = ''): WrittenWeight | undefined {
  const [, digits, word] = (cell.length <= LONGEST_LABEL && LIMIT.exec(cell)) || [];
  const unit = word === undefined ? undefined : unitNamed(word);
  return digits === undefined || (word !== undefined && !unit) ? undefined : { digits, unit };
}

/** A label has no figures: "Over 70 lbs" is a row of the card. */
function wordsOf(label: string): string[] {
  if (label.length > LONGEST_LABEL || /(?<!\p{L}|\))\d/u.test(label)) return [];
  return headerWords(label).map((word) => word.toLowerCase());
}

import { currenciesFor } from '../orders/currencies.js';

const LONGEST_PRICE = 40;
const PRICE =
  /^([\p{L}\p{Sc}]{1,4}\.?(?!\d)|[\p{L}\p{Sc}]{1,4})? ?([-−(]?[.,]?\d[\d.,'’ ]*?(?:[eE][+-]\d\d?)?\)?)(?:[.,][-–]+)? ?([\p{L}\p{Sc}]{1,4}\.?)?$/u;

export interface WrittenPrice {
  /** As written, with whichever decimal mark. */
  readonly digits: string;
  /** What its sign may mean, likeliest first. */
  readonly currencies: readonly string[] | undefined;
  /** As in Royal Mail's "95p". */
  readonly isInPence: boolean;
}

export function priceIn(cell: string): WrittenPrice | undefined {
  const [, before, digits, after] = (cell.length <= LONGEST_PRICE && PRICE.exec(cell)) || [];
  if (digits === undefined) return undefined;
  if (after === 'p' && !before) return { digits, currencies: ['GBP'], isInPence: true };

  const mark = after ?? before;
  const currencies = mark === undefined ? undefined : currenciesFor(mark);
  return mark === undefined || currencies ? { digits, currencies, isInPence: false } : undefined;
}

export function looksLikePrice(cell: string): boolean {
  return priceIn(cell) !== undefined;
}

/** As no zone and no count is written. */
export function hasCents(cell: string): boolean {
  return /\d[.,]\d\d/.test(cell);
}

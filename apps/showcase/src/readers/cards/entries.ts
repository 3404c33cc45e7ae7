import { seq } from '@patterns/iterator';
import Big from 'big.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { limitInKg } from '../../scenarios/shipping/cards/card.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import { quoted } from '../../scenarios/wording.js';
import type { ReadOptions } from '../options.js';
import { isBlank } from '../table/blank.js';
import { numberReader, type NumberSheet } from '../table/numbers.js';
import { layoutFault, type Grid } from './grid.js';
import type { PriceCell, PriceList } from './price-lists.js';
import { priceIn } from './prices.js';
import { limitIn } from './weight-labels.js';

const STORABLE = /^\d{1,15}(\.\d{1,15})?$/;

/** One cell of a card, with its numbers understood. */
export interface Entry extends PriceCell {
  readonly upTo: string;
  readonly limitKg: Big;
  readonly price: Decimal | null;
}

/** All the lists together tell whether the sheet writes decimal points or commas. */
export function withNumbers(
  grid: Grid,
  lists: readonly PriceList[],
  options: ReadOptions,
): PriceList<Entry>[] {
  const all = seq(lists).flatMap(({ prices }) => prices);
  const sheet: NumberSheet<'weight' | 'price'> = {
    delimiter: grid.delimiter,
    exactNumbers: grid.text.exactNumbers,
    column: (field) => all.map(({ cells }) => cells[field]),
    fault(row, field, said, question) {
      const fault = layoutFault(grid, row, `the ${field} ${quoted(row.cells[field] ?? '')} ${said}`);
      return question ? new Refusal({ ...fault.notice, question }) : fault;
    },
  };
  const number = numberReader(sheet, { weight: 'measure', price: 'amount' }, options);
  const numberIn = (cell: PriceCell, field: 'weight' | 'price', digits: string | undefined): Decimal => {
    const read = number(cell, field, digits) ?? '';
    if (!STORABLE.test(read)) throw sheet.fault(cell, field, 'has too many digits');
    return read;
  };
  const priceOf = (cell: PriceCell): Decimal | null => {
    if (isBlank(cell.cells.price)) return null;
    const written = priceIn(cell.cells.price);
    const amount = numberIn(cell, 'price', written?.digits);
    const isInHundredths = written?.isInPence || /cents|pence/i.test(cell.header);
    return isInHundredths ? Big(amount).div(100).toFixed() : amount;
  };
  const entryOf = (cell: PriceCell): Entry => {
    const amount = Big(numberIn(cell, 'weight', limitIn(cell.cells.weight)?.digits));
    if (amount.eq(0))
      throw sheet.fault(cell, 'weight', 'is no upper limit. Give the most that a parcel may weigh');
    const upTo = `${amount.toFixed()} ${cell.unit}`;
    return { ...cell, upTo, limitKg: limitInKg({ upTo }), price: priceOf(cell) };
  };
  return lists.map((list) => ({ ...list, prices: list.prices.map(entryOf) }));
}

export function outOfOrder(grid: Grid, entry: Entry, before: Entry): Refusal {
  const remedy = 'Give each weight its unit, and each service a title above its table';
  return layoutFault(grid, entry, `${entry.upTo} follows ${before.upTo}.\n${remedy}`);
}

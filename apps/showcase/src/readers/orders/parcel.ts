import type { Seq } from '@patterns/iterator';
import type { Notice } from '../../scenarios/reading/notice.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import type { Order, OrderItem } from '../../scenarios/shipping/order.js';
import { quoted } from '../../scenarios/wording.js';
import { isBlank } from '../table/blank.js';
import { AmountColumn } from './amounts.js';
import type { OrderRow, OrderTable } from './fields.js';
import type { Findings } from './findings.js';
import { isShipped, type Line } from './lines.js';
import { skuKey, type SkuWeights } from './sku-weights.js';
import { sumOfAll, timesQuantity } from './sums.js';

export interface ParcelOptions {
  /** For each item whose weight the sheet does not give. */
  readonly weights?: SkuWeights | undefined;
  /** Assumed for each item that still has none. */
  readonly itemWeightKg?: Decimal | undefined;
}

type Parcel = Pick<Order, 'weightKg' | 'weightIsEstimate' | 'items'>;

/** What an order weighs and holds. A row's own weight counts first, and else that of its pieces. */
export function parcelReader(
  table: OrderTable,
  orders: Seq<readonly OrderRow[]>,
  { weights, itemWeightKg }: ParcelOptions,
): (lines: readonly Line[], findings?: Findings) => Parcel {
  const hasQuantities = table.headers.quantity !== undefined || table.known?.unpack !== undefined;
  const rowWeights = new AmountColumn(table, 'weight', orders);
  const withoutSku: Notice = {
    problem: 'some items have no SKU to look up their weight by.',
    question: table.headers.sku ? undefined : { field: 'column.sku', condition: 'If a column holds them' },
  };
  const withoutQuantity: Notice = {
    problem: 'it has no quantities, so each row was weighed as one piece.',
    question: { field: 'column.quantity', condition: 'If a column holds them' },
  };
  const hasTotalQuantities = /total/i.test(table.headers.quantity ?? '');
  const mayBeTheOrders: Notice = {
    problem: `took ${quoted(table.headers.quantity ?? '')} for each row's, though it is the same on all the rows of an order.`,
    question: { field: 'column.quantity', condition: "If it is the whole order's" },
  };
  const mayBeOnePieces = doubtOfPieces(table.headers.weight ?? '');

  const listedWeight = ({ sku = '' }: OrderItem, findings?: Findings): Decimal | undefined => {
    if (!weights) return undefined;
    const kg = weights.get(skuKey(sku));
    if (isBlank(sku)) findings?.remark(withoutSku);
    else if (kg === undefined) findings?.skusWithoutWeight.add(sku);
    else if (!hasQuantities) findings?.remark(withoutQuantity);
    return kg;
  };

  return (lines, findings) => {
    if (hasTotalQuantities && repeatsQuantity(lines)) findings?.remark(mayBeTheOrders);
    const shares = rowWeights.shares(lines, findings);
    const items: OrderItem[] = [];
    const parts: (Decimal | undefined)[] = [];
    let weightIsEstimate: true | undefined;
    lines.forEach((line, index) => {
      const share = shares[index];
      if (share !== undefined) parts.push(share);
      for (const item of line.items) {
        if (share !== undefined || !isShipped(item)) {
          if (mayBeOnePieces && line.weight && item.quantity > 1) findings?.remark(mayBeOnePieces);
          items.push(item);
          continue;
        }
        const known = item.weightKg ?? listedWeight(item, findings);
        if (known === undefined && itemWeightKg !== undefined) weightIsEstimate = true;
        const weighed = { ...item, weightKg: known ?? itemWeightKg };
        items.push(weighed);
        parts.push(timesQuantity(weighed, 'weightKg'));
      }
    });
    return {
      weightKg: sumOfAll(parts),
      weightIsEstimate,
      items: items.every(suitsCarrier) ? items.filter(({ quantity }) => quantity > 0) : undefined,
    };
  };
}

/** Shops write 0 where they know no weight. A line may weigh nothing, unless its SKU has a weight; an order may not. */
export function withoutZeroWeights(lines: readonly Line[], weights: SkuWeights | undefined): readonly Line[] {
  const weightOf = ({ weight, items }: Line): Decimal | undefined => weight ?? items[0]?.weightKg;
  if (!lines.some((line) => weightOf(line) === '0')) return lines;
  if (lines.every((line) => (weightOf(line) ?? '0') === '0')) return lines.map(unweighed);

  const isListed = ({ sku = '' }: OrderItem): boolean => weights?.has(skuKey(sku)) ?? false;
  return lines.map((line) => (weightOf(line) === '0' && line.items.every(isListed) ? unweighed(line) : line));
}

function unweighed(line: Line): Line {
  return { ...line, weight: undefined, items: line.items.map((item) => ({ ...item, weightKg: undefined })) };
}

/** Whether an order's rows all give one quantity, large enough to be that of all of them together. */
function repeatsQuantity(lines: readonly Line[]): boolean {
  const [quantity = 0, ...others] = lines.map(({ items }) => items[0]?.quantity);
  return others.length > 0 && quantity >= lines.length && others.every((other) => other === quantity);
}

/** A column called just Weight, beside a quantity, may be one piece's. */
function doubtOfPieces(header: string): Notice | undefined {
  if (!/^(weight|gewicht|poids|peso)(?! (total|brut))/i.test(header)) return undefined;
  return {
    problem: `took ${quoted(header)} for a whole row's.`,
    question: { field: 'column.item-weight', choices: [header], condition: "If it is one piece's" },
  };
}

/** A carrier takes only named items, in whole numbers. */
function suitsCarrier({ name, sku, quantity }: OrderItem): boolean {
  return Boolean(name || sku) && Number.isSafeInteger(quantity);
}

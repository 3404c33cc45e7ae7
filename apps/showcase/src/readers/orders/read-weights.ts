import { UserError } from '../../errors.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import { quoted } from '../../scenarios/wording.js';
import { warnLeftOut } from '../options.js';
import type { Source } from '../source.js';
import { isBlank } from '../table/blank.js';
import type { TableFormat } from '../table/format.js';
import { headerKey } from '../table/header-keys.js';
import { numberReader } from '../table/numbers.js';
import { textOrSheet } from '../table/sheet-text.js';
import { readTable } from '../table/table.js';
import { SKU_HEADERS } from './headers.js';
import { skuKey, type SkuWeights } from './sku-weights.js';
import { weightKind, weightReader, type WeightOptions } from './weight-cells.js';
import {
  OUNCES_HEADERS,
  PIECE_OUNCES_HEADERS,
  PIECE_WEIGHT_HEADERS,
  UNIT_HEADERS,
  WEIGHT_HEADERS,
} from './weight-headers.js';

// No field is named as one of an order's is, so that one list of named columns can serve both files.
const FIELDS = { amount: 'product-weight', unit: 'product-unit', ounces: 'product-ounces' } as const;

export const WEIGHTS_SHEET: TableFormat<'product-sku' | (typeof FIELDS)[keyof typeof FIELDS]> = {
  what: 'a sheet of weights',
  headers: {
    'product-sku': SKU_HEADERS,
    'product-weight': [...PIECE_WEIGHT_HEADERS, ...WEIGHT_HEADERS],
    'product-ounces': [...PIECE_OUNCES_HEADERS, ...OUNCES_HEADERS],
    'product-unit': UNIT_HEADERS,
  },
  exports: [
    {
      name: 'a Shopify product export',
      signature: [/^(variantgrams|weightvaluegrams)$/],
      // Its unit column only says how the shop displays the grams.
      headers: { 'product-weight': ['Variant Grams', 'Weight value (grams)'], 'product-unit': [] },
    },
  ],
  required: [['product-sku'], ['product-weight']],
};

/** Whether a name means a field of the weights, and not one of the orders. */
export function isWeightsField(name: string): boolean {
  return Object.keys(WEIGHTS_SHEET.headers).some((field) => headerKey(field) === headerKey(name));
}

/** The weight of each SKU in Shopify's product export or any sheet. */
export async function readWeights(source: Source, options: WeightOptions): Promise<SkuWeights> {
  const table = await readTable(await textOrSheet(source, WEIGHTS_SHEET, options), WEIGHTS_SHEET, options);
  const kinds = { [FIELDS.amount]: weightKind(table, FIELDS, options), [FIELDS.ounces]: 'measure' } as const;
  const weightOf = weightReader(table, FIELDS, numberReader(table, kinds, options), options);

  const weights = new Map<string, Decimal>();
  const disputed = new Set<string>();
  const withoutSku: number[] = [];
  for (const row of table.rows) {
    const kg = weightOf(row);
    // Shops write 0 where they know no weight.
    if (kg === undefined || kg === '0') continue;
    const sku = row.cells['product-sku'] ?? '';
    const key = skuKey(sku);
    if (isBlank(sku)) withoutSku.push(row.number);
    else if ((weights.get(key) ?? kg) === kg) weights.set(key, kg);
    else disputed.add(key);
  }
  for (const key of disputed) weights.delete(key);

  warnLeftOut(options.warn, table.name, withoutSku, 'without a SKU');
  warnLeftOut(options.warn, table.name, [...disputed].map(quoted), 'with two different weights', 'SKU');
  if (weights.size === 0) throw new UserError(`${table.name} has no SKU with a weight above 0.`);
  return weights;
}

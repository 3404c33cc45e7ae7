import Big from 'big.js';
import * as z from 'zod';
import { limitInKg, SURCHARGE, zoneKey } from '../cards/card.js';
import { rangeOf } from '../cards/postcodes.js';
import { countryCode } from '../countries.js';
import { isCurrency } from '../money.js';
import { placeKey } from './zones.js';

// Objects are strict throughout: a misspelt option must not quietly leave a price at some default.

const DECIMAL = /^\d{1,15}(\.\d{1,15})?$/;
const AN_AMOUNT = 'Expected a number of 0 or more, such as "2.50"';
const WEIGHT = /^\d{1,15}(\.\d{1,15})? (g|kg|oz|lb)$/;
const A_WEIGHT = 'Expected a weight in g, kg, oz or lb, such as "2 kg"';
const A_PERCENTAGE = 'Expected a percentage, such as "18.5%"';

const decimal = z
  .union([z.string(), z.number()], AN_AMOUNT)
  .transform(String)
  .refine((text) => DECIMAL.test(text), { error: AN_AMOUNT, abort: true });

const text = z.string('Expected text in quotes').refine((given) => placeKey(given) !== '', 'Cannot be blank');

const country = z.string().transform(countryCode).pipe(z.string('Expected a country, such as "DE"'));

const currency = z.string().toUpperCase().refine(isCurrency, 'Expected a currency code, such as "EUR"');

const listOf = <Item extends z.ZodType>(item: Item): z.ZodOptional<z.ZodArray<Item>> =>
  z.array(item).min(1, 'Cannot be empty').optional();

const zone = z
  .strictObject({ name: text, countries: listOf(country), regions: listOf(text), postcodes: listOf(text) })
  .refine(
    (given) => given.countries ?? given.regions ?? given.postcodes,
    'Expected countries, regions or postcodes',
  );

/** All of a rates file but the strategies, which `fromConfig` checks against the schemas below. */
export const fileSchema = z.strictObject({
  version: z.literal(1, 'Expected 1'),
  currency: currency.optional(),
  zones: z.array(zone).optional(),
  strategies: z.unknown().optional(),
});

export const flatSchema = z.strictObject({ price: decimal });

export const weightSchema = z
  .strictObject({
    perKg: decimal.optional(),
    tiers: listOf(z.strictObject({ upToKg: decimal, price: decimal })),
  })
  .refine(({ perKg, tiers }) => perKg ?? tiers, 'Expected perKg, tiers or both')
  .refine(({ tiers = [] }) => isAscending(tiers.map(({ upToKg }) => upToKg)), {
    error: 'Each upToKg must be above 0 and above the one before',
    path: ['tiers'],
  });

export const distanceSchema = z.strictObject({
  perKm: decimal,
  km: z
    .record(text, decimal)
    .refine(
      (km) => new Set(Object.keys(km).map(placeKey)).size === Object.keys(km).length,
      'A zone is named twice',
    ),
  otherKm: decimal.optional(),
});

export const thirdPartySchema = z.strictObject({
  origin: z.strictObject({ country, region: text, postcode: text, city: text }).partial().optional(),
});

export const freeSchema = z.strictObject({ fromValue: decimal });

const cardRow = z.strictObject({
  upTo: z.string(A_WEIGHT).regex(WEIGHT, { error: A_WEIGHT, abort: true }),
  prices: z.array(decimal.nullable()),
});

const postcodes = text.refine((given) => {
  const range = rangeOf(given);
  return !range || range.first <= range.last;
}, 'A range must begin with its lower end');

const chartEntry = z
  .strictObject({ zone: text.nullable(), country: country.optional(), postcodes: listOf(postcodes) })
  .refine((given) => given.country ?? given.postcodes, 'Expected a country, postcodes or both');

export const cardSchema = z
  .strictObject({
    currency: currency.optional(),
    zones: listOf(text).refine(
      (zones = []) => new Set(zones.map(zoneKey)).size === zones.length,
      'A zone is named twice',
    ),
    rows: z
      .array(cardRow)
      .min(1, 'Cannot be empty')
      .refine(
        (rows) => isAscending(rows.map(limitInKg)),
        'Each upTo must be above 0 and above the one before',
      ),
    chart: listOf(chartEntry),
    surcharge: z.string(A_PERCENTAGE).regex(SURCHARGE, A_PERCENTAGE).optional(),
  })
  .refine(({ zones, rows }) => rows.every(({ prices }) => prices.length === (zones?.length ?? 1)), {
    error: 'Each row needs one price, or null, for each zone',
    path: ['rows'],
  });

function isAscending(limits: readonly (Big | string)[]): boolean {
  return limits.every((limit, index) => Big(limit).gt(limits[index - 1] ?? 0));
}

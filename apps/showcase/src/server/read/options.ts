import * as z from 'zod';
import type { CardOptions } from '../../readers/cards/read-card.js';
import type { DaysOptions } from '../../readers/fitness/options.js';
import type { ReadOptions } from '../../readers/options.js';
import type { OrderOptions } from '../../readers/orders/read-orders.js';
import { parseWeight } from '../../readers/orders/weight-units.js';
import type { PlaylistReadOptions } from '../../readers/playlist/choose.js';
import { isTimeZone } from '../../scenarios/fitness/day.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { isCurrency } from '../../scenarios/shipping/money.js';
import { WEIGHT_UNITS } from '../../scenarios/shipping/weight.js';
import { quoted } from '../../scenarios/wording.js';
import { valid } from '../valid.js';

export type AnyReadOptions = PlaylistReadOptions & DaysOptions & OrderOptions & CardOptions;

const COLUMN = 'column.';

const flagsSchema = z.object({
  decimal: z.enum(['point', 'comma']).optional(),
  encoding: z.string().optional(),
  sheet: z.string().optional(),
  range: z.string().optional(),
  playlist: z.string().optional(),
  'date-order': z.enum(['dmy', 'mdy']).optional(),
  person: z.string().regex(/\S/).optional(),
  source: z.string().regex(/\S/).optional(),
  'time-zone': z.string().optional(),
  'weight-unit': z.enum(WEIGHT_UNITS).optional(),
  'item-weight': z.string().optional(),
  currency: z.string().refine(isCurrency, 'Expected a currency code').optional(),
});

/** The query names options as the command line does; `column.title=Song` is `--column title=Song`. */
export function readOptionsOf(
  query: Readonly<Record<string, string>>,
  reporter: Pick<ReadOptions, 'warn' | 'onRead'>,
): AnyReadOptions {
  const flags = valid(flagsSchema, query);
  const columns = Object.entries(query).filter(([name]) => name.startsWith(COLUMN));
  return {
    ...reporter,
    column: new Map(columns.map(([name, header]) => [name.slice(COLUMN.length), header])),
    decimal: flags.decimal,
    encoding: flags.encoding,
    sheet: flags.sheet,
    range: flags.range,
    playlist: flags.playlist,
    dateOrder: flags['date-order'],
    person: flags.person,
    source: flags.source,
    timeZone: flags['time-zone'] === undefined ? undefined : timeZone(flags['time-zone']),
    weightUnit: flags['weight-unit'],
    itemWeightKg: flags['item-weight'] === undefined ? undefined : kilograms(flags['item-weight']),
    currency: flags.currency,
  };
}

function kilograms(text: string): string {
  const kg = parseWeight(text);
  if (kg !== undefined) return kg;
  throw new Refusal({
    problem: `${quoted(text)} is no weight: it must be above 0 and have a unit.`,
    question: { field: 'item-weight' },
  });
}

function timeZone(text: string): string {
  if (isTimeZone(text)) return text;
  throw new Refusal({ problem: `${quoted(text)} is no time zone.`, question: { field: 'time-zone' } });
}

import type Big from 'big.js';
import type { Decimal } from '../money.js';
import { placeKey } from '../rates/zones.js';
import { inKg, type WeightUnit } from '../weight.js';
import type { ChartEntry } from './zone-chart.js';

/** A carrier's price list, as plain JSON: a row for each weight, and a column for each zone. */
export interface Card {
  /** Without it, the prices are in the currency of the rates. */
  readonly currency?: string | undefined;
  /** The columns. Without them, a row has one price, for everywhere. */
  readonly zones?: readonly string[] | undefined;
  /** Lightest first. */
  readonly rows: readonly CardRow[];
  /** Which address is in which zone. Without it, the order's own zone is used. */
  readonly chart?: readonly ChartEntry[] | undefined;
  /** Added to each price, such as "18.5%" for fuel. */
  readonly surcharge?: string | undefined;
}

export interface CardRow {
  /** The most that a parcel may weigh, in the carrier's own unit: "8 oz". */
  readonly upTo: string;
  /** One for each zone, or null where the carrier has none. */
  readonly prices: readonly (Decimal | null)[];
}

export const SURCHARGE: RegExp = /^\d{1,3}(\.\d{1,6})?%$/;

/** A percentage as a card has it, from one that is typed: "18,5 %" gives "18.5%". */
export function surchargeIn(text: string): string | undefined {
  const plain = text.trim().replace(',', '.').replace(/^\+/, '').replace(/\s+%$/, '%');
  return SURCHARGE.test(plain) ? plain : undefined;
}

export function limitInKg({ upTo }: Pick<CardRow, 'upTo'>): Big {
  const [amount = '', unit] = upTo.split(' ');
  return inKg(amount, unit as WeightUnit);
}

/** What a card's zones are compared by: "Zone 2", "zone_2", "002", "2.0" and "2" are one. */
export function zoneKey(zone: string): string {
  return placeKey(zone.normalize('NFKC'))
    .replace(/^(zones?|zona|(price)?group)(?=.)/, '')
    .replace(/^0*(\d+)(\.0+)?$/, '$1');
}

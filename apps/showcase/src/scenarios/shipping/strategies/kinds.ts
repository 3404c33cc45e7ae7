import type * as z from 'zod';
import type { Carrier } from '../carrier/carrier.js';
import * as schemas from '../rates/schemas.js';
import type { Zone } from '../rates/zones.js';
import type { ShippingStrategy } from '../shipping-strategy.js';
import { DistanceBasedShipping } from './distance-based-shipping.js';
import { FlatRateShipping } from './flat-rate-shipping.js';
import { FreeShipping } from './free-shipping.js';
import { RateCardShipping } from './rate-card-shipping.js';
import { ThirdPartyApiShipping } from './third-party-api-shipping.js';
import { WeightBasedShipping } from './weight-based-shipping.js';

/** What a strategy may need besides its own options. */
export interface Surroundings {
  readonly carrier: Carrier;
  readonly zones: readonly Zone[] | undefined;
}

export interface StrategyOptions {
  /** Of this strategy's prices, in place of that of the rates. */
  readonly currency?: string | undefined;
  readonly [option: string]: unknown;
}

/** For an option that holds several numbers, it is given the way to one of them. */
export type OptionLabel = string | ((...path: string[]) => string);

/** All that the command and the page know about one `type` in a rates file. */
export interface ShippingKind<Label extends string, Options extends StrategyOptions = StrategyOptions> {
  /** The name of its class, whose source the page shows. */
  readonly label: Label;
  readonly schema: z.ZodType<Options>;
  create(options: Options, surroundings: Surroundings): ShippingStrategy;
  /** It asks another machine for its prices, so it gets a time limit, and the rates' currency does not bind it. */
  readonly isRemote?: true;
  /** The options that the page has fields for. */
  readonly editable?: Readonly<Record<string, OptionLabel>>;
}

/** Checks `create` against `schema`. */
function kind<Label extends string, Options extends StrategyOptions>(
  declared: ShippingKind<Label, Options>,
): ShippingKind<Label> {
  return declared;
}

/** A new way to ship is a class, and an entry here. It may be async, and it may throw. */
export const KINDS = {
  flat: kind({
    label: 'FlatRateShipping',
    schema: schemas.flatSchema,
    create: (rates) => new FlatRateShipping(rates),
    editable: { price: 'Price' },
  }),
  weight: kind({
    label: 'WeightBasedShipping',
    schema: schemas.weightSchema,
    create: (rates) => new WeightBasedShipping(rates),
    editable: {
      perKg: 'Price a kg',
      tiers: (index, part) => `Tier ${Number(index) + 1}: ${part === 'price' ? 'price' : 'up to kg'}`,
    },
  }),
  distance: kind({
    label: 'DistanceBasedShipping',
    schema: schemas.distanceSchema,
    create: (rates, { zones }) => new DistanceBasedShipping(rates, zones),
    editable: { perKm: 'Price a km', km: (zone) => `Km to ${zone}`, otherKm: 'Km elsewhere' },
  }),
  'third-party': kind({
    label: 'ThirdPartyApiShipping',
    schema: schemas.thirdPartySchema,
    create: ({ origin }, { carrier }) => new ThirdPartyApiShipping(carrier, origin),
    isRemote: true,
  }),
  free: kind({
    label: 'FreeShipping',
    schema: schemas.freeSchema,
    create: (rates) => new FreeShipping(rates),
    editable: { fromValue: 'From a value' },
  }),
  card: kind({
    label: 'RateCardShipping',
    schema: schemas.cardSchema,
    create: (card, { zones }) => new RateCardShipping(card, zones),
  }),
};

export type StrategyType = keyof typeof KINDS;

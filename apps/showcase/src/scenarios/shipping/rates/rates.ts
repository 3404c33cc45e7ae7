import { ConfigError, configurable, fromConfig, skip, type ConfigIssue } from '@patterns/strategy';
import * as z from 'zod';
import type { Carrier } from '../carrier/carrier.js';
import type { ShippingStrategies, ShippingStrategy } from '../shipping-strategy.js';
import { KINDS, type StrategyOptions } from '../strategies/kinds.js';
import { DEFAULT_RATES } from './default-rates.js';
import { fileSchema } from './schemas.js';
import type { Zone } from './zones.js';

/** Stands for all the strategies at once, so none may have this name. */
export const CHEAPEST = 'cheapest';

export interface Rates {
  /** Absent where the rates apply in each order's own currency. */
  readonly currency: string | undefined;
  readonly strategies: ShippingStrategies;
  /** Whether none of them is remote. */
  readonly isLocal: boolean;
}

/** Turns the JSON of a rates file into strategies, or throws a ConfigError that lists all that is wrong with it. */
export function loadRates(file: unknown, carrier: Carrier): Rates {
  const { version, strategies: config = DEFAULT_RATES.strategies } = Object(file) as Record<string, unknown>;
  if (typeof version === 'number' && version > DEFAULT_RATES.version) {
    throw new ConfigError([
      { path: 'version', message: `Version ${version} needs a newer release of patterns` },
    ]);
  }

  const { data, error } = fileSchema.safeParse(file);
  const issues: ConfigIssue[] =
    error?.issues.map(({ path, message }) => ({ path: z.core.toDotPath(path), message })) ?? [];
  try {
    const rates = buildRates(config, carrier, data);
    if (issues.length === 0) return rates;
  } catch (failure) {
    if (!(failure instanceof ConfigError)) throw failure;
    for (const { path, message } of failure.issues) {
      issues.push({ path: `strategies${/^(\[|$)/.test(path) ? '' : '.'}${path}`, message });
    }
  }
  throw new ConfigError(issues);
}

interface Settings {
  readonly currency?: string | undefined;
  readonly zones?: readonly Zone[] | undefined;
}

function buildRates(config: unknown, carrier: Carrier, { currency, zones }: Settings = {}): Rates {
  let isLocal = true;
  const kinds = Object.entries(KINDS).map(([type, kind]) => {
    const create = (options: StrategyOptions): ShippingStrategy => {
      const strategy = kind.create(options, { carrier, zones });
      if (kind.isRemote) isLocal = false;
      return kind.isRemote ? strategy : onlyIn(options.currency ?? currency, strategy);
    };
    return [type, configurable(kind.schema, create)] as const;
  });
  const strategies = fromConfig(Object.fromEntries(kinds), config);
  if (strategies.names.length === 0) throw new ConfigError([{ path: '', message: 'Cannot be empty' }]);
  if (strategies.has(CHEAPEST)) throw new ConfigError([{ path: CHEAPEST, message: 'This name is reserved' }]);
  return { currency, strategies, isLocal };
}

/** Nothing is ever converted. */
function onlyIn(currency: string | undefined, strategy: ShippingStrategy): ShippingStrategy {
  if (currency === undefined) return strategy;
  return {
    execute: (order, options) =>
      order.currency === currency
        ? strategy.execute(order, options)
        : skip(`the rates are in ${currency}, and the order's currency is ${order.currency}`),
  };
}

import { UnknownStrategyError } from '@patterns/strategy';
import { UsageError, UserError } from '../../errors.js';
import { readOrders } from '../../readers/orders/read-orders.js';
import { countrylessChartWarnings } from '../../scenarios/shipping/cards/country-warning.js';
import type { Decimal } from '../../scenarios/shipping/money.js';
import { quoteOrders } from '../../scenarios/shipping/quote.js';
import { quotesCsvLines } from '../../scenarios/shipping/quotes-csv.js';
import { CHEAPEST, loadRates } from '../../scenarios/shipping/rates/rates.js';
import type { ShippingStrategies } from '../../scenarios/shipping/shipping-strategy.js';
import type { WeightUnit } from '../../scenarios/shipping/weight.js';
import { connectCarrier } from '../../services/carrier/connect.js';
import { writeOutputFile } from '../../storage/output-file.js';
import { readFileArgument } from '../shell/input.js';
import type { SheetOptions } from '../shell/options.js';
import { createOutput, type OutputOptions } from '../shell/output.js';
import { givenRates, ratesPaths, type RatesOptions } from './given-rates.js';
import { keepQuotes, Summary, withProgress } from './quoting.js';
import { reportLines } from './report.js';
import { withWeights } from './weights.js';

export interface ShippingOptions extends OutputOptions, SheetOptions, RatesOptions {
  readonly strategy?: string;
  readonly carrier?: string;
  /** In kilograms. */
  readonly itemWeight?: Decimal;
  readonly weightUnit?: WeightUnit;
  readonly weights?: string;
  readonly weightsSheet?: string;
  readonly out?: string;
}

export async function runShipping(file: string, options: ShippingOptions): Promise<void> {
  if (file === '-' && options.rates === '-')
    throw new UsageError('The orders and --rates cannot both be standard input.');
  const inputs = [file, options.weights, ...ratesPaths(options)].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === '-').length > 1)
    throw new UsageError('Only one file can be standard input.');
  const output = createOutput(options);
  const { warn, onRead } = output;

  const carrier = await connectCarrier(options.carrier);
  const { decimal, encoding, weightUnit } = options;
  const ratesFile = await givenRates(options, { decimal, encoding, weightUnit, warn, onRead });
  const rates = loadRates(ratesFile, carrier);
  const strategies = choose(rates.strategies, options.strategy);
  const { weights, itemWeight: itemWeightKg, ...sheetOptions } = options;
  const reading = await withWeights(
    { ...sheetOptions, itemWeightKg, currency: rates.currency, warn, onRead },
    weights,
    options.weightsSheet,
  );
  const sheet = await readFileArgument(file, (source) => readOrders(source, reading));
  for (const warning of countrylessChartWarnings(ratesFile, sheet.orders)) warn(warning);

  const summary = new Summary();
  const quoted = quoteOrders(strategies, sheet.orders, { isLocal: rates.isLocal }).map((order) =>
    summary.add(order),
  );
  if (options.json && options.out === undefined && rates.isLocal) {
    // One pass is all that this takes, and it waits for nobody, so the quotes are written as they come.
    const totals = (): unknown => {
      summary.warnOfFailures(warn);
      return summary.totals();
    };
    await output.show({ json: { orders: quoted, totals }, lines: () => [] });
  } else {
    const orders = await keepQuotes(sheet, quoted);
    summary.warnOfFailures(warn);
    // With nothing but failures to show, an earlier --out is worth more than this one.
    const out = summary.hasFailed() ? undefined : options.out;
    if (out !== undefined) {
      if (/\.xlsx?$/i.test(out))
        warn(`${out} is written as CSV. End its name in .csv for a spreadsheet to open it.`);
      await writeOutputFile(
        out,
        quotesCsvLines(withProgress('Writing', orders, sheet.count), strategies.names),
        inputs,
      );
    }
    await output.show({
      json: { orders, totals: summary.totals() },
      lines: () => reportLines(orders, summary, { hasOwnRates: ratesPaths(options).length > 0, out }),
    });
  }
  if (summary.hasFailed()) throw new UserError('No order got a price. The warnings above say why.');
}

function choose(strategies: ShippingStrategies, name = CHEAPEST): ShippingStrategies {
  if (name === CHEAPEST) return strategies;
  if (strategies.has(name)) return strategies.pick(name);
  throw new UsageError(new UnknownStrategyError(name, [...strategies.names, CHEAPEST]).message);
}

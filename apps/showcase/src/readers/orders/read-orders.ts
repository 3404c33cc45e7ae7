import type { Seq } from '@patterns/iterator';
import type { Order } from '../../scenarios/shipping/order.js';
import { refuseOtherScenario } from '../other-scenario.js';
import type { Source } from '../source.js';
import { textOrSheet } from '../table/sheet-text.js';
import { readTable } from '../table/table.js';
import { Findings } from './findings.js';
import { ORDERS_BY_SKU, ORDERS_SHEET } from './format.js';
import { rowsByOrder } from './grouping.js';
import { assumedCurrency, UNSTATED } from './order-currency.js';
import { DEFAULT_CURRENCY, orderReader, type OrderOptions } from './order-reader.js';

export type { OrderOptions };

export interface OrderSheet {
  /** Each pass makes them anew, and none fails: the whole sheet has been checked. */
  readonly orders: Seq<Order>;
  readonly count: number;
}

/** The orders to ship in a shop's export or any sheet, in the order of their first rows. */
export async function readOrders(source: Source, options: OrderOptions): Promise<OrderSheet> {
  const format = options.weights ? ORDERS_BY_SKU : ORDERS_SHEET;
  const text = await textOrSheet(source, format, options);
  refuseOtherScenario(text, format, options);
  const table = await readTable(text, format, options);
  const groups = rowsByOrder(table, options.warn);
  const orderOf = orderReader(table, groups, options);
  const ordersIn = (currency: string, findings?: Findings): Seq<Order> =>
    groups.map((rows) => orderOf(rows, currency, findings)).filter((order) => order !== undefined);

  // A first pass keeps no order. It raises every refusal and warning, so that a bad last row leaves no partial result.
  const findings = new Findings(table);
  const countsByCurrency = new Map<string, number>();
  let count = 0;
  ordersIn(UNSTATED, findings).forEach(({ currency }) => {
    countsByCurrency.set(currency, (countsByCurrency.get(currency) ?? 0) + 1);
    count++;
  });
  findings.report(options.warn);

  const currency = assumedCurrency(
    table,
    countsByCurrency,
    options.currency ?? DEFAULT_CURRENCY,
    options.warn,
  );
  return { orders: ordersIn(currency), count };
}

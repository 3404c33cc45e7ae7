import type { Seq } from '@patterns/iterator';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';
import { costText, verdictOf } from '../../scenarios/shipping/verdict.js';
import { tableLines, type Column } from '../shell/columns.js';
import { colors } from '../shell/terminal.js';

/** Every quote of every order, with why it won, lost or gave no price. */
export function* orderDetails(orders: readonly QuotedOrder[]): Generator<string> {
  const rows = orders.flatMap((order) => order.quotes.map((quote) => ({ order, quote })));
  const style = (text: string, { order, quote }: (typeof rows)[number]): string => styled(text, quote, order);
  const [titles = '', ...lines] = tableLines(rows, [
    {
      title: 'Order',
      text: ({ order, quote }) => (quote === order.quotes[0] ? order.id : ''),
      style: colors.bold,
    },
    { title: 'Strategy', text: ({ quote }) => quote.strategy, style },
    {
      title: 'Cost',
      text: ({ order, quote }) => (quote.status === 'ok' ? `${costText(quote)} ${order.currency}` : ''),
      align: 'right',
      style,
    },
    {
      title: 'Result',
      text: ({ order, quote }) => (order.quotes.length === 1 && order.chosen ? '' : verdictOf(quote, order)),
      style,
    },
    { title: 'Why', text: ({ quote }) => quote.reason, style: colors.dim },
  ]);
  const perOrder = rows.length / orders.length;
  yield titles;
  for (const [index, line] of lines.entries()) {
    if (perOrder > 1 && index > 0 && index % perOrder === 0) yield '';
    yield line;
  }
}

/** A row for each order, and a column for each strategy. */
export function orderTable(orders: Seq<QuotedOrder>): Iterable<string> {
  const names = orders.first()?.quotes.map(({ strategy }) => strategy) ?? [];
  const costs = names.map((title, index): Column<QuotedOrder> => ({
    title,
    align: 'right',
    text: ({ quotes: { [index]: quote } }) =>
      quote?.status === 'ok' ? costText(quote) : (quote?.status ?? ''),
    style: (text, order) => styled(text, order.quotes[index], order),
  }));
  const last: Column<QuotedOrder> =
    names.length > 1
      ? { title: 'Cheapest', text: ({ chosen }) => chosen?.strategy ?? 'none' }
      : { title: 'Why', text: ({ quotes }) => quotes[0]?.reason ?? '', style: colors.dim };
  return tableLines(orders, [
    { title: 'Order', text: ({ id }) => id },
    ...costs,
    { title: '', text: ({ currency }) => currency, style: colors.dim },
    last,
  ]);
}

function styled(text: string, quote: Quote | undefined, { chosen }: QuotedOrder): string {
  if (quote?.status === 'ok') return quote.strategy === chosen?.strategy ? colors.green(text) : text;
  return quote?.status === 'skipped' ? colors.dim(text) : colors.red(text);
}

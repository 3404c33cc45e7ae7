import type { Seq } from '@patterns/iterator';
import { likeForLike } from '../../scenarios/shipping/like-for-like.js';
import { missText } from '../../scenarios/shipping/misses.js';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import { NO_WEIGHT } from '../../scenarios/shipping/strategies/weight-based-shipping.js';
import { counted } from '../../scenarios/wording.js';
import { colors, printable } from '../shell/terminal.js';
import { orderDetails, orderTable } from './order-lines.js';
import type { Summary } from './quoting.js';
import { totalLines } from './total-lines.js';

const MOST_IN_DETAIL = 5;
const MOST_LISTED = 50;
const LISTED_OF_MANY = 20;

interface Given {
  readonly hasOwnRates: boolean;
  /** The file that was written. */
  readonly out: string | undefined;
}

/** A few orders are explained quote by quote, and more get a row each. The totals come last, where the eye rests. */
export function* reportLines(orders: Seq<QuotedOrder>, summary: Summary, given: Given): Generator<string> {
  const [totals, misses] = [summary.totals(), summary.misses()];
  const count = totals.reduce((sum, inCurrency) => sum + inCurrency.orders, 0);
  if (count === 0) {
    yield 'No orders to ship.';
    return;
  }

  if (count <= MOST_IN_DETAIL) {
    yield* orderDetails(orders.toArray());
  } else {
    // Only a screen is spared the long list: a pipe or a file gets all of it.
    const listed = process.stdout.isTTY && count > MOST_LISTED ? LISTED_OF_MANY : count;
    yield* orderTable(orders.take(listed));
    const rest = count - listed;
    if (rest > 0)
      yield colors.dim(`and ${counted(rest, 'more order')}; --out FILE.csv or a pipe gets them all`);
    if (misses.length > 0) yield '';
    for (const miss of misses) yield printable(missText(miss));
  }

  for (const inCurrency of totals) yield* ['', ...totalLines(inCurrency, likeForLike(orders, inCurrency))];

  const notes = [...notesOn(summary, given)];
  if (notes.length > 0) yield* ['', ...notes.map((note) => colors.dim(printable(note)))];
}

function* notesOn(summary: Summary, { hasOwnRates, out }: Given): Generator<string> {
  if (summary.totals().some(({ strategies }) => strategies.some(({ estimated }) => estimated))) {
    yield '~ marks an estimate, from --item-weight.';
  }
  if (summary.misses().some(({ reason }) => reason === NO_WEIGHT)) {
    yield 'No weight? Give --weights FILE or --column weight=HEADER, or assume one with --item-weight 500g.';
  }
  if (!hasOwnRates) yield 'The rates are samples. Give your own with --rates FILE.json.';
  if (summary.hasSampleQuotes) yield 'The carrier is a sample. Give your own with --carrier URL.';
  if (out !== undefined) yield `Wrote ${out}.`;
}

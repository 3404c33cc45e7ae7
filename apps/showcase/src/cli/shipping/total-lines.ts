import Big from 'big.js';
import { likeForLikeText, type LikeForLike } from '../../scenarios/shipping/like-for-like.js';
import { withThousands } from '../../scenarios/shipping/money.js';
import type { CurrencyTotals, StrategyTotal } from '../../scenarios/shipping/totals.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { counted, numberText } from '../../scenarios/wording.js';
import { tableLines } from '../shell/columns.js';
import { colors, printable } from '../shell/terminal.js';

/** What the orders in one currency cost by each strategy, and what choosing for each order saves. */
export function* totalLines(
  { currency, orders, chosen, strategies, saving }: CurrencyTotals,
  comparisons: readonly LikeForLike[],
): Generator<string> {
  const isChoice = strategies.length > 1;
  // For a single order, the table would only repeat its quotes.
  if (isChoice && orders > 1) {
    const style = (text: string, { priced }: StrategyTotal): string =>
      priced < chosen.priced ? colors.dim(text) : text;
    yield* tableLines(strategies, [
      { title: 'Strategy', text: ({ strategy }) => strategy, style },
      {
        title: `Total ${currency}`,
        text: (total) => (total.priced > 0 ? costText(total) : '-'),
        align: 'right',
        style,
      },
      {
        title: 'Priced',
        text: ({ priced }) => `${numberText(priced)} of ${numberText(orders)}`,
        align: 'right',
        style,
      },
      { title: 'Cheapest for', text: (total) => numberText(total.chosen), align: 'right', style },
    ]);
    if (comparisons.length > 0) yield '';
    for (const each of comparisons) yield printable(`${each.strategy}: ${likeForLikeText(each)}.`);
    yield '';
  }

  if (chosen.priced > 0) {
    const total = colors.bold(`${costText(chosen)} ${currency}`);
    yield `${total} for ${counted(chosen.priced, 'order')}${isChoice ? savingText(saving) : ''}.`;
  }
  if (chosen.priced < orders)
    yield colors.yellow(`No price for ${counted(orders - chosen.priced, 'order')} in ${currency}.`);
}

function savingText(saving: CurrencyTotals['saving']): string {
  if (!saving) return '; no single strategy prices them all';
  const best = printable(saving.over);
  if (Big(saving.amount).eq(0)) return `, the same as with ${best} alone`;
  return `: a saving of ${colors.green(withThousands(saving.amount))} over the best single strategy, ${best}`;
}

import type { ReactNode } from 'react';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';
import { costText, verdictOf } from '../../scenarios/shipping/verdict.js';
import { Badge } from '../ui/badge.js';
import { hasFailed } from './failures.js';

interface LineProps {
  readonly strategy: string;
  readonly reason: string;
  readonly price?: Parameters<typeof costText>[0] | null | undefined;
  readonly children?: ReactNode;
}

export function StrategyLine({ strategy, reason, price, children }: LineProps): ReactNode {
  return (
    <span className="quote">
      <strong>{strategy}</strong> <span className="note">{reason}</span> {children}{' '}
      <span className="quote-cost number">{price ? costText(price) : '–'}</span>
    </span>
  );
}

/** Why one strategy won, lost or had no price. */
export function QuoteLine({ quote, among }: { quote: Quote; among: QuotedOrder }): ReactNode {
  const hasWon = among.chosen?.strategy === quote.strategy;
  return (
    <StrategyLine {...quote} price={quote.status === 'ok' ? quote : null}>
      <Badge tone={hasWon ? 'good' : hasFailed(quote) ? 'bad' : 'neutral'}>{verdictOf(quote, among)}</Badge>
    </StrategyLine>
  );
}

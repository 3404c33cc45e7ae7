import type { ReactNode } from 'react';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import type { Quote } from '../../scenarios/shipping/shipping-strategy.js';
import { costText, verdictOf } from '../../scenarios/shipping/verdict.js';
import { Badge } from '../ui/badge.js';
import { hasFailed } from './failures.js';

/** Why one strategy won, lost or had no price. */
export function QuoteLine({ quote, among }: { quote: Quote; among: QuotedOrder }): ReactNode {
  const hasWon = among.chosen?.strategy === quote.strategy;
  return (
    <span className="quote">
      <strong>{quote.strategy}</strong> <span className="note">{quote.reason}</span>{' '}
      <Badge tone={hasWon ? 'good' : hasFailed(quote) ? 'bad' : 'neutral'}>{verdictOf(quote, among)}</Badge>{' '}
      <span className="quote-cost number">{quote.status === 'ok' ? costText(quote) : '–'}</span>
    </span>
  );
}

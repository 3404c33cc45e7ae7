import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Order } from '../../scenarios/shipping/order.js';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { Badge } from '../ui/badge.js';
import { Caveat } from './failure-notices.js';
import { hasFailed } from './failures.js';
import { QuoteLine } from './quote-line.js';
import { orderFacts } from './wording.js';

interface Props {
  readonly order: Order;
  /** Undefined while it is being priced. */
  readonly quoted: QuotedOrder | undefined;
  readonly isOpen: boolean;
  readonly tabIndex: number;
  readonly onToggle: () => void;
}

export function OrderRow({ order, quoted, isOpen, tabIndex, onToggle }: Props): ReactNode {
  const chosen = quoted?.chosen;
  return (
    <>
      <button
        type="button"
        className="order line"
        aria-expanded={isOpen}
        tabIndex={tabIndex}
        onClick={onToggle}
      >
        <ChevronRight aria-hidden />
        <span className="order-name">
          <span className="one-line">
            <strong>{order.id}</strong> <Caveat failed={quoted?.quotes.filter(hasFailed).length ?? 0} />
          </span>{' '}
          <small className="one-line caption">{orderFacts(order)}</small>
        </span>{' '}
        <Badge tone={chosen === null ? 'bad' : 'neutral'}>
          {quoted ? (chosen?.strategy ?? 'no price') : 'pricing…'}
        </Badge>{' '}
        <span className="quote-cost number">{chosen && costText(chosen)}</span>
      </button>
      {isOpen && quoted && (
        <div className="order-quotes stack tight">
          {quoted.quotes.map((quote) => (
            <QuoteLine key={quote.strategy} quote={quote} among={quoted} />
          ))}
        </div>
      )}
    </>
  );
}

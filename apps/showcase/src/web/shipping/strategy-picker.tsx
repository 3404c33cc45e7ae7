import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import type { QuotedOrder } from '../../scenarios/shipping/quote.js';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { model } from './model.js';
import { QuoteLine } from './quote-line.js';

interface Props {
  /** Undefined while the strategies are being asked. The rows stay, and so does the focus. */
  readonly quoted: QuotedOrder | undefined;
  readonly isStale: boolean;
}

export function StrategyPicker({ quoted, isStale }: Props): ReactNode {
  const current = useValue(model.checkout.strategy);
  const strategies = useValue(model.rates.list);
  const option = (name: string, line: ReactNode): ReactNode => (
    <label key={name}>
      <input type="radio" name="strategy" checked={name === current} onChange={() => model.pick(name)} />
      {line}
    </label>
  );
  return (
    <div
      className={isStale ? 'strategy-picker box stale' : 'strategy-picker box'}
      role="radiogroup"
      aria-label="Strategy"
    >
      {strategies.map(({ name }) => {
        const quote = quoted?.quotes.find(({ strategy }) => strategy === name);
        return option(
          name,
          quoted && quote ? (
            <QuoteLine quote={quote} among={quoted} />
          ) : (
            <PlainLine name={name} reason="waiting…" />
          ),
        );
      })}
      {option(
        CHEAPEST,
        <PlainLine
          name={CHEAPEST}
          reason="asks all of these, and takes the lowest"
          cost={quoted?.chosen ? costText(quoted.chosen) : undefined}
        />,
      )}
    </div>
  );
}

function PlainLine({
  name,
  reason,
  cost = '–',
}: {
  name: string;
  reason: string;
  cost?: string | undefined;
}): ReactNode {
  return (
    <span className="quote">
      <strong>{name}</strong> <span className="note">{reason}</span>{' '}
      <span className="quote-cost number">{cost}</span>
    </span>
  );
}

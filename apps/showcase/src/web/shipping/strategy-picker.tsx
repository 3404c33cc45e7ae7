import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { model } from './model.js';
import { QuoteLine, StrategyLine } from './quote-line.js';

/** The rows stay while the strategies are being asked, and so does the focus. */
export function StrategyPicker(): ReactNode {
  const current = useValue(model.checkout.strategy);
  const quoted = useValue(model.checkout.priced)?.quoted;
  const names = useValue(model.rates.list).map(({ name }) => name);
  const isStale = useValue(model.awaitsFile);

  function lineOf(name: string): ReactNode {
    const quote = quoted?.quotes.find(({ strategy }) => strategy === name);
    if (quoted && quote) return <QuoteLine quote={quote} among={quoted} />;
    const reason = name === CHEAPEST ? 'asks all of these, and takes the lowest' : 'waiting…';
    return <StrategyLine strategy={name} reason={reason} price={name === CHEAPEST ? quoted?.chosen : null} />;
  }

  return (
    <div className={`strategy-picker box ${isStale ? 'stale' : ''}`} role="radiogroup" aria-label="Strategy">
      {[...names, CHEAPEST].map((name) => (
        <label key={name} className="line">
          <input type="radio" name="strategy" checked={name === current} onChange={() => model.pick(name)} />
          {lineOf(name)}
        </label>
      ))}
    </div>
  );
}

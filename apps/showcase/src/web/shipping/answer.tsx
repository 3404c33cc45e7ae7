import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { Spinner } from '../ui/spinner.js';
import { Caveat } from './failure-notices.js';
import type { Priced } from './checkout.js';
import { hasFailed } from './failures.js';
import { model } from './model.js';

/** The caller's two lines, of which only the strategy ever changes, and what they give. */
export function Answer(): ReactNode {
  const priced = useValue(model.checkout.priced);
  const tone = priced && hasFailed(priced.answer) ? 'bad' : 'accent';
  return (
    <div className={`answer panel row apart ${tone}`} role="group" aria-label="The service’s answer">
      <code className="muted">
        service.setStrategy(<b>{useValue(model.checkout.strategy)}</b>)
        <br />
        service.calculateShippingCost(order)
      </code>
      <p>{priced ? <Result {...priced} /> : <Spinner>Waiting for the carrier…</Spinner>}</p>
    </div>
  );
}

function Result({ answer, quoted }: Priced): ReactNode {
  const isStale = useValue(model.awaitsFile);
  if (answer.status !== 'ok') return <strong className="number">{answer.status}</strong>;
  const failed = answer.strategy === CHEAPEST ? quoted.quotes.filter(hasFailed).length : 0;
  return (
    <>
      <strong className="number">{costText(answer)}</strong> <span className="muted">{quoted.currency}</span>{' '}
      <Caveat failed={failed} isStale={isStale} />
    </>
  );
}

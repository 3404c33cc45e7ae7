import type { ReactNode } from 'react';
import { CHEAPEST } from '../../scenarios/shipping/rates/rates.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { Spinner } from '../ui/spinner.js';
import { Caveat } from './caveat.js';
import type { Priced } from './checkout.js';
import { hasFailed } from './failures.js';

interface Props {
  readonly strategy: string;
  readonly priced: Priced | undefined;
  readonly isStale: boolean;
}

/** The caller's two lines, of which only the strategy ever changes, and what they give. */
export function Answer({ strategy, priced, isStale }: Props): ReactNode {
  return (
    <div
      className={`answer panel row apart ${priced && hasFailed(priced.answer) ? 'bad' : 'accent'}`}
      role="group"
      aria-label="The service’s answer"
    >
      <code className="muted">
        service.setStrategy(<b>{strategy}</b>)
        <br />
        service.calculateShippingCost(order)
      </code>
      <p>{priced ? <Result {...priced} isStale={isStale} /> : <Spinner>Waiting for the carrier…</Spinner>}</p>
    </div>
  );
}

function Result({ answer, quoted, isStale }: Priced & Pick<Props, 'isStale'>): ReactNode {
  if (answer.status !== 'ok') return <strong>{answer.status}</strong>;
  const failed = answer.strategy === CHEAPEST ? quoted.quotes.filter(hasFailed).length : 0;
  return (
    <>
      <strong className="number">{costText(answer)}</strong> <span className="muted">{quoted.currency}</span>{' '}
      <Caveat failed={failed} isStale={isStale} />
    </>
  );
}

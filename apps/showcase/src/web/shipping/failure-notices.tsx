import { useValue } from '@patterns/observer/react';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';

/** Stands beside a figure that is not final, and says why. */
export function Caveat({ failed = 0, isStale }: { failed?: number; isStale?: boolean }): ReactNode {
  if (isStale) return <span className="caveat badge warning">out of date</span>;
  return failed > 0 && <span className="caveat badge bad">lacks {counted(failed, 'quote')}</span>;
}

export function FailureNotice(): ReactNode {
  const failures = useValue(model.comparison.failures);
  const isStale = useValue(model.comparison.isStale);
  const orders = useValue(model.orders.content);
  const [first] = failures;
  if (!first || isStale) return null;
  return (
    <Notice tone="error" title={`${counted(failures.length, 'quote')} failed, so the totals are not final`}>
      <p>
        The first is {first.quote.strategy} for order {orders[first.index]?.id}: {first.quote.reason}.
      </p>
      <RetryButton />
    </Notice>
  );
}

export function RetryButton(): ReactNode {
  const { carrier } = model.rates;
  return (
    <Button icon={RotateCw} onClick={() => carrier.retry()}>
      {useValue(carrier.down) ? 'Bring the carrier back' : 'Retry'}
    </Button>
  );
}

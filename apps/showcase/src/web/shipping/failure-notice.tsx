import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';
import { RetryButton } from './retry-button.js';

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
      <div className="row">
        <RetryButton carrier={model.rates.carrier} />
      </div>
    </Notice>
  );
}

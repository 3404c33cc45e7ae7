import { useValue } from '@patterns/observer/react';
import { useState, type ReactNode } from 'react';
import { costText } from '../../scenarios/shipping/verdict.js';
import { counted, numberText } from '../../scenarios/wording.js';
import { Card } from '../ui/card.js';
import { Segmented } from '../ui/segmented.js';
import { Caveat } from './caveat.js';
import type { Totals } from './comparison.js';
import { FailureNotice } from './failure-notice.js';
import { model } from './model.js';
import { TotalsChart } from './totals-chart.js';

export function TotalsCard(): ReactNode {
  const all = useValue(model.comparison.totals);
  const isStale = useValue(model.comparison.isStale);
  const strategy = useValue(model.checkout.strategy);
  const [currency, setCurrency] = useState<string>();
  const totals = all.find((each) => each.currency === currency) ?? all[0];
  return (
    <Card
      title="Totals by strategy"
      note={
        totals && (
          <>
            <Summary totals={totals} /> <Caveat failed={totals.failures.length} isStale={isStale} />
          </>
        )
      }
      actions={
        all.length > 1 && (
          <Segmented
            label="Currency"
            options={all.map((each) => [each.currency, each.currency])}
            value={totals?.currency}
            onChange={setCurrency}
          />
        )
      }
    >
      {totals ? (
        <div className={isStale ? 'stack stale' : 'stack'}>
          <TotalsChart totals={totals} current={strategy} />
        </div>
      ) : (
        <p className="empty">The chart comes once every order is priced.</p>
      )}
      <FailureNotice />
    </Card>
  );
}

/** A component of its own, so that counting does not redraw the chart. */
function Summary({ totals }: { totals: Totals }): ReactNode {
  const progress = useValue(model.comparison.progress);
  return progress
    ? `Pricing again: ${numberText(progress.done)} of ${counted(progress.total, 'order')}…`
    : summaryOf(totals);
}

function summaryOf({ orders, currency, chosen, saving }: Totals): string {
  const saved =
    saving &&
    ` Choosing for each saves ${costText({ ...chosen, cost: saving.amount })} over ${saving.over} alone.`;
  return `${counted(orders, 'order')} in ${currency}.${saved ?? ''}`;
}

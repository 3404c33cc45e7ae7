import { useValue } from '@patterns/observer/react';
import { useState, type ReactNode } from 'react';
import { costText } from '../../scenarios/shipping/verdict.js';
import { counted, numberText } from '../../scenarios/wording.js';
import { Card } from '../ui/card.js';
import { Segmented } from '../ui/segmented.js';
import { Caveat, FailureNotice } from './failure-notices.js';
import type { Totals } from './comparison.js';
import { model } from './model.js';
import { TotalsChart } from './totals-chart.js';

export function TotalsCard(): ReactNode {
  const all = useValue(model.comparison.totals);
  const isStale = useValue(model.comparison.isStale);
  const [currency, setCurrency] = useState<string>();
  const totals = all.find((each) => each.currency === currency) ?? all[0];
  return (
    <Card
      title="Totals by strategy"
      note={totals && <Summary totals={totals} />}
      actions={
        all.length > 1 && (
          <Segmented
            label="Currency"
            options={Object.fromEntries(all.map((each) => [each.currency, each.currency]))}
            value={totals?.currency}
            onChange={setCurrency}
          />
        )
      }
    >
      {totals ? (
        <TotalsChart totals={totals} isStale={isStale} />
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
  const isStale = useValue(model.comparison.isStale);
  const { orders, currency, chosen, saving, failures } = totals;
  const saved =
    saving &&
    ` Choosing for each saves ${costText({ ...chosen, cost: saving.amount })} over ${saving.over} alone.`;
  return (
    <>
      {progress === undefined
        ? `${counted(orders, 'order')} in ${currency}.${saved ?? ''} `
        : `Pricing again: ${numberText(progress.done)} of ${counted(progress.total, 'order')}… `}
      <Caveat failed={failures.length} isStale={isStale} />
    </>
  );
}

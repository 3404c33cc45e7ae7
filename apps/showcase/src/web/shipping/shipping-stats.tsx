import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { DEFAULT_RATES } from '../../scenarios/shipping/rates/default-rates.js';
import { costText } from '../../scenarios/shipping/verdict.js';
import { counted, numberText } from '../../scenarios/wording.js';
import { Stats, type Stat } from '../ui/stats.js';
import type { Totals } from './comparison.js';
import { Caveat, RetryButton } from './failure-notices.js';
import { model } from './model.js';

export function ShippingStats(): ReactNode {
  const { length } = useValue(model.orders.content);
  const totals = useValue(model.comparison.totals);
  const progress = useValue(model.comparison.progress);
  const isStale = useValue(model.comparison.isStale);
  const hasOwnOrders = useValue(model.orders.loaded) !== undefined;
  const hasOwnRates = useValue(model.rates.json) !== DEFAULT_RATES;
  // Not for a carrier that was switched off: its switch is just below, and would move.
  const isDown = useValue(model.rates.carrier.down);
  const mayRetry = !isDown && !isStale && totals.some(({ failures }) => failures.length > 0);
  const results = totals.flatMap((each) => statsOf(each, totals.length > 1, isStale));
  if (results.length === 0) results.push({ label: 'Priced so far', value: progress?.done ?? 0 });
  if (length === 0) return <p className="empty">This file has no order to price.</p>;
  return (
    <>
      <div className={isStale ? 'row apart stale' : 'row apart'}>
        <Stats stats={[{ label: 'Orders', value: length }, ...results]} />
        {mayRetry && <RetryButton />}
      </div>
      {hasOwnOrders && !hasOwnRates && (
        <p className="muted">These are sample rates. Edit them below, or add your carriers’ rate cards.</p>
      )}
      {progress && <progress aria-label="Pricing the orders" value={progress.done} max={length} />}
    </>
  );
}

function statsOf(totals: Totals, isOneOfSeveral: boolean, isStale: boolean): Stat[] {
  const { currency, orders, chosen, saving, failures } = totals;
  const withCaveat = (text: string): ReactNode => (
    <>
      {text} <Caveat failed={failures.length} isStale={isStale} />
    </>
  );
  const unpriced = orders - chosen.priced;
  const cheapest = {
    label: isOneOfSeveral
      ? `Cheapest for ${counted(orders, `${currency} order`)}`
      : 'With the cheapest for each',
    value: chosen.priced > 0 ? costText(chosen) : 'No price',
    detail: withCaveat(unpriced > 0 ? `${currency}, ${numberText(unpriced)} unpriced` : currency),
  };
  if (!saving || isOneOfSeveral) return [cheapest];
  const saved = costText({ ...chosen, cost: saving.amount });
  return [
    cheapest,
    { label: `Saving over ${saving.over} alone`, value: saved, detail: withCaveat(currency) },
  ];
}

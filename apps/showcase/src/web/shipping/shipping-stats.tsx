import type { ReactNode } from 'react';
import { DEFAULT_RATES } from '../../scenarios/shipping/rates/default-rates.js';
import type { CurrencyTotals } from '../../scenarios/shipping/totals.js';
import { counted } from '../../scenarios/wording.js';
import { Progress } from '../ui/progress.js';
import { Stats, type Stat } from '../ui/stats.js';
import { useValue } from '../ui/use-value.js';
import type { ShippingModel } from './model.js';
import { costText } from './wording.js';

export function ShippingStats({ model }: { model: ShippingModel }): ReactNode {
  const { length } = useValue(model.orders.content);
  const totals = useValue(model.comparison.totals);
  const progress = useValue(model.comparison.progress);
  const hasOwnOrders = useValue(model.orders.loaded) !== undefined;
  const hasOwnRates = useValue(model.rates.json) !== DEFAULT_RATES;
  const results =
    totals.length > 0
      ? totals.flatMap((each) => statsOf(each, totals.length > 1))
      : [{ label: 'Priced so far', value: progress?.done ?? 0 }];
  if (length === 0) return <p className="empty">This file has no order to price.</p>;
  return (
    <>
      <Stats stats={[{ label: 'Orders', value: length }, ...results]} />
      {hasOwnOrders && !hasOwnRates && (
        <p className="muted">These are sample rates. Edit them below, or drop your rates file.</p>
      )}
      {progress && <Progress label="Pricing the orders" {...progress} />}
    </>
  );
}

function statsOf({ currency, orders, chosen, saving }: CurrencyTotals, isOneOfSeveral: boolean): Stat[] {
  const unpriced = orders - chosen.priced;
  const cheapest = {
    label: isOneOfSeveral
      ? `Cheapest for ${counted(orders, `${currency} order`)}`
      : 'With the cheapest for each',
    value: chosen.priced > 0 ? costText(chosen) : 'No price',
    detail: `${currency}${unpriced > 0 ? `, ${unpriced.toLocaleString('en-US')} unpriced` : ''}`,
  };
  if (!saving || isOneOfSeveral) return [cheapest];
  return [
    cheapest,
    {
      label: `Saving over ${saving.over} alone`,
      value: costText({ ...chosen, cost: saving.amount }),
      detail: currency,
    },
  ];
}

import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { countrylessChartWarnings } from '../../scenarios/shipping/cards/country-warning.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';

/** No file is at fault by itself: the doubt comes from these orders together with that chart. */
export function ChartWarnings(): ReactNode {
  const rates = useValue(model.rates.json);
  const orders = useValue(model.orders.content);
  const warnings = useMemo(() => countrylessChartWarnings(rates, orders), [rates, orders]);
  return warnings.map((warning) => (
    <Notice key={warning} tone="warning" title="Some zones may be wrong">
      <p>{warning}</p>
    </Notice>
  ));
}

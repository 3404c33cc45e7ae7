import { useValue } from '@patterns/observer/react';
import { useMemo, type ReactNode } from 'react';
import { countrylessChartWarnings } from '../../scenarios/shipping/cards/country-warning.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';

const { orders, rates, weights } = model;

/** Every dropped sheet is first taken for orders. One that lacks their columns may be a card, or weights. */
export function OtherUses(): ReactNode {
  const refused = useValue(orders.refused);
  if (!refused?.notice.question?.field.startsWith('column.')) return null;
  const handTo = (open: (file: File) => void) => () => {
    orders.dismiss();
    open(refused.file);
  };
  return (
    <div className="row">
      <span>Not orders?</span>
      <Button onClick={handTo((file) => rates.addCard(file))}>Add it as a rate card</Button>
      <Button onClick={handTo((file) => weights.open(file))}>Open it as weights</Button>
    </div>
  );
}

/** Stays after a failed or cancelled reading is dismissed, since the prices still lack what it would have brought. */
export function OutdatedOrders(): ReactNode {
  const loaded = useValue(orders.loaded);
  const isOutdated = useValue(orders.isOutdated);
  const isBusy = useValue(orders.isBusy);
  if (!loaded || !isOutdated || isBusy) return null;
  return (
    <Notice tone="warning" title="These prices are out of date">
      <p>The weights or the rates’ currency have changed since {loaded.file.name} was read.</p>
      <Button onClick={() => orders.open(loaded.file, loaded.answers)}>Read it again</Button>
    </Notice>
  );
}

/** No file is at fault by itself: the doubt comes from these orders together with that chart. */
export function ChartWarnings(): ReactNode {
  const [inForce, content] = [useValue(rates.json), useValue(orders.content)];
  const warnings = useMemo(() => countrylessChartWarnings(inForce, content), [inForce, content]);
  return warnings.map((warning) => (
    <Notice key={warning} tone="warning" title="Some zones may be wrong" detail={warning} />
  ));
}

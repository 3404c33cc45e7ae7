import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';

/** Stays after a failed or cancelled reading is dismissed, since the prices still lack what it would have brought. */
export function OutdatedOrders(): ReactNode {
  const { orders } = model;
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

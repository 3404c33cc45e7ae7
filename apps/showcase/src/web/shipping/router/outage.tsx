import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { model } from '../model.js';

export function Outage(): ReactNode {
  const outage = useValue(useValue(model.router.round).outage);
  const isCarrierDown = useValue(model.rates.carrier.down);
  if (!outage) return null;
  const bringBack = (): void => {
    model.rates.carrier.down.set(false);
    model.router.start();
  };
  return (
    <Notice tone="error" title="No endpoint answered">
      <p>{isCarrierDown ? 'All three lead to the carrier, which you took down.' : `Why: ${outage}.`}</p>
      {isCarrierDown && <Button onClick={bringBack}>Bring the carrier back</Button>}
    </Notice>
  );
}

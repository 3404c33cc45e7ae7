import { useValue } from '@patterns/observer/react';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { numberText } from '../../scenarios/wording.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Switch } from '../ui/switch.js';
import { Answer } from './answer.js';
import { model } from './model.js';
import { StrategyPicker } from './strategy-picker.js';
import { orderFacts } from './wording.js';

export function CheckoutCard(): ReactNode {
  const { checkout } = model;
  const { length } = useValue(model.orders.content);
  const index = useValue(checkout.index);
  const order = useValue(checkout.order);
  const priced = useValue(checkout.priced);
  const strategy = useValue(checkout.strategy);
  const carrierDown = useValue(model.rates.carrier.down);
  const isStale = useValue(model.awaitsFile);
  if (!order) return null;
  return (
    <Card
      title={`Price order ${order.id}`}
      note={orderFacts(order)}
      actions={
        <>
          <Button
            icon={ChevronLeft}
            aria-label="Previous order"
            disabled={index === 0}
            onClick={() => checkout.index.set(index - 1)}
          />
          <span className="muted number">
            {numberText(index + 1)} of {numberText(length)}
          </span>
          <Button
            icon={ChevronRight}
            aria-label="Next order"
            disabled={index === length - 1}
            onClick={() => checkout.index.set(index + 1)}
          />
        </>
      }
    >
      <Answer strategy={strategy} priced={priced} isStale={isStale} />
      <StrategyPicker quoted={priced?.quoted} isStale={isStale} />
      <Switch
        harmful
        label="Take the carrier down"
        checked={carrierDown}
        onChange={(down) => model.setCarrierDown(down)}
      />
    </Card>
  );
}

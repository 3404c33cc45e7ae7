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
  const { down } = model.rates.carrier;
  const { length } = useValue(model.orders.content);
  const index = useValue(checkout.index);
  const order = useValue(checkout.order);
  const isDown = useValue(down);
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
      <Answer />
      <StrategyPicker />
      <Switch harmful label="Take the carrier down" checked={isDown} onChange={down.set} />
    </Card>
  );
}

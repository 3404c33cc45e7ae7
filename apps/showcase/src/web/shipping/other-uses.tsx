import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.js';
import { model } from './model.js';

/** Every dropped sheet is first taken for orders. One that lacks their columns may be a card, or weights. */
export function OtherUses(): ReactNode {
  const { orders, rates, weights } = model;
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

import { useState, type ReactNode } from 'react';
import type { Order } from '../../scenarios/shipping/order.js';
import { Card } from '../ui/card.js';
import { useValue } from '../ui/use-value.js';
import { VirtualList } from '../ui/virtual-list.js';
import type { ShippingModel } from './model.js';
import { OrderRow } from './order-row.js';

export function OrdersCard({ model }: { model: ShippingModel }): ReactNode {
  const orders = useValue(model.orders.content);
  const quoted = useValue(model.comparison.quoted);
  const [opened, setOpened] = useState<Order>();
  return (
    <Card
      title="The cheapest for each order"
      note="Open one to see why each strategy won, lost or was skipped."
    >
      <VirtualList label="Orders" items={orders} rowHeight={53}>
        {(order, index, tabIndex) => (
          <OrderRow
            order={order}
            quoted={quoted[index]}
            isOpen={order === opened}
            tabIndex={tabIndex}
            onToggle={() => setOpened(order === opened ? undefined : order)}
          />
        )}
      </VirtualList>
    </Card>
  );
}

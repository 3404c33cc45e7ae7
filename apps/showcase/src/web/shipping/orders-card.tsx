import { useValue } from '@patterns/observer/react';
import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Order } from '../../scenarios/shipping/order.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { VirtualList } from '../ui/virtual-list.js';
import { Caveat } from './failure-notices.js';
import { model } from './model.js';
import { OrderRow } from './order-row.js';

export function OrdersCard(): ReactNode {
  const orders = useValue(model.orders.content);
  const quoted = useValue(model.comparison.quoted);
  const [opened, setOpened] = useState<Order>();
  const isStale = useValue(model.comparison.isStale);
  const isSettled = useValue(model.comparison.settled) !== undefined;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Two frames on, the list has measured the row that grew and the one that shrank.
    const reveal = (): void =>
      list.current?.querySelector('li:has(.order-quotes)')?.scrollIntoView({ block: 'nearest' });
    if (opened) requestAnimationFrame(() => requestAnimationFrame(reveal));
  }, [opened]);
  return (
    <Card
      title="The cheapest for each order"
      note={
        <>
          Open one to see why each strategy won, lost or was skipped. <Caveat isStale={isStale} />
        </>
      }
      actions={
        <Button icon={Download} disabled={!isSettled} onClick={() => model.downloadQuotes()}>
          Download quotes
        </Button>
      }
    >
      <div ref={list} className={isStale ? 'orders bleed stale' : 'orders bleed'}>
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
      </div>
    </Card>
  );
}

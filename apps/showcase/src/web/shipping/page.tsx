import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { FileCard } from '../files/file-card.js';
import { FileNotices } from '../files/file-notices.js';
import { LessonLayout } from '../lesson/lesson-layout.js';
import { CheckoutCard } from './checkout-card.js';
import { CommandHint } from './command-hint.js';
import { model } from './model.js';
import { OrdersCard } from './orders-card.js';
import { ChartWarnings, OtherUses, OutdatedOrders } from './orders-notices.js';
import { RatesCard } from './rates/rates-card.js';
import { RouterCard } from './router/router-card.js';
import { ShippingStats } from './shipping-stats.js';
import { TotalsCard } from './totals-card.js';
import { Weights } from './weights.js';
import './shipping.css';

export default function ShippingPage(): ReactNode {
  const hasOrders = useValue(model.orders.content).length > 0;
  // The lesson leads on the sample, and the results on the user's own orders.
  const hasOwnOrders = useValue(model.orders.loaded) !== undefined;
  const router = <RouterCard />;
  return (
    <LessonLayout
      pattern="Strategy"
      title="swap the method, keep the caller"
      idea="Each way to price a parcel is a small class with the same one method. The service calls whichever it was handed, so a new way to ship changes nothing else."
      lesson={model.lesson}
      excerpts={useValue(model.excerpts)}
      quiet={useValue(useValue(model.router.round).isSending)}
      stage={
        <>
          <FileCard
            slot={model.orders}
            what="orders"
            formats="a shop’s export, or any CSV or workbook"
            otherUses={<OtherUses />}
            onFile={(file) => model.open(file)}
          >
            <FileNotices slot={model.rates.file} />
            <OutdatedOrders />
            <ChartWarnings />
            <ShippingStats />
            <Weights />
          </FileCard>
          <CheckoutCard />
        </>
      }
    >
      {!hasOwnOrders && router}
      {hasOrders && <TotalsCard />}
      <RatesCard />
      {hasOrders && <OrdersCard />}
      <CommandHint />
      {hasOwnOrders && router}
    </LessonLayout>
  );
}

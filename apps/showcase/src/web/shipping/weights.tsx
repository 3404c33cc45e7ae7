import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { counted } from '../../scenarios/wording.js';
import { AnswerForm } from '../files/answer-form.js';
import { FileNotices } from '../files/file-notices.js';
import { OpenButton } from '../files/open-button.js';
import { formQuestion } from '../files/questions.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { model } from './model.js';

const ITEM_WEIGHT = formQuestion('item-weight');

/** Shop exports carry no weights, and without one whole strategies are left out of the comparison. */
export function Weights(): ReactNode {
  const { orders, weights } = model;
  const loaded = useValue(orders.loaded);
  const bySku = useValue(weights.loaded);
  const isBusy = useValue(orders.isBusy);
  const missing = loaded?.content.filter(({ weightKg }) => weightKg === undefined).length ?? 0;
  const hasSkus = loaded?.content.some(({ items }) => items?.some(({ sku }) => sku));
  return (
    <>
      {loaded && missing > 0 && !isBusy && !loaded.answers[ITEM_WEIGHT.name] && (
        <Notice tone="question" title={`No weight for ${counted(missing, 'order')}`}>
          <p>Say what an item usually weighs to have a price by weight too. Such costs are marked ~.</p>
          <AnswerForm slot={orders} attempt={loaded} questions={[ITEM_WEIGHT]} />
        </Notice>
      )}
      <FileNotices slot={weights} />
      {(bySku ?? hasSkus) && (
        <div className="row apart" role="group" aria-label="Weights">
          <p className="muted grow">
            {bySku
              ? `Weights for ${counted(bySku.content.length, 'SKU')}, from ${bySku.file.name}.`
              : 'A weight for each SKU can come from Shopify’s product export, or any sheet.'}
          </p>
          <div className="row">
            {bySku && (
              <Button look="quiet" onClick={() => void weights.returnToSample()}>
                Remove weights
              </Button>
            )}
            <OpenButton label="Open weights" onFile={(file) => weights.open(file)} />
          </div>
        </div>
      )}
    </>
  );
}

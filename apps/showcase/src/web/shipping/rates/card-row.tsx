import { useValue } from '@patterns/observer/react';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Card } from '../../../scenarios/shipping/cards/card.js';
import { counted } from '../../../scenarios/wording.js';
import { FileNotices } from '../../files/file-notices.js';
import { OpenButton } from '../../files/open-button.js';
import { ReadingOptions } from '../../files/reading-options.js';
import { Button } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { model } from '../model.js';
import type { CardFiles } from './card-files.js';
import { SurchargeField } from './surcharge-field.js';

export function CardRow({ files }: { files: CardFiles }): ReactNode {
  // Its strategies' names differ from those of any other card, even if their files' names do not.
  const names = useValue(model.rates.cardNames).get(files) ?? [];
  const cards = useValue(files.cards);
  const { problems } = useValue(files.charted);
  const chartName = useValue(files.chart.loaded)?.file.name;
  if (cards.length === 0) return <FileNotices slot={files.prices} />;
  const remove = (): void => void model.rates.removeCard(files);
  const label = names.join(', ');
  return (
    <div className="rate-card box stack" role="group" aria-label={label}>
      <div className="row apart">
        <div className="grow stack tight">
          {cards.map(({ name, card }, index) => (
            <CardFacts key={index} name={names[index] ?? name} card={card} chartName={chartName} />
          ))}
        </div>
        <div className="row">
          {cards.some(({ card }) => card.zones) && (
            <OpenButton label="Open a zone chart" onFile={(file) => files.chart.open(file)} />
          )}
          {chartName !== undefined && (
            <Button look="quiet" onClick={() => void files.chart.returnToSample()}>
              Close the chart
            </Button>
          )}
          <Button look="quiet" icon={Trash2} aria-label={`Remove ${label}`} onClick={remove} />
        </div>
      </div>
      <SurchargeField surcharge={files.surcharge} />
      <FileNotices slot={files.prices} />
      <ReadingOptions slot={files.prices} />
      <FileNotices slot={files.chart} />
      <ReadingOptions slot={files.chart} />
      {problems.map((problem) => (
        <Notice key={problem} tone="warning" title="The chart and the card differ" detail={problem} />
      ))}
    </div>
  );
}

interface Props {
  readonly name: string;
  readonly card: Card;
  readonly chartName?: string | undefined;
}

export function CardFacts({ name, card, chartName }: Props): ReactNode {
  const { rows, zones, chart, currency, surcharge } = card;
  const zonedBy = chart ? `by ${chartName ?? 'its chart'}` : 'by each order’s own zone';
  const facts = [
    `${counted(rows.length, 'weight')} up to ${rows.at(-1)?.upTo ?? ''}`,
    zones ? `${counted(zones.length, 'zone')}, ${zonedBy}` : 'no zones',
    currency,
    surcharge && `plus ${surcharge}`,
  ];
  return (
    <p className="grow">
      <strong>{name}</strong>
      <br />
      <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
    </p>
  );
}

import { useValue } from '@patterns/observer/react';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { causeOf } from '../../../causes.js';
import type { Card as RateCard } from '../../../scenarios/shipping/cards/card.js';
import { ratesText, type StrategyEntry } from '../../../scenarios/shipping/rates/rates-file.js';
import { download } from '../../files/download.js';
import { OpenButton } from '../../files/open-button.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Notice } from '../../ui/notice.js';
import { RATES_FILE } from '../command-line.js';
import { model } from '../model.js';
import { CardFacts, CardRow } from './card-row.js';
import { RateGroup } from './rate-group.js';

export function RatesCard(): ReactNode {
  const { rates } = model;
  const written = useValue(rates.written);
  const cards = useValue(rates.cards);
  const hasCards = useValue(rates.list).length > written.length;
  const loaded = useValue(rates.file.loaded);
  const currency = useValue(rates.currency) ?? 'each order’s own currency';
  const isEdited = useValue(rates.editor.isEdited);
  const [problem, setProblem] = useState<string>();

  function downloadRates(): void {
    try {
      download(RATES_FILE, ratesText(rates.json.get()));
    } catch (error) {
      setProblem(causeOf(error));
    }
  }

  return (
    <Card
      title="Rates"
      note={
        written.length > 0
          ? `${loaded?.file.name ?? (hasCards ? 'Your rate cards, and the sample rates that you edited' : 'Sample rates')}, in ${currency}. Prices follow as you type.`
          : `Your rate cards in place of the sample rates, in ${currency}.`
      }
      actions={
        <Button icon={Download} onClick={downloadRates}>
          Download rates
        </Button>
      }
    >
      {problem && (
        <Notice
          tone="error"
          title="The rates were not downloaded"
          detail={problem}
          onDismiss={() => setProblem(undefined)}
        />
      )}
      {written.length > 0 && (
        <div className="rate-groups row loose">
          {written.map((strategy) =>
            isCard(strategy) ? (
              <CardFacts key={strategy.name} name={strategy.name} card={strategy} />
            ) : (
              <RateGroup key={strategy.name} strategy={strategy} />
            ),
          )}
        </div>
      )}
      {cards.map((files) => (
        <CardRow key={files.id} files={files} />
      ))}
      <div className="row">
        <OpenButton label="Add a rate card" onFile={(file) => rates.addCard(file)} />
        <OpenButton label="Open rates" onFile={(file) => rates.file.open(file)} />
        {isEdited && written.length > 0 && (
          <Button look="quiet" onClick={() => void rates.undoEdits()}>
            Undo edits
          </Button>
        )}
        {loaded && (
          <Button look="quiet" onClick={() => void rates.file.returnToSample()}>
            Close the rates file
          </Button>
        )}
      </div>
    </Card>
  );
}

function isCard(strategy: StrategyEntry): strategy is StrategyEntry & RateCard {
  return strategy.type === 'card';
}

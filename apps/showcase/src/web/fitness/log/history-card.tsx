import { useValue } from '@patterns/observer/react';
import { Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { DateRange } from '../../../scenarios/fitness/day.js';
import { UNDOABLE_IMPORTS } from '../../../scenarios/fitness/imports.js';
import { counted } from '../../../scenarios/wording.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Notice } from '../../ui/notice.js';
import { TextField } from '../../ui/text-field.js';
import { timeName } from '../dates.js';
import { model } from '../model.js';
import { importName } from './saved-history.js';

/** The two ways to take days out of a history. The outcome stays once the last day, and so the card, has gone. */
export function HistoryCard(): ReactNode {
  const { saved } = model.days;
  const history = useValue(model.days.history);
  const outcome = useValue(saved.outcome);
  return (
    <>
      {outcome && (
        <Notice
          tone={outcome.tone}
          title={outcome.title}
          revealedBy={outcome}
          onDismiss={() => saved.outcome.set(undefined)}
        >
          {outcome.detail && <p>{outcome.detail}</p>}
        </Notice>
      )}
      {history && history.days.length > 0 && (
        <Card
          title={`Imports of “${history.person}”`}
          note={
            history.imports.length > 0
              ? `The last ${UNDOABLE_IMPORTS} can be undone, in any order.`
              : 'None can be undone.'
          }
        >
          <ol className="imports">
            {history.imports.toReversed().map((each) => (
              <li key={each.id} className="row">
                <p id={`import-${each.id}`} className="grow">
                  <strong>{importName(each)}</strong>
                  <br />
                  <span className="muted">
                    {timeName(each.at)} · {counted(each.days, 'day')}, {each.changed.toLocaleString('en-US')}{' '}
                    changed
                  </span>
                </p>
                <Button
                  icon={Undo2}
                  aria-describedby={`import-${each.id}`}
                  onClick={() => void model.undo(history, each)}
                >
                  Undo…
                </Button>
              </li>
            ))}
          </ol>
          <RemoveDays onRemove={(range) => void saved.remove(history, range)} />
        </Card>
      )}
    </>
  );
}

function RemoveDays({ onRemove }: { onRemove: (range: DateRange) => void }): ReactNode {
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  return (
    <details className="disclosure">
      <summary className="note">Remove days</summary>
      <form
        className="field-row"
        onSubmit={(event) => {
          event.preventDefault();
          onRemove({ from, to });
        }}
      >
        <TextField label="From" type="date" required value={from} onChange={setFrom} />
        <TextField label="To" type="date" required value={to} onChange={setTo} />
        <Button type="submit" icon={Trash2}>
          Remove…
        </Button>
      </form>
    </details>
  );
}

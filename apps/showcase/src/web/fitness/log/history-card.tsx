import { useValue } from '@patterns/observer/react';
import { Trash2, Undo2 } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { UNDOABLE_IMPORTS, type Import } from '../../../scenarios/fitness/imports.js';
import { counted, numberText } from '../../../scenarios/wording.js';
import { Button } from '../../ui/button.js';
import { Card } from '../../ui/card.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { TextField } from '../../ui/text-field.js';
import { timeName } from '../dates.js';
import { model } from '../model.js';
import { importName } from './saved-history.js';

const { saved } = model.days;

/** The two ways to take days out of a history. */
export function HistoryCard(): ReactNode {
  const history = useValue(model.days.history);
  if (!history?.days.length) return null;
  const { person, imports } = history;
  const note =
    imports.length > 0 ? `The last ${UNDOABLE_IMPORTS} can be undone, in any order.` : 'None can be undone.';
  return (
    <Card title={`Imports of “${person}”`} note={note}>
      <ol className="imports">
        {imports.toReversed().map((each) => (
          <ImportRow key={each.id} shown={each} onUndo={() => void model.undo(history, each)} />
        ))}
      </ol>
      <details className="disclosure">
        <summary className="note">Remove days</summary>
        <Form onSubmit={(range) => void saved.remove(history, range)}>
          <TextField name="from" label="From" type="date" required />
          <TextField name="to" label="To" type="date" required />
          <Button type="submit" icon={Trash2}>
            Remove…
          </Button>
        </Form>
      </details>
    </Card>
  );
}

function ImportRow({ shown, onUndo }: { shown: Import; onUndo: () => void }): ReactNode {
  const id = useId();
  return (
    <li className="row">
      <div id={id} className="grow">
        <strong>{importName(shown)}</strong>
        <p className="muted">
          {timeName(shown.at)} · {counted(shown.days, 'day')}, {numberText(shown.changed)} changed
        </p>
      </div>
      <Button icon={Undo2} aria-describedby={id} onClick={onUndo}>
        Undo…
      </Button>
    </li>
  );
}

/** Apart from the card, which goes with the last day. */
export function HistoryOutcome(): ReactNode {
  const outcome = useValue(saved.outcome);
  const dismiss = (): void => saved.outcome.set(undefined);
  return outcome && <Notice {...outcome} revealedBy={outcome} onDismiss={dismiss} />;
}

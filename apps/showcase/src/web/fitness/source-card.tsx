import { useValue } from '@patterns/observer/react';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { causeOf } from '../../causes.js';
import { FileCard } from '../files/file-card.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { SelectField } from '../ui/select-field.js';
import type { DaysModel } from './days-model.js';
import { FitnessStats } from './fitness-stats.js';
import type { Run } from './run.js';

/** Where the days come from: a file, the saved history or the sample. */
export function SourceCard({ model, run }: { model: DaysModel; run: Run }): ReactNode {
  const history = useValue(model.shownHistory);
  const fetched = useValue(model.saved.fetched);
  const historyTitle = `Your saved history${fetched.status === 'ready' ? '' : ', out of date'}`;
  const otherSource = history ? (
    <Button look="quiet" onClick={() => model.showSample()}>
      Show the sample
    </Button>
  ) : (
    <Button icon={History} onClick={() => void model.showHistory()}>
      Saved history
    </Button>
  );
  return (
    <FileCard
      slot={model.file}
      what="step history"
      formats="Fitbit, Google Fit, Samsung Health, Apple Health or a sheet"
      fallbackTitle={history && historyTitle}
      actions={Boolean(fetched.value?.people.length) && otherSource}
    >
      <FitnessStats run={run} />
      {fetched.status === 'failed' && (
        <Notice tone="warning" title="Your saved history cannot be read">
          <p>{causeOf(fetched.error)}</p>
          <Button onClick={model.saved.fetched.refresh}>Read it again</Button>
        </Notice>
      )}
      {history && history.people.length > 1 && (
        <div className="field-row">
          <SelectField
            label="Person"
            value={history.person}
            options={history.people.map((person) => [person, person])}
            onChange={model.saved.person.set}
          />
        </div>
      )}
    </FileCard>
  );
}

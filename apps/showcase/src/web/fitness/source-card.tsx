import { useValue } from '@patterns/observer/react';
import { History } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { causeOf } from '../../causes.js';
import { averageOf } from '../../scenarios/fitness/day.js';
import { goalDates, longestStreak } from '../../scenarios/fitness/goals.js';
import { counted } from '../../scenarios/wording.js';
import { FileCard } from '../files/file-card.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { SelectField } from '../ui/select-field.js';
import { Stats, type Stat } from '../ui/stats.js';
import { dayName } from './dates.js';
import { model } from './model.js';
import type { Run } from './run.js';

/** Where the days come from: a file, the saved history or the sample. */
export function SourceCard({ run }: { run: Run }): ReactNode {
  const { days } = model;
  const history = useValue(days.shownHistory);
  const fetched = useValue(days.saved.fetched);
  const historyTitle = `Your saved history${fetched.status === 'ready' ? '' : ', out of date'}`;
  const otherSource = history ? (
    <Button look="quiet" onClick={() => days.showSample()}>
      Show the sample
    </Button>
  ) : (
    <Button icon={History} onClick={() => void days.showHistory()}>
      Saved history
    </Button>
  );
  return (
    <FileCard
      slot={days.file}
      what="step history"
      formats="Fitbit, Google Fit, Samsung Health, Apple Health or a sheet"
      fallbackTitle={history && historyTitle}
      actions={Boolean(fetched.value?.people.length) && otherSource}
    >
      <Stats stats={useMemo(() => statsOf(run), [run])} />
      {fetched.status === 'failed' && (
        <Notice tone="warning" title="Your saved history cannot be read" detail={causeOf(fetched.error)}>
          <Button onClick={days.saved.fetched.refresh}>Read it again</Button>
        </Notice>
      )}
      {history && history.people.length > 1 && (
        <div className="field-row">
          <SelectField
            label="Person"
            value={history.person}
            options={history.people.map((person) => [person, person])}
            onChange={days.saved.person.set}
          />
        </div>
      )}
    </FileCard>
  );
}

/** Of all the days, played or not. */
function statsOf({ days }: Run): Stat[] {
  const met = goalDates(days);
  const streak = longestStreak(met);
  const since = streak && `from ${dayName(streak.from)}`;
  return [
    { label: 'Days', value: days.length },
    { label: 'Daily average', value: Math.round(averageOf(days, 'steps')), detail: 'steps' },
    { label: 'Goal met', value: counted(met.length, 'day') },
    { label: 'Longest streak', value: counted(streak?.days ?? 0, 'day'), detail: since },
  ];
}

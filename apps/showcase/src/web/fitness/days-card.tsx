import { useValue } from '@patterns/observer/react';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useDeferredValue, useState, type ComponentProps, type ReactNode } from 'react';
import { isDate } from '../../scenarios/fitness/day.js';
import type { GoalDay } from '../../scenarios/fitness/goals.js';
import { Button } from '../ui/button.js';
import { Card } from '../ui/card.js';
import { Form } from '../ui/form.js';
import { Legend } from '../ui/legend.js';
import { TextField } from '../ui/text-field.js';
import { dayName, monthName, monthOf } from './dates.js';
import { model } from './model.js';
import type { Run } from './run.js';
import { StepsChart, type StepsBar } from './steps-chart.js';

const GOAL_LIMITS = { type: 'number', required: true, min: 1, max: 1_000_000 };

/** A month at a time, so that ten years draw as fast as one: the replay's month, until the visitor turns to another. */
export function DaysCard({ run }: { run: Run }): ReactNode {
  const { months } = run;
  const played = useDeferredValue(useValue(run.played));
  const [turned, setTurned] = useState<{ run: Run; played: number; month: string | undefined }>();

  const today = run.days[played - 1]?.date;
  const chosen = turned?.run === run && turned.played === played ? turned.month : undefined;
  // A saved history is looked up for its latest days, and any other is played from its first.
  const opening = run.days.at(useValue(model.days.shownHistory) ? -1 : 0)?.date;
  const month = chosen ?? monthOf(today ?? opening ?? '');
  const names = [...months.keys()];
  const turnBy = (step: number): ComponentProps<typeof Button> => {
    const next = names[names.indexOf(month) + step];
    return { disabled: !next, onClick: () => setTurned({ run, played, month: next }) };
  };
  const hasOtherGoals = run.days.some(({ goal }) => goal !== run.goal);
  return (
    <Card
      title={`Steps in ${monthName(month)}`}
      note={hasOtherGoals && 'A saved day keeps the goal that it was saved with.'}
      actions={
        names.length > 1 && (
          <>
            <Button icon={ChevronLeft} aria-label="Earlier month" {...turnBy(-1)} />
            <Button icon={ChevronRight} aria-label="Later month" {...turnBy(1)} />
          </>
        )
      }
    >
      <StepsChart label="Steps each day" bars={barsOf(month, months.get(month), today)} goal={run.goal} />
      <div className="goal row loose apart">
        <Legend keys={{ accent: 'Goal met', plain: 'Under the goal', faint: 'Faint until played' }} />
        <Form onSubmit={({ goal }) => model.setGoal(Number(goal))}>
          <TextField name="goal" label="Daily goal" {...GOAL_LIMITS} defaultValue={run.goal} />
          <Button type="submit">Set</Button>
        </Form>
      </div>
    </Card>
  );
}

/** One for each date of the calendar, so that a gap in the record shows as one. */
function barsOf(month: string, days: readonly GoalDay[] = [], today = ''): StepsBar[] {
  return Array.from({ length: 31 }, (_, index) => `${month}-${String(index + 1).padStart(2, '0')}`)
    .filter(isDate)
    .map((date, index) => {
      const { steps = null, goalReached = false } = days.find((day) => day.date === date) ?? {};
      return { tick: String(index + 1), name: dayName(date), steps, goalReached, faint: date > today };
    });
}

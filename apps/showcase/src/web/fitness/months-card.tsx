import { memo, type FunctionComponent } from 'react';
import { averageOf } from '../../scenarios/fitness/day.js';
import { Card } from '../ui/card.js';
import { monthName, shortMonthName } from './dates.js';
import type { Run } from './run.js';
import { StepsChart } from './steps-chart.js';

export const MonthsCard: FunctionComponent<{ run: Run }> = memo(({ run }) => {
  if (run.months.size < 2) return null;
  const bars = Array.from(run.months, ([month, days]) => {
    const steps = Math.round(averageOf(days, 'steps'));
    return { tick: shortMonthName(month), name: monthName(month), steps, goalReached: steps >= run.goal };
  });
  return (
    <Card title="Month by month" note="Average steps a day, in each month that has a record.">
      <StepsChart label="Average steps a day" bars={bars} goal={run.goal} />
    </Card>
  );
});

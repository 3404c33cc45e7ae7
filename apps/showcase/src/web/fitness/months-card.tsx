import { memo, type FunctionComponent } from 'react';
import { Card } from '../ui/card.js';
import { monthName, shortMonthName } from './dates.js';
import { averageSteps, byMonth } from './months.js';
import type { Run } from './run.js';
import { StepsChart } from './steps-chart.js';

export const MonthsCard: FunctionComponent<{ run: Run }> = memo(({ run }) => {
  const bars = Array.from(byMonth(run.days), ([month, days]) => ({
    tick: shortMonthName(month),
    name: monthName(month),
    steps: averageSteps(days),
    goalReached: averageSteps(days) >= run.goal,
  }));
  return (
    bars.length > 1 && (
      <Card title="Month by month" note="Average steps a day, in each month that has a record.">
        <StepsChart label="Average steps a day" bars={bars} goal={run.goal} />
      </Card>
    )
  );
});

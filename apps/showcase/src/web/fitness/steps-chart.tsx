import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { counted } from '../../scenarios/wording.js';
import '../ui/chart.css';

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });
const AXIS = { axisLine: false, tickLine: false };

export interface StepsBar {
  /** On the axis. */
  readonly tick: string;
  /** In the tooltip. */
  readonly name: string;
  /** Null where nothing was recorded. */
  readonly steps: number | null;
  readonly goalReached: boolean;
  readonly faint?: boolean;
}

export function StepsChart({
  label,
  bars,
  goal,
}: {
  label: string;
  bars: readonly StepsBar[];
  goal: number;
}): ReactNode {
  const data = bars.map(({ faint, ...bar }) => {
    const colour = bar.goalReached ? 'var(--accent)' : 'var(--bar)';
    return { ...bar, fill: colour, fillOpacity: faint ? 0.4 : 1 };
  });
  const figures = bars.flatMap(({ name, steps }) =>
    steps === null ? [] : `${name}: ${counted(steps, 'step')}`,
  );
  return (
    <div className="chart" role="img" aria-label={`${label}. ${figures.join('; ')}`}>
      <BarChart
        responsive
        width="100%"
        height={190}
        data={data}
        barCategoryGap="15%"
        accessibilityLayer={false}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          {...AXIS}
          dataKey="tick"
          interval="equidistantPreserveStart"
          minTickGap={16}
          height={26}
          tickMargin={6}
        />
        <YAxis {...AXIS} width={40} tickFormatter={(steps: number) => COMPACT.format(steps)} />
        <Tooltip
          cursor={{ fill: 'var(--sunken)' }}
          isAnimationActive={false}
          content={({ payload }) => {
            const bar = payload[0]?.payload as StepsBar | undefined;
            return (
              bar && <p className="chart-tip box">{`${bar.name}: ${counted(bar.steps ?? 0, 'step')}`}</p>
            );
          }}
        />
        <Bar dataKey="steps" radius={[3, 3, 0, 0]} maxBarSize={40} isAnimationActive={false} />
        <ReferenceLine y={goal} stroke="var(--text)" strokeDasharray="4 4" ifOverflow="extendDomain" />
      </BarChart>
    </div>
  );
}

import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { counted } from '../../scenarios/wording.js';
import '../ui/chart.css';

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact' });
const FRAME = { responsive: true, width: '100%', height: 190 } as const;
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

interface Props {
  readonly label: string;
  readonly bars: readonly StepsBar[];
  readonly goal: number;
}

export function StepsChart({ label, bars, goal }: Props): ReactNode {
  const data = bars.map((bar) => ({
    ...bar,
    fill: bar.goalReached ? 'var(--accent)' : 'var(--bar)',
    fillOpacity: bar.faint ? 0.4 : 1,
  }));
  const figures = bars.filter(({ steps }) => steps !== null).map(barText);
  return (
    <div className="chart" role="img" aria-label={`${label}. ${figures.join('; ')}`}>
      <BarChart {...FRAME} data={data} barCategoryGap="15%" accessibilityLayer={false}>
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis {...AXIS} dataKey="tick" interval="equidistantPreserveStart" minTickGap={16} tickMargin={6} />
        <YAxis {...AXIS} width={40} tickFormatter={(steps: number) => COMPACT.format(steps)} />
        <Tooltip
          cursor={{ fill: 'var(--sunken)' }}
          isAnimationActive={false}
          content={({ payload }) => {
            const bar = payload[0]?.payload as StepsBar | undefined;
            return bar && <p className="chart-tip box">{barText(bar)}</p>;
          }}
        />
        <Bar dataKey="steps" radius={[3, 3, 0, 0]} maxBarSize={40} isAnimationActive={false} />
        <ReferenceLine y={goal} stroke="var(--text)" strokeDasharray="4 4" ifOverflow="extendDomain" />
      </BarChart>
    </div>
  );
}

function barText({ name, steps }: StepsBar): string {
  return `${name}: ${counted(steps ?? 0, 'step')}`;
}

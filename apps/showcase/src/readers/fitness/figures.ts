import type { Day, Figure } from '../../scenarios/fitness/day.js';

/** What a file may measure: a figure, or one of the two halves of Fitbit's active minutes. */
export type Measure = Figure | 'fairlyActiveMinutes' | 'veryActiveMinutes';

export type Sums = Partial<Record<Measure, number | undefined>>;

export const KCAL_PER_KJ = 1 / 4.184;

/** Rounds a day's sums: whole steps, and two decimals for the rest. Without steps there is no day. */
export function toDay(date: string, sum: (measure: Measure) => number | undefined): Day | undefined {
  const steps = sum('steps');
  if (steps === undefined) return undefined;
  return {
    date,
    steps: Math.round(steps),
    activeMinutes: rounded(
      sum('activeMinutes') ?? plus(sum('fairlyActiveMinutes'), sum('veryActiveMinutes')),
    ),
    calories: rounded(sum('calories')),
  };
}

/** Undefined, not 0, when nothing was measured. */
export function plus(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined ? b : a + (b ?? 0);
}

function rounded(value: number | undefined): number | null {
  return value === undefined ? null : Math.round(value * 100) / 100;
}

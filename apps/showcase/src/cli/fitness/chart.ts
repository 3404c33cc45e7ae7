import { seq } from '@patterns/iterator';
import stringWidth from 'string-width';
import { addDays, averageOf, datesOf, spanText, type Figure } from '../../scenarios/fitness/day.js';
import type { GoalDay } from '../../scenarios/fitness/goals.js';
import { numberText } from '../../scenarios/wording.js';
import { tableLines, type Column } from '../shell/columns.js';
import { colors } from '../shell/terminal.js';

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const GOAL_LINE = '┊';
const NARROWEST_BAR = 8;
const WIDEST_BAR = 50;

interface Period {
  readonly title: string;
  readonly labelOf: (date: string) => string;
  /** With more rows than this, the next longer period reads better. */
  readonly mostRows: number;
}

const DAY: Period = { title: 'Date', labelOf: (date) => date, mostRows: 45 };
const YEAR: Period = { title: 'Year', labelOf: (date) => date.slice(0, 4), mostRows: Infinity };
const PERIODS: readonly Period[] = [
  DAY,
  {
    title: 'Week of',
    labelOf: (date) => addDays(date, -((new Date(date).getUTCDay() + 6) % 7)),
    mostRows: 30,
  },
  { title: 'Month', labelOf: (date) => date.slice(0, 7), mostRows: 72 },
];

/** A period's daily averages, over the days that have a record. */
interface Bar {
  readonly label: string;
  readonly days: readonly GoalDay[];
  readonly steps: number;
  readonly goal: number;
}

/** A bar for each day, week, month or year: the shortest of them that keeps the chart easy to take in. */
export function* chartLines(days: readonly GoalDay[], screenWidth: number): Generator<string> {
  const rowsFor = ({ labelOf }: Period): number =>
    seq(days)
      .distinct((day) => labelOf(day.date))
      .count();
  const period = PERIODS.find((each) => rowsFor(each) <= each.mostRows) ?? YEAR;
  const bars = [...seq(days).groupBy((day) => period.labelOf(day.date))].map(([label, own]): Bar => ({
    label,
    days: own,
    steps: averageOf(own, 'steps'),
    goal: averageOf(own, 'goal'),
  }));

  const figure = (title: string, key: Figure): Column<Bar> => ({
    title,
    align: 'right',
    text(bar) {
      const average = averageOf(bar.days, key);
      return Number.isNaN(average) ? '' : numberText(Math.round(average));
    },
  });
  const before = [{ title: period.title, text: (bar: Bar) => bar.label }, figure('Steps', 'steps')];
  const goalDays: Column<Bar> = {
    title: period === DAY ? 'Goal' : 'Goal days',
    align: 'right',
    text: (bar) => {
      const reached = bar.days.filter((day) => day.goalReached).length;
      return period === DAY ? '✓'.repeat(reached) : `${reached}/${bar.days.length}`;
    },
  };
  const roomBeside = (after: readonly Column<Bar>[]): number =>
    screenWidth -
    3 -
    Math.max(...seq(tableLines(bars, [...before, ...after])).map((line) => stringWidth(line)));
  const all = [goalDays, figure('Minutes', 'activeMinutes'), figure('Calories', 'calories')];
  const after = roomBeside(all) >= 2 * NARROWEST_BAR ? all : [goalDays];

  if (period !== DAY) yield `Daily averages, ${spanText(datesOf(days))}`;
  const width = Math.min(WIDEST_BAR, Math.max(NARROWEST_BAR, roomBeside(after)));
  yield* tableLines(bars, [...before, barColumn(bars, width), ...after]);
}

function barColumn(bars: readonly Bar[], width: number): Column<Bar> {
  const scale = width / bars.reduce((most, { steps, goal }) => Math.max(most, steps, goal), 1);
  return {
    title: '',
    text: ({ steps, goal }) => {
      // A hit fills the goal line's cell and a miss stops before it, however close the two are.
      const lineAt = Math.max(0, Math.round(goal * scale) - 1);
      const cells = steps < goal ? Math.min(steps * scale, lineAt) : Math.max(steps * scale, lineAt + 1);
      const eighths = Math.round(8 * cells);
      const bar = '█'.repeat(eighths >> 3) + (EIGHTHS[eighths % 8] ?? '');
      return steps < goal ? bar.padEnd(lineAt) + GOAL_LINE : bar;
    },
    style: (text, { steps, goal }) =>
      steps < goal ? colors.cyan(text.slice(0, -1)) + colors.dim(GOAL_LINE) : colors.green(text),
  };
}

import { UserError } from '../../errors.js';
import { numberText } from '../../scenarios/wording.js';
import type { Sums } from './figures.js';

/** Far more than a life has, and few enough to hold in memory. */
const MOST_DAYS = 200_000;

/** From and to, in seconds since 1970. */
export type Span = readonly [from: number, to: number];

/** What one file holds of one date. */
export interface Total {
  readonly date: string;
  readonly sums: Sums;
}

/** One file of an import. What it notes besides its totals is told once for the whole import. */
export interface Part {
  /** What it was read as. Only files of one format continue each other. */
  readonly format: string;
  readonly totals: readonly Total[];
  /** From its first record to its last, where the rest of those two days may be in other files. */
  readonly span?: Span | undefined;
  /** Whether it counts only for the days that no other file has, since its app exports better totals too. */
  readonly isFallback?: boolean | undefined;
  readonly person?: string | undefined;
  /** The devices and apps that it names as having counted steps. */
  readonly sources?: readonly string[];
  /** The sources that counted for less than they recorded. */
  readonly overlapped?: readonly string[];
  /** Whether its times are in UTC, which does not say in what time zone the days were lived. */
  readonly isInUtc?: boolean;
  readonly exportDate?: string | undefined;
}

export function checkDayCount(file: string, count: number): void {
  if (count <= MOST_DAYS) return;
  throw new UserError(`${file} is over the limit of ${numberText(MOST_DAYS)} days. Are its dates right?`);
}

/** `span`, widened to hold the clock's minute in which `moment` falls. */
export function spanWith(span: Span | undefined, moment: number): Span {
  const minute = Math.floor(moment / 60) * 60;
  const [from, to] = span ?? [minute, minute];
  return [Math.min(from, minute), Math.max(to, minute + 60)];
}

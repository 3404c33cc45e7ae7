const DAY_MS = 24 * 60 * 60 * 1000;

/** One day's totals, as plain JSON. Null is a value that was not measured, which is not the same as 0. */
export interface Day {
  /** `YYYY-MM-DD` in the person's own time zone, so dates sort as text. */
  readonly date: string;
  readonly steps: number;
  readonly activeMinutes: number | null;
  readonly calories: number | null;
}

export const FIGURES = ['steps', 'activeMinutes', 'calories'] as const;
export type Figure = (typeof FIGURES)[number];

/** Whose days they are, when neither the file nor the user says. */
export const DEFAULT_PERSON = 'me';

/** Both ends are included, and one that is left out is open. */
export interface DateRange {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

export function isWithin(date: string, { from = date, to = date }: DateRange): boolean {
  return from <= date && date <= to;
}

export function datesOf(days: readonly Day[]): string[] {
  return days.map(({ date }) => date);
}

/** "2026-03-01 to 2026-03-09", for at least one date, oldest first. */
export function spanText(dates: readonly string[], nameOf: (date: string) => string = String): string {
  return [...new Set([...dates.slice(0, 1), ...dates.slice(-1)])].map(nameOf).join(' to ');
}

/** Over the days on which it was measured. NaN if there is none. */
export function averageOf<Key extends string>(days: readonly Record<Key, number | null>[], key: Key): number {
  const values = days.flatMap((day): number | [] => day[key] ?? []);
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** Whether it is a name such as Europe/Paris. */
export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** False for 2026-02-30, which `Date` would take for 2 March. */
export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

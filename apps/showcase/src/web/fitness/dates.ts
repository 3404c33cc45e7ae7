// In UTC, which is how `Date` reads a bare date: in a zone to its west, every day would show as the one before.
const DAY = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});
const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });
const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** An ISO time, on the visitor's own clock. */
export function timeName(time: string): string {
  return TIME.format(new Date(time));
}

/** "2026-03-01" is "1 Mar 2026". */
export function dayName(date: string): string {
  return DAY.format(new Date(date));
}

/** "2026-03" is "March 2026". */
export function monthName(month: string): string {
  return MONTH.format(new Date(month));
}

/** "2026-03" is "Mar 2026". */
export function shortMonthName(month: string): string {
  return dayName(month).replace(/^1 /, '');
}

export function monthOf(date: string): string {
  return date.slice(0, 7);
}

type Namer = (date: string) => string;

/** "2026-03-01" is "1 Mar 2026". */
export const dayName: Namer = namer({ day: 'numeric', month: 'short', year: 'numeric' });
/** "2026-03" is "March 2026". */
export const monthName: Namer = namer({ month: 'long', year: 'numeric' });
export const shortMonthName: Namer = namer({ month: 'short', year: 'numeric' });
/** An ISO time, on the visitor's own clock. */
export const timeName: Namer = namer({ dateStyle: 'medium', timeStyle: 'short', timeZone: undefined });

export function monthOf(date: string): string {
  return date.slice(0, 7);
}

function namer(options: Intl.DateTimeFormatOptions): Namer {
  // In UTC, which is how `Date` reads a bare date: in a zone to its west, every day would show as the one before.
  const format = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', ...options });
  return (date) => format.format(new Date(date));
}

import type { Day } from '../../scenarios/fitness/day.js';
import type { ReadOptions } from '../options.js';

export type DateOrder = 'dmy' | 'mdy';

export interface DaysOptions extends ReadOptions {
  /** Whose rows to take from a sheet that names people. */
  readonly person?: string | undefined;
  /** Settles whether 01/02/2026 is in February or in January. */
  readonly dateOrder?: DateOrder | undefined;
  /** The one device or app whose steps count. */
  readonly source?: string | undefined;
  /** Where the days were lived, for times that name a zone. */
  readonly timeZone?: string | undefined;
}

export interface DaysRead {
  /** Whose they are, if the file says. */
  readonly person: string | undefined;
  /** At least one; oldest first, each date once. */
  readonly days: readonly Day[];
}

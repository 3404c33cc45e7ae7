// What the page stores and sends, and its server takes.

import * as z from 'zod';
import { isDate, type Day } from './day.js';

export const dateSchema: z.ZodType<string> = z.string().refine(isDate, 'Expected a date such as 2026-03-01');

export const daySchema: z.ZodType<Day> = z.strictObject({
  date: dateSchema,
  steps: z.int().nonnegative(),
  activeMinutes: z.number().nonnegative().nullable(),
  calories: z.number().nonnegative().nullable(),
});

/** A day that a file had saved, as the page noted it in its ledger before the log had imports. */
export const ledgerEntrySchema = z.object({
  person: z.string(),
  date: dateSchema,
  steps: z.int(),
  /** What it replaced, if anything. */
  before: z.object({ day: daySchema, goal: z.int().positive() }).optional(),
});

export type LedgerEntry = z.infer<typeof ledgerEntrySchema>;

import { atom } from '@patterns/observer';
import * as z from 'zod';
import type { GoalDay } from '../../../scenarios/fitness/goals.js';
import type { Import } from '../../../scenarios/fitness/imports.js';
import { daySchema } from '../../../scenarios/fitness/schemas.js';
import { requestJson } from '../../request.js';

/** Where days go, and with what goal. The sample log is scratch, in the server's memory. */
export const targetSchema = z.object({
  log: z.enum(['sample', 'history']),
  person: z.string().optional(),
  goal: z.int().positive(),
});

export const batchSchema = targetSchema.extend({
  files: z.array(z.string()).readonly(),
  /** Shared by the batches of one import. */
  key: z.string(),
  /** How many days came before these. By it the server knows the days that it has had already. */
  offset: z.int().nonnegative(),
  days: z.array(daySchema).readonly(),
});

export type Batch = z.infer<typeof batchSchema>;

export interface History {
  readonly person: string;
  readonly people: readonly string[];
  readonly days: readonly GoalDay[];
  readonly imports: readonly Import[];
}

/** How often this tab has changed the history. */
export const historyChanges = atom(0);

export function fetchHistory(person: string | undefined, signal: AbortSignal): Promise<History> {
  const query = new URLSearchParams({ withImports: 'true', ...(person && { person }) });
  return requestJson(`/api/progress?${query.toString()}`, { signal });
}

export async function postToLog<T>(route: '' | '/forget' | '/undo' | '/ledger', fields: object): Promise<T> {
  const body = { log: 'history', ...fields };
  const reply = await requestJson<T>(`/api/progress${route}`, { method: 'POST', body: JSON.stringify(body) });
  if (body.log === 'history') historyChanges.update((count) => count + 1);
  return reply;
}

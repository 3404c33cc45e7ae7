import type { Day } from '../../../scenarios/fitness/day.js';
import type { GoalDay } from '../../../scenarios/fitness/goals.js';
import type { Import } from '../../../scenarios/fitness/imports.js';
import { requestJson } from '../../request.js';

/** What the batches of one import have in common. */
export interface Destination {
  /** The sample log is scratch, in the server's memory. */
  readonly log: 'sample' | 'history';
  readonly person?: string | undefined;
  readonly goal: number;
  readonly files: readonly string[];
  readonly key: string;
}

export interface Batch extends Destination {
  /** How many days came before these. By it the server knows the days that it has had already. */
  readonly offset: number;
  readonly days: readonly Day[];
}

export interface Receipt {
  readonly import: { readonly id: number; readonly isUndone: boolean };
}

export interface History {
  readonly person: string;
  readonly people: readonly string[];
  readonly days: readonly GoalDay[];
  readonly imports: readonly Import[];
}

export function fetchHistory(person: string | undefined, signal: AbortSignal): Promise<History> {
  const query = new URLSearchParams({ withImports: 'true', ...(person && { person }) });
  return requestJson(`/api/progress?${query.toString()}`, { signal });
}

export function postToLog<T>(route: '' | '/forget' | '/undo' | '/ledger', body: object): Promise<T> {
  return requestJson(`/api/progress${route}`, {
    method: 'POST',
    body: JSON.stringify({ log: 'history', ...body }),
  });
}

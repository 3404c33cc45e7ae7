import { Hono } from 'hono';
import * as z from 'zod';
import { isDate } from '../scenarios/fitness/day.js';
import { openDatabase, type Database } from '../storage/database.js';
import { DEFAULT_PERSON, loggedDays, SqliteProgressStore } from '../storage/progress-store.js';
import { jsonLimit } from './body-limit.js';
import { validBody } from './valid.js';

export interface ProgressLogs {
  /** The user's own log. It is opened for each save, so a visit that saves nothing makes no file. */
  readonly historyPath: string;
  /** Takes the made-up days of the sample, which must never mix with real ones. */
  readonly sample: Database;
}

const figure = z.number().nonnegative();
const saveSchema = z.strictObject({
  log: z.enum(['sample', 'history']),
  person: z.string().regex(/\S/).default(DEFAULT_PERSON),
  goal: z.int().positive(),
  days: z.array(
    z.strictObject({
      date: z.string().refine(isDate, 'Expected a date such as 2026-03-01'),
      steps: z.int().nonnegative(),
      activeMinutes: figure.nullable(),
      calories: figure.nullable(),
    }),
  ),
});

interface Saved {
  readonly person: string;
  /** How many of the person's days the log now holds. */
  readonly logged: number;
  /** The dates on which a figure replaced a different one. */
  readonly replaced: readonly string[];
}

export function progressRoutes({ historyPath, sample }: ProgressLogs): Hono {
  const routes = new Hono();
  routes.post('/', jsonLimit, async (context) => {
    const request = await validBody(saveSchema, context.req);
    if (request.log === 'sample') return context.json(save(sample, request));
    using history = openDatabase(historyPath);
    return context.json(save(history, request));
  });
  return routes;
}

function save(database: Database, { person, goal, days }: z.infer<typeof saveSchema>): Saved {
  let replaced: readonly string[] = [];
  new SqliteProgressStore(database, { person, goal, onReplaced: (dates) => (replaced = dates) }).save(days);
  return { person, logged: loggedDays(database, person).length, replaced };
}

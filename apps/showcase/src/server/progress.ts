import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { existsSync } from 'node:fs';
import * as z from 'zod';
import { datesOf, DEFAULT_PERSON, isWithin } from '../scenarios/fitness/day.js';
import { dateSchema, daySchema, ledgerEntrySchema } from '../scenarios/fitness/schemas.js';
import { adoptLedger } from '../storage/adopt-ledger.js';
import { openDatabase, openMemoryDatabase, type Database } from '../storage/database.js';
import { countDays, forgetDays, loggedDays, loggedPeople, usualPerson } from '../storage/days.js';
import { listImports, saveBatch, undoImport } from '../storage/imports.js';
import { jsonLimit } from './body-limit.js';
import { valid, validBody } from './valid.js';
import { whenUnlocked } from './when-unlocked.js';

const log = z.enum(['sample', 'history']);
const name = z.string().regex(/\S/);
const person = name.default(DEFAULT_PERSON);
const files = z.array(z.string()).default([]);

const readSchema = z.strictObject({
  log: log.default('history'),
  person: name.optional(),
  withImports: z.stringbool().optional(),
});
const saveSchema = z.strictObject({
  log,
  person,
  goal: z.int().positive(),
  days: z.array(daySchema),
  files,
  key: name.optional(),
  offset: z.int().nonnegative().optional(),
  withBefore: z.boolean().optional(),
});
const forgetSchema = z
  .strictObject({
    log,
    person,
    from: dateSchema.optional(),
    to: dateSchema.optional(),
    dates: z.array(dateSchema).optional(),
  })
  .refine(({ from, to, dates }) => from ?? to ?? dates, 'Expected from, to or dates');
const undoSchema = z.strictObject({ log, person, id: z.int() });
const ledgerSchema = z.strictObject({ log, key: name, files, entries: z.array(ledgerEntrySchema) });

/** A person's saved days and imports, and the ways to change them. */
export function progressRoutes(historyPath: string): Hono {
  /** Takes the made-up days of the sample, which must never mix with real ones. */
  let sample: Database | undefined;

  /** The file is opened for each request. Only a save makes it: to any other, a missing one is an empty log. */
  function withLog<T>(
    which: z.infer<typeof log>,
    { req }: Context,
    use: (database: Database) => T,
    creates = false,
  ): Promise<T> {
    return whenUnlocked((options) => {
      if (which === 'sample') return use((sample ??= openMemoryDatabase()));
      using history =
        creates || existsSync(historyPath)
          ? openDatabase(historyPath, { ...options, onlyReads: req.method !== 'POST' })
          : openMemoryDatabase();
      return use(history);
    }, req.raw.signal);
  }

  /** All of a change is one transaction, so that one which meets a lock can be tried again. */
  function changing<Body extends { log: z.infer<typeof log> }>(
    schema: z.ZodType<Body>,
    change: (database: Database, body: Body) => unknown,
    { creates = false } = {},
  ) {
    return async (context: Context<object, '/'>): Promise<Response> => {
      const body = await validBody(schema, context.req);
      const inTransaction = (database: Database): unknown =>
        database.transaction(() => change(database, body));
      return context.json((await withLog(body.log, context, inTransaction, creates)) ?? {});
    };
  }

  const routes = new Hono();
  routes
    .get('/', async (context) => {
      const query = valid(readSchema, context.req.query());
      const history = await withLog(query.log, context, (database) => read(database, query));
      return context.json(history, 200, { 'cache-control': 'no-store' });
    })
    .post('/', jsonLimit, changing(saveSchema, save, { creates: true }))
    .post('/forget', jsonLimit, changing(forgetSchema, forget))
    .post('/undo', jsonLimit, changing(undoSchema, undo))
    .post('/ledger', jsonLimit, changing(ledgerSchema, adoptLedger));
  return routes;
}

function read(database: Database, query: z.infer<typeof readSchema>): object {
  const people = loggedPeople(database);
  const person = query.person ?? usualPerson(people);
  const imports = query.withImports ? listImports(database, person) : undefined;
  return { person, people, days: loggedDays(database, person), imports };
}

function save(database: Database, batch: z.infer<typeof saveSchema>): object {
  const { id, state, before, replaced, withOtherGoal } = saveBatch(database, batch);
  return {
    person: batch.person,
    logged: countDays(database, batch.person),
    replaced: datesOf(replaced),
    goalChanged: withOtherGoal.length > 0 ? datesOf(withOtherGoal) : undefined,
    before: batch.withBefore ? before : undefined,
    import: batch.key === undefined ? undefined : { id, isUndone: state === 'undone' },
  };
}

function forget(database: Database, { person, dates, ...range }: z.infer<typeof forgetSchema>): object {
  const chosen = (dates ?? datesOf(loggedDays(database, person))).filter((date) => isWithin(date, range));
  const removed = forgetDays(database, person, chosen);
  return { person, logged: countDays(database, person), removed };
}

function undo(database: Database, { person, id }: z.infer<typeof undoSchema>): object {
  const chosen = listImports(database, person).find((each) => each.id === id);
  if (!chosen) throw new HTTPException(404, { message: 'That import was undone already, or is too old.' });
  return { person, ...undoImport(database, person, chosen) };
}

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, type Day } from '../../src/scenarios/fitness/day.js';
import { withGoal, type GoalDay } from '../../src/scenarios/fitness/goals.js';
import { adoptLedger } from '../../src/storage/adopt-ledger.js';
import { openDatabase, openMemoryDatabase, type Database } from '../../src/storage/database.js';
import { forgetDays, loggedDays } from '../../src/storage/days.js';
import { listImports, undoImport, type Batch } from '../../src/storage/imports.js';
import { day } from '../fitness/helpers.js';
import { save, versionOneLog } from './helpers.js';

const PEOPLE = ['me', 'Ana'];
const DATES = ['2026-03-01', '2026-03-02', '2026-03-03', '2026-03-04'];

/** A replay on the page: it plays days, and sends those that it has had no reply for. */
interface Sender {
  readonly key: string;
  readonly person: string;
  readonly goal: number;
  readonly played: Day[];
  answered: number;
  /** Known once a batch has arrived. */
  id?: number;
  state?: 'undoable' | 'undone' | 'permanent';
}

/** Keeps every day that ever arrived, and replays those that remain. */
class Model {
  readonly senders: Sender[] = [];
  readonly sent: { sender: Sender; batch: Batch }[] = [];
  readonly #seen = new Set<Day>();
  #arrived: { sender: Sender; day: Day }[] = [];

  receive(sender: Sender, days: readonly Day[], id: number) {
    sender.id ??= id;
    sender.state ??= 'undoable';
    for (const old of this.undoable(sender.person).slice(0, -20)) old.state = 'permanent';
    for (const day of days) {
      if (!this.#seen.has(day)) this.#arrived.push({ sender, day });
      this.#seen.add(day);
    }
  }

  forget(person: string, date: string) {
    this.#arrived = this.#arrived.filter(({ sender, day }) => sender.person !== person || day.date !== date);
  }

  undoable(person: string) {
    return this.senders
      .filter((each) => each.person === person && each.state === 'undoable')
      .sort((a, b) => a.id! - b.id!);
  }

  imports(person: string) {
    const datesOf = (of: Sender) =>
      new Set(this.#arrived.flatMap(({ sender, day }) => (sender === of ? day.date : [])));
    return this.undoable(person)
      .map((sender) => ({ id: sender.id, days: datesOf(sender).size }))
      .filter(({ days }) => days > 0);
  }

  days(person: string) {
    const days = new Map<string, GoalDay>();
    for (const { sender, day } of this.#arrived) {
      if (sender.person !== person || sender.state === 'undone') continue;
      const old = days.get(day.date);
      const activeMinutes = day.activeMinutes ?? old?.activeMinutes ?? null;
      const calories = day.calories ?? old?.calories ?? null;
      days.set(day.date, withGoal({ ...day, activeMinutes, calories }, sender.goal));
    }
    return DATES.flatMap((date) => days.get(date) ?? []);
  }
}

type Step = (model: Model, database: Database) => void;

const small = fc.integer({ min: 1, max: 9 });
const figure = fc.option(small, { freq: 2 });
const someDays = fc.array(
  fc.record({ date: fc.constantFrom(...DATES), steps: small, activeMinutes: figure, calories: figure }),
  { minLength: 1, maxLength: 3 },
);
const person = fc.oneof(
  { arbitrary: fc.constant('me'), weight: 5 },
  { arbitrary: fc.constant('Ana'), weight: 1 },
);
const pick = <T>(items: readonly T[], index: number) => items[index % items.length];

function deliver(model: Model, database: Database, sender: Sender, batch: Batch) {
  model.receive(sender, batch.days, save(database, batch.days, batch).id);
}

function play(model: Model, database: Database, sender: Sender, days: Day[], isReplyLost: boolean) {
  const { key, person, goal, played, answered } = sender;
  played.push(...days.map((day) => ({ ...day })));
  const batch = { key, person, goal, offset: answered, days: played.slice(answered) };
  model.sent.push({ sender, batch });
  deliver(model, database, sender, batch);
  if (!isReplyLost) sender.answered = played.length;
}

const begin = fc
  .tuple(person, small, someDays, fc.boolean())
  .map(([person, goal, days, isReplyLost]): Step => (model, database) => {
    const sender = { key: `key ${model.senders.length}`, person, goal, played: [], answered: 0 };
    model.senders.push(sender);
    play(model, database, sender, days, isReplyLost);
  });

/** Of any import: so two interleave, and one goes on after it was undone or has become permanent. */
const goOn = fc
  .tuple(fc.nat(), someDays, fc.boolean())
  .map(([index, days, isReplyLost]): Step => (model, database) => {
    const sender = pick(model.senders, index);
    if (sender) play(model, database, sender, days, isReplyLost);
  });

const repeat = fc.nat().map((index): Step => (model, database) => {
  const sent = pick(model.sent, index);
  if (sent) deliver(model, database, sent.sender, sent.batch);
});

const forget = fc
  .tuple(person, fc.constantFrom(...DATES))
  .map(([person, date]): Step => (model, database) => {
    model.forget(person, date);
    forgetDays(database, person, [date]);
  });

const undo = fc.tuple(person, fc.nat()).map(([person, index]): Step => (model, database) => {
  const chosen = pick(listImports(database, person), index);
  if (!chosen) return;
  const before = model.days(person);
  model.senders.find(({ id }) => id === chosen.id)!.state = 'undone';
  const after = model.days(person).map((day) => JSON.stringify(day));
  const { removed, restored } = undoImport(database, person, chosen);
  expect([...removed, ...restored].sort()).toEqual(
    before.flatMap((day) => (after.includes(JSON.stringify(day)) ? [] : day.date)),
  );
  expect(removed).toHaveLength(before.length - after.length);
});

it('any run of imports, repeated batches, lost replies, forgets and undos equals replaying what remains', () => {
  const step = fc.oneof(
    { arbitrary: begin, weight: 10 },
    { arbitrary: goOn, weight: 5 },
    { arbitrary: repeat, weight: 3 },
    { arbitrary: undo, weight: 2 },
    { arbitrary: forget, weight: 1 },
  );
  // Undoing all that is left shows whatever the permanent imports have kept.
  const runs = fc.tuple(
    fc.array(step, { maxLength: 160, size: 'max' }),
    fc.array(undo, { minLength: 25, maxLength: 25 }),
  );
  let permanent = 0;
  fc.assert(
    fc.property(runs, (steps) => {
      using database = openMemoryDatabase();
      const model = new Model();
      for (const step of steps.flat()) {
        step(model, database);
        for (const person of PEOPLE) {
          expect(loggedDays(database, person)).toEqual(model.days(person));
          expect(listImports(database, person).map(({ id, days }) => ({ id, days }))).toEqual(
            model.imports(person),
          );
        }
      }
      permanent += model.senders.filter(({ state }) => state === 'permanent').length;
    }),
    { seed: 30, numRuns: 40 },
  );
  expect(permanent).toBeGreaterThan(100);
});

describe('the file stops growing', () => {
  const pagesOf = (database: Database) =>
    database.all<{ page_count: number }>('PRAGMA page_count')[0]!.page_count;

  it.each([
    ['ten years are imported again and again', 3650, 25],
    ['one day is, more often than imports are remembered', 1, 1200],
  ])('when %s', (_, length, imports) => {
    using database = openMemoryDatabase();
    const pagesAfter = (round: number) => {
      for (let count = 0; count < imports; count++) {
        const days = Array.from({ length }, (_, n) =>
          day(addDays('2016-01-01', n), 5000 + count, count % 2 ? 30 : null),
        );
        save(database, days, { key: `${round} ${count}`, files: ['export.zip'] });
      }
      return pagesOf(database);
    };
    const settled = pagesAfter(1);
    // Pages split unevenly. Without a bound it would double.
    expect(pagesAfter(2)).toBeLessThan(settled * 1.25);
  });
});

describe('a ledger', () => {
  const before = { day: day('2026-03-01', 4444, 5), goal: 6000 };
  const ledger = {
    key: 'ledger',
    files: ['walks.csv'],
    entries: [
      { person: 'me', date: '2026-03-01', steps: 9999, before },
      { person: 'me', date: '2026-03-02', steps: 10_000 },
      { person: 'me', date: '2026-03-03', steps: 1, before },
      { person: 'me', date: '2026-03-09', steps: 1, before },
      { person: '222', date: '2026-03-09', steps: 1 },
    ],
  };

  it('becomes an import once, without the days that were changed or removed since', () => {
    using database = openDatabase(versionOneLog());
    const days = loggedDays(database, 'me');
    adoptLedger(database, ledger);
    adoptLedger(database, ledger);
    expect(loggedDays(database, 'me')).toEqual(days);
    expect(listImports(database, '222')).toEqual([]);
    const imports = listImports(database, 'me');
    expect(imports).toMatchObject([{ files: ['walks.csv'], days: 2, changed: 1 }]);

    undoImport(database, 'me', imports[0]!);
    expect(loggedDays(database, 'me')).toEqual([withGoal(before.day, 6000), days[2]]);
  });

  it('stays beneath an import that was made before it was handed over', () => {
    using database = openDatabase(versionOneLog());
    save(database, [day('2026-03-01', 7)]);
    adoptLedger(database, ledger);
    undoImport(database, 'me', listImports(database, 'me')[1]!);
    expect(loggedDays(database, 'me')[0]).toMatchObject(day('2026-03-01', 7, 5));
  });
});

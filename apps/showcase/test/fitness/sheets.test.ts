import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/errors.js';
import { isDate } from '../../src/scenarios/fitness/day.js';
import { day, lines, read, readFixture } from './helpers.js';

describe('exports', () => {
  it("takes the Activities of Fitbit's account export, with fairly and very active minutes added", async () => {
    expect(await readFixture('fitbit-account.csv')).toMatchObject({
      days: [
        day('2026-03-01', 9999, 80, 2350),
        day('2026-03-02', 10_000, 90, 2380),
        day('2026-03-03', 12_500, 101, 2420),
      ],
      warnings: [],
    });
  });

  it("reads Fitbit's account export in German", async () => {
    const sheet = lines(
      'Aktivitäten',
      'Datum,Verbrannte Kalorien,Schritte,Minuten mit relativ hoher Aktivität,Minuten mit sehr hoher Aktivität',
      '"31-03-2026","2.350","9.999","20","60"',
      '',
      'Schlaf',
      'Startzeit,Endzeit,Minuten geschlafen',
    );
    expect((await read(sheet)).days).toEqual([day('2026-03-31', 9999, 80, 2350)]);
  });

  it('leaves out a Google Fit row without steps, and says so', async () => {
    expect(await readFixture('google-fit.csv')).toMatchObject({
      days: [day('2026-03-01', 9999, 80, 1652.3), day('2026-03-03', 12_500, 101, 1800.5)],
      warnings: ['file: left out 1 row without steps: 2.'],
    });
  });
});

describe('any sheet', () => {
  it.each([
    [
      'semicolons and decimal commas',
      'Datum;Schritte;Aktive Minuten;Kalorien\r\n31.03.2026;12.500;80;1.000,0\r\n',
    ],
    [
      'a title and totals',
      'My walks\n\n CALORIES ,Steps,Date,Active_Minutes\n1000,"12,500",2026-03-31,80\nTotal,12500,,80\n',
    ],
    ['units in cells', 'date,steps,active minutes,calories\n2026-03-31,12500 steps,80 min,1000 kcal\n'],
    [
      'units in headers',
      'date,Steps (count),Active time (s),Active Energy (kJ)\n2026-03-31,12500,4800,4184\n',
    ],
    ['a clock', 'date,steps,active time,calories\n2026-03-31,12500,1:20:00,1000\n'],
    ['hours and minutes', 'date,steps,active time,calories\n2026-03-31,12500,1h 20m,1000\n'],
    [
      'UTF-16',
      Buffer.from('\uFEFFdate\tsteps\tactive minutes\tcalories\r2026-03-31\t12500\t80\t1000', 'utf16le'),
    ],
  ])('is read with %s', async (_, content) => {
    expect((await read(content)).days).toEqual([day('2026-03-31', 12_500, 80, 1000)]);
  });

  it('comes oldest first, with null for a blank and 0 for a zero', async () => {
    const { days } = await read(lines('date,steps,calories', '2026-03-02,0,0', '2026-03-01,5,'));
    expect(days).toEqual([day('2026-03-01', 5), day('2026-03-02', 0, null, 0)]);
  });

  it('takes unusual headers from --column', async () => {
    const column = new Map(Object.entries({ date: 'When', steps: 'Walked', 'active minutes': 'Busy' }));
    expect((await read(lines('When,Walked,Busy', '2026-03-01,5,6'), { column })).days).toEqual([
      day('2026-03-01', 5, 6),
    ]);
  });

  it.each([
    [
      'in the date',
      'date,steps,calories',
      '2026-03-01 12:00 AM,7,1',
      '2026-03-01 12:00 PM,5,',
      '2026-03-01 13:00,,2',
    ],
    ['in a column', 'date,time,steps,calories', '2026-03-01,8:00,7,1', '2026-03-01,9:00,5,2'],
    ['in other zones', 'date,steps,calories', '2026-03-01T01:30-04:00,7,1', '2026-03-01T01:30-05:00,5,2'],
  ])('adds up rows whose times differ %s', async (_, ...rows) => {
    expect(await read(lines(...rows))).toMatchObject({
      days: [day('2026-03-01', 12, null, 3)],
      warnings: [],
    });
  });

  it.each<[RegExp, number, ...string[]]>([
    [/rounded .* 1 row: 2/, 101, '2026-03-01,100.6'],
    [/running totals/, 60, '2026-03-01 08:00,10', '2026-03-01 09:00,20', '2026-03-01 10:00,30'],
    [/1 row without steps: 3/, 5, '2026-03-01,5', 'Exported at 10:15,'],
    [/1 row without steps: 3/, 5, '2026-03-01,5', '2026-03-02 08:00,'],
  ])('warns: %s', async (warning, steps, ...rows) => {
    expect(await read(lines('date,steps', ...rows))).toMatchObject({
      days: [day('2026-03-01', steps)],
      warnings: [expect.stringMatching(warning)],
    });
  });

  it.each<[RegExp, ...string[]]>([
    [/row 3: .* repeats the date of row 2/, '2026-03-01,5,', '1 March 2026,6,'],
    [/row 3: .* repeats the date of row 2/, '2026-03-01 20:00,5,', '2026-03-01 8:00 PM,6,'],
    [/row 3: .* repeats the date of row 2/, '2026-03-01 20:00,5,', '2026-03-01,6,'],
    [/row 3: .* repeats the date of row 2/, '2026-03-01,5,', '2026-03-01 20:00,6,'],
    [/monthly totals/, '2026-01-01,250000,', '2026-02-01,240000,', '2026-03-01,260000,'],
    [/monthly totals/, '2026-01-31,650000,', '2026-02-28,640000,'],
    [/weekly totals/, '2026-03-02,60000,', '2026-03-09,70000,'],
    [/row 2: steps "-5" is negative/, '2026-03-01,-5,'],
    [/row 2: steps "many" is not a number/, '2026-03-01,many,'],
    [/row 2: steps "1e30" is more than a day can hold/, '2026-03-01,1e30,'],
    [/row 2: active minutes "1501" is more than a day can hold/, '2026-03-01,5,1501'],
    [/row 2: steps "5" has no date/, ',5,'],
    [/has no day with a step count/, '2026-03-01,,'],
  ])('is refused: %s', async (error, ...rows) => {
    await expect(read(lines('date,steps,active minutes', ...rows))).rejects.toThrow(error);
  });

  it.each([
    ['monthly', '2026-01-01,9000', '2026-02-01,12000', '2026-03-01,8000'],
    ['weekly', '2026-03-02,9000', '2026-03-09,12000', '2026-03-23,8000'],
  ])('warns of small figures that are spaced like %s totals', async (period, ...rows) => {
    expect((await read(lines('date,steps', ...rows))).warnings).toEqual([
      expect.stringContaining(`spaced like ${period} totals`),
    ]);
  });

  it('leaves out a day whose hours have only calories', async () => {
    const sheet = lines('date,steps,calories', '2026-03-01 08:00,5,1', '2026-03-02 08:00,,1');
    expect(await read(sheet)).toMatchObject({
      days: [{}],
      warnings: ['file: left out 1 row without steps: 3.'],
    });
  });

  it('may have ordinary days that are a month apart', async () => {
    expect((await read(lines('date,steps', '2026-01-01,9000', '2026-02-01,12000'))).days).toHaveLength(2);
  });

  it.each([
    [/no steps column.*\n.*--column steps=HEADER/, 'date,weight\n2026-03-01,70\n'],
    [/is JSON/, '[{ "date": "2026-03-01", "weight": 70 }]'],
  ])('is told from a foreign file: %s', async (error, content) => {
    await expect(read(content)).rejects.toThrow(error);
  });

  it('gives sound days or a clear error, whatever its cells hold', async () => {
    const piece = fc.constantFrom(
      '2026',
      '03',
      '1',
      '31',
      '99',
      '46112',
      '-',
      '/',
      '.',
      ':',
      ' ',
      'T',
      'Mar',
      'pm',
      'e9',
      'h',
    );
    const cell = fc.oneof(
      fc.array(piece, { maxLength: 7 }).map((all) => all.join('')),
      fc.constantFrom('2026-03-01', '5', ''),
    );
    const sound = async (rows: string[][]) => {
      const sheet = lines('date\tsteps\tactive minutes', ...rows.map((row) => row.join('\t')));
      const outcome = await read(sheet).catch((error: unknown) => error as Error);
      if (outcome instanceof Error) return outcome instanceof UserError;
      return outcome.days.every(
        (each) => isDate(each.date) && Number.isSafeInteger(each.steps) && each.steps >= 0,
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell), { maxLength: 2 }), sound), {
      seed: 1,
      numRuns: 300,
    });
  });
});

it("ends Fitbit's activities at the next title, though an added column runs past it", async () => {
  const sheet = lines(
    'Activities',
    'Date,Steps,Remarks',
    '2026-03-01,5,seen',
    '',
    'Sleep,,seen',
    'Start Time,End Time,seen',
  );
  expect(await read(sheet)).toMatchObject({ steps: { '2026-03-01': 5 }, warnings: [] });
});

it('suspects the date order where days in a row come out a month apart', async () => {
  const sheet = 'date,steps\n01/02/2025,100\n02/02/2025,200\n03/02/2025,300\n';
  expect((await read(sheet, { dateOrder: 'mdy' })).warnings).toEqual([
    expect.stringContaining('day and month'),
  ]);
});

import { describe, expect, it } from 'vitest';
import { patternsError } from '../harness.js';
import { healthData, lines, read, readFixture, record } from './helpers.js';

describe('a time in UTC', () => {
  it.each([
    ['date', '2026-03-01T23:30:00Z'],
    ['date', '2026-03-01 23:30:00+00:00'],
    ['date', '1772407800'],
    ['Date (UTC)', '2026-03-01 23:30'],
  ])('under %s, %s, has the day as written with a warning, or else the local one', async (header, cell) => {
    const sheet = lines(`${header},steps`, `${cell},5`);
    expect(await read(sheet)).toMatchObject({
      steps: { '2026-03-01': 5 },
      warnings: [expect.stringMatching(/UTC.*--time-zone/)],
    });
    expect(await read(sheet, { timeZone: 'Europe/Paris' })).toMatchObject({
      steps: { '2026-03-02': 5 },
      warnings: [],
    });
  });

  it('follows summer time, and zones that are no whole hours off', async () => {
    const sheet = lines('date,steps', '2026-03-28T22:30Z,1', '2026-03-29T22:30Z,2');
    expect((await read(sheet, { timeZone: 'Europe/Paris' })).steps).toEqual({
      '2026-03-28': 1,
      '2026-03-30': 2,
    });
    const evening = lines('date,steps', '2026-03-01T18:14Z,1', '2026-03-01T18:15Z,2');
    expect((await read(evening, { timeZone: 'Asia/Kathmandu' })).steps).toEqual({
      '2026-03-01': 1,
      '2026-03-02': 2,
    });
  });

  it('is only a date where every row is at midnight', async () => {
    const sheet = lines('date,steps', '2026-03-01T00:00:00Z,1', '2026-03-02T00:00:00Z,2');
    expect(await read(sheet, { timeZone: 'America/Lima' })).toMatchObject({
      steps: { '2026-03-01': 1, '2026-03-02': 2 },
      warnings: [],
    });
  });
});

describe("Samsung's step counts", () => {
  const header = ['start_time', 'count', 'time_offset'].map(
    (name) => `com.samsung.health.step_count.${name}`,
  );
  const sheet = (...offsets: string[]) =>
    lines(
      header.join(),
      `2026-03-13 22:00:00.000,100,${offsets[0]}`,
      `2026-03-14 02:00:00.000,50,${offsets[1]}`,
    );

  it.each([
    [['UTC+0900', 'UTC+0900'], { '2026-03-14': 150 }],
    [['UTC+0230', 'UTC-0500'], { '2026-03-14': 100, '2026-03-13': 50 }],
    [['UTC+0000', 'UTC+0000'], { '2026-03-13': 100, '2026-03-14': 50 }],
  ])('are dated by their own offsets, %j', async (offsets, steps) => {
    const result = await read(sheet(...offsets));
    expect([result.steps, result.warnings]).toEqual([steps, []]);
  });

  it('are dated in the zone that the user names, or without either in UTC', async () => {
    const inLima = await read(sheet('UTC+0900', 'UTC+0900'), { timeZone: 'America/Lima' });
    expect(inLima.steps).toEqual({ '2026-03-13': 150 });
    expect(await read(sheet('', ''))).toMatchObject({
      steps: { '2026-03-13': 100, '2026-03-14': 50 },
      warnings: [expect.stringContaining('UTC')],
    });
  });
});

describe('--time-zone', () => {
  it("moves Apple's records too", async () => {
    const xml = healthData(record('Watch', '08:00', '09:00', 1), record('Watch', '20:00', '21:00', 2));
    expect((await read(xml, { timeZone: 'Europe/Paris' })).steps).toEqual({
      '2026-03-01': 1,
      '2026-03-02': 2,
    });
  });

  it('leaves a time without a zone alone, and says so', async () => {
    expect(await read(lines('date,steps', '2026-03-01 23:30,5'), { timeZone: 'Asia/Tokyo' })).toMatchObject({
      steps: { '2026-03-01': 5 },
      warnings: [expect.stringContaining('name no zone')],
    });
  });

  it('must name one', async () => {
    expect(await patternsError(['fitness', '-', '--time-zone', 'Paris'], 2)).toContain('Europe/Paris');
  });
});

it("warns of a day after the export's date, or after today", async () => {
  expect((await readFixture('future-day.xml')).warnings).toEqual([
    expect.stringContaining('1 day after the export was made on 2026-03-15: 2040-01-06'),
  ]);
  expect((await read(lines('date,steps', '2926-03-01,5'))).warnings).toEqual([
    expect.stringContaining('1 day after today: 2926-03-01'),
  ]);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reconcileSources } from '../../src/readers/fitness/duplicates/sources.js';
import { Samples } from '../../src/readers/fitness/duplicates/samples.js';
import { day, healthData, read, readFixture, record } from './helpers.js';

const stepsOf = async (...records: string[]) => (await read(healthData(...records))).steps;
const energy = (value: number, unit: string) =>
  record('Watch', '08:00', '09:00', value, { type: 'HKQuantityTypeIdentifierActiveEnergyBurned', unit });
const WALK = record('Watch', '08:00', '09:00', 100);

describe('an Apple Health export', () => {
  it('is read in spite of its broken DTD, by the dates as written', async () => {
    expect(await readFixture('apple-two-sources.xml')).toMatchObject({
      days: [day('2026-03-01', 10_100), day('2026-03-02', 700)],
      warnings: [
        'file: counted "Test iPhone" only for the time that no better source covers. ' +
          'To count one source alone, choose with --source: "Test iPhone", "Test Apple\u00A0Watch".',
      ],
    });
  });

  it('gives exercise minutes, and calories from any unit', async () => {
    const exercise = record('Watch', '08:00', '08:01', 1, {
      type: 'HKQuantityTypeIdentifierAppleExerciseTime',
      unit: 'min',
    });
    const burned = [energy(1, 'kcal'), energy(10, 'Cal'), energy(418.4, 'kJ'), energy(500, 'cal')];
    expect((await read(healthData(WALK, exercise, ...burned))).days).toEqual([
      day('2026-03-01', 100, 1, 111.5),
    ]);
  });

  it.each([
    ['the copy of a Record inside a Correlation', `<Correlation>${WALK}</Correlation>`],
    ['control characters', '<Workout note="a\vb\x01 &#11; &#x1B;">\v</Workout>'],
    ['an attribute that comes twice', '<WorkoutStatistics startDate="a" startDate="b"/>'],
    ['a bad record of another type', record('Watch', 'never', 'never', 'x', { type: 'constructor' })],
  ])('is not thrown off by %s', async (_, element) => {
    expect(await stepsOf(WALK, element)).toEqual({ '2026-03-01': 100 });
  });

  it('is read from UTF-16, and with a 12-hour clock', async () => {
    const xml = healthData(
      WALK,
      record('iPhone', '2026-03-01 8:30:00 AM -0500', '2026-03-01 9:30:00 AM -0500', 10),
    );
    expect((await read(Buffer.from(`\uFEFF${xml}`, 'utf16le'))).steps).toEqual({ '2026-03-01': 105 });
  });

  it('leaves out a day without steps, and says so', async () => {
    const walk = record('Watch', '2026-03-02 08:00:00 -0500', '2026-03-02 09:00:00 -0500', 5);
    expect(await read(healthData(energy(1, 'kcal'), walk))).toMatchObject({
      days: [day('2026-03-02', 5)],
      warnings: ['file: left out 1 day without steps: 2026-03-01.'],
    });
  });

  it.each([
    [{ value: '-5' }, 'value "-5" is negative'],
    [{ value: '' }, 'value "" is not a number'],
    [{ value: '1e999' }, 'too large'],
    [{ unit: 'km' }, 'unit "km" is none of count'],
    [{ startDate: '2026-02-30 08:00:00 -0500' }, 'startDate .* is not a date'],
    [{ endDate: '2026-03-01 07:00:00 -0500' }, 'is before the startDate'],
    [{ endDate: '4001-01-01 00:00:00 +0000' }, 'decades after'],
  ])('is refused for %o, naming the line', async (attributes, cause) => {
    const bad = record('Watch', '08:00', '09:00', 1, attributes);
    await expect(stepsOf(WALK, bad)).rejects.toThrow(new RegExp(`line 3: .*${cause}`));
  });

  it.each([
    [/clinical part/, '<ClinicalDocument/>'],
    [/not an Apple Health export: it begins with "gpx"/, '<gpx/>'],
    [/no day with a step count/, healthData()],
    [/line 2: the file is cut short/, healthData(WALK).slice(0, 60)],
    [/cut short/, `<HealthData>${WALK}`],
    [/cut short/, '<?xml version="1.0"?>\n'],
    [/a second document/, healthData(WALK).repeat(2)],
    [/malformed/, `<!DOCTYPE a [<!ENTITY own "text">]>${healthData('&own;')}`],
  ])('is refused: %s', async (error, xml) => {
    await expect(read(xml)).rejects.toThrow(error);
  });
});

describe('several sources', () => {
  it('count watch, then phone, then the rest, each for the time still uncovered', async () => {
    const app = record('An app', '08:00', '12:00', 4);
    const phone = record('My iPhone', '08:00', '10:00', 20);
    expect(await stepsOf(app, phone, record('My Apple\u00A0Watch', '08:00', '09:00', 100))).toEqual({
      '2026-03-01': 112,
    });
  });

  it('are told by their hardware where the name says nothing', async () => {
    const device = '&lt;&lt;HKDevice: 0x1&gt;, name:Apple Watch, model:Watch, hardware:Watch6,1&gt;';
    const renamed = record('Wrist', '08:00', '09:00', 7, { device });
    expect(await stepsOf(record('iPhone', '08:00', '09:00', 5), renamed)).toEqual({ '2026-03-01': 7 });
  });

  it('cover each other across midnight and time zones', async () => {
    const watch = record('Watch', '23:30', '2026-03-02 00:30:00 -0500', 100);
    const phone = record('iPhone', '2026-03-02 06:00:00 +0100', '2026-03-02 07:00:00 +0100', 40);
    expect(await stepsOf(watch, phone)).toEqual({ '2026-03-01': 100, '2026-03-02': 20 });
  });

  it('count an instant only if it is uncovered', async () => {
    const instants = [record('An app', '08:30', '08:30', 1), record('An app', '09:00', '09:00', 2)];
    expect(await stepsOf(WALK, ...instants)).toEqual({ '2026-03-01': 102 });
  });

  it('agree with counting second by second', () => {
    const sample = fc.record({
      start: fc.nat(40),
      length: fc.integer({ min: 1, max: 12 }),
      value: fc.nat(100),
    });
    const property = fc.property(fc.array(fc.array(sample), { maxLength: 5 }), (sources) => {
      const secondsOf = (each: { start: number; length: number }) =>
        Array.from(each as ArrayLike<never>, (_, at) => each.start + at);
      let expected = 0;
      const sampled = sources.map((own, rank) => {
        const covered = new Set(sources.slice(0, rank).flat().flatMap(secondsOf));
        const samples = new Samples();
        for (const { start, length, value } of own) {
          samples.push({ day: 20_000, start, end: start + length, value });
          expected +=
            (value * secondsOf({ start, length }).filter((second) => !covered.has(second)).length) / length;
        }
        return { name: `App ${rank}`, device: '', samples };
      });
      expect(reconcileSources(sampled.reverse()).totals.get(20_000) ?? 0).toBeCloseTo(expected, 6);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('lose no record of many thousands', async () => {
    expect(await stepsOf(...Array<string>(10_000).fill(WALK))).toEqual({ '2026-03-01': 1_000_000 });
  });
});

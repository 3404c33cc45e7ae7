import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';

const TINY = ['--rounds', '1', '--scale', '0.001'];

function run(name: string, args: string[], env = {}) {
  const script = fileURLToPath(new URL(`../dist/bin/${name}.js`, import.meta.url));
  return spawnSync(process.execPath, [script, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

it('races a row in separate processes, and says that it was a trial', () => {
  const { stdout, stderr, status } = run('bench', ['context', '--detail', ...TINY]);

  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toContain(`Node ${process.versions.node} on `);
  expect(stdout).toContain('A trial run: fewer than 7 rounds; inputs scaled by 0.001.');
  expect(stdout).toMatch(/\| context \| context +\| call .* variable .*× +\| 0\.7× /);
  expect(stdout).toMatch(/\| context +\| @patterns\/strategy \| \d/);
});

it('runs the showcase on files that it finds complete, and removes them', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { stdout, stderr, status } = run('bench', ['showcase', ...TINY], { TMPDIR: folder, TEMP: folder });

  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toContain('`patterns --help`');
  for (const input of [
    '100 tracks',
    '100 orders',
    '1,000 orders in a plain sheet',
    'with the sample carrier',
    '1.00 MB of Apple Health XML',
  ]) {
    expect(stdout).toMatch(new RegExp(`${input} .* [1-9][\\d.]+ MB +\\| 300 MB`));
  }
  expect(readdirSync(folder).filter((name) => name.startsWith('patterns-bench-'))).toEqual([]);
});

it('measures the tail with and without hedging', () => {
  const { stdout, stderr, status } = run('bench', ['hedging', ...TINY]);

  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toMatch(/\| No hedge +\| [\d.]+ m?s +\| [\d.]+ m?s +\| 0\.0% /);
  expect(stdout).toMatch(/percentile: 95.*% +\| [\d.]+× +\| 10× for 10% .*\| 20× for 5% /);
});

it('measures a router under overload', () => {
  const { stdout, stderr, status } = run('bench', ['overload', ...TINY]);

  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toMatch(/\| 20 at once.*\| [\d.]+× +\| 0\.90× /);
});

it('prints the tables of the page from a saved run, and refuses another file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'times.json');
  run('bench', ['context', '--save', file, ...TINY]);

  expect(run('page', [file]).stdout).toMatch(/\| `context` +\| variable +\| [\d.]+× +\|$/m);
  expect(run('page', [fileURLToPath(import.meta.url)]).stderr).toContain('was not written by --save.');
});

it('runs one contender alone', () => {
  expect(run('solo', ['emit/3', 'mitt', '--seconds', '1']).stdout).toMatch(/^[\d.]+ .s per emit\n$/);
});

it.each([
  [['emitt'], 'Nothing is called "emitt"'],
  [['emit', '--against', 'lodash'], 'No selected workload has a peer "lodash"'],
  [['--rounds', '0'], 'Give a whole number above 0.'],
  [['--scale', 'half'], 'Give a number above 0.'],
])('refuses %j', (args, message) => {
  expect(run('bench', args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startProgress } from '../../src/cli/shell/progress.js';
import { patterns, scratchFile, type RunOptions } from '../harness.js';

const PRETEND_TERMINAL = `
  import { syncBuiltinESMExports } from 'node:module';
  import tty from 'node:tty';
  for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, columns: 80, rows: 24 });
  tty.isatty = (fd) => fd > 0;
  syncBuiltinESMExports();
`;

/** Runs the command as if its output went to a terminal. */
function onTerminal(args: string[], { env, ...options }: RunOptions = {}) {
  const preload = pathToFileURL(scratchFile('terminal.mjs', PRETEND_TERMINAL));
  return patterns(args, { ...options, env: { NODE_OPTIONS: `--import ${preload.href}`, ...env } });
}

describe.each([
  ['results', ['demo'], 'stdout'],
  ['errors', ['playlist', 'nowhere.m3u'], 'stderr'],
] as const)('%s on a terminal', (_, args, stream) => {
  it.each([
    [true, {}],
    [false, { NO_COLOR: '1' }],
    [false, { TERM: 'dumb' }],
  ])('have colour: %s, given %j', async (coloured, env) => {
    const text = (await onTerminal([...args], { env }))[stream];
    expect(text).not.toBe('');
    expect(text !== stripVTControlCharacters(text)).toBe(coloured);
  });
});

it('redraws the player in place, with the coming tracks beneath', async () => {
  const file = scratchFile('three.m3u', 'One.mp3\nTwo.mp3\nThree.mp3\n');
  const { status, stdout } = await onTerminal(['playlist', file, '--interactive'], { stdin: 'nq' });
  expect(status).toBe(0);
  expect(stripVTControlCharacters(stdout)).toMatch(/▶ One\n {2}Two\n {2}Three\n[^]*▶ Two\n {2}Three\n/);
  expect(stdout).toContain('\x1b[2K');
});

describe('the progress bar', () => {
  /** Returns what has been written to standard error so far. */
  function captureErrors(isTTY: boolean) {
    let written = '';
    const write = (text: string) => (written += text);
    const stderr = { isTTY, columns: 80, write } as unknown as typeof process.stderr;
    const spy = vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr);
    vi.useFakeTimers();
    onTestFinished(() => {
      vi.useRealTimers();
      spy.mockRestore();
    });
    return () => written;
  }

  it('appears once the work turns out to be long, and is wiped at the end', () => {
    const written = captureErrors(true);
    const progress = startProgress('Reading');
    progress.update(1, 10);
    expect(written()).toBe('');

    vi.advanceTimersByTime(1000);
    progress.update(5, 10);
    expect(written()).toMatch(/Reading █+░+ 50%/);

    progress.update(10, 10);
    expect(written().split('%').at(-1)).toContain('\x1b[2K');
  });

  it('stays out of a pipe', () => {
    const written = captureErrors(false);
    const progress = startProgress('Reading');
    vi.advanceTimersByTime(1000);
    progress.update(5, 10);
    expect(written()).toBe('');
  });
});

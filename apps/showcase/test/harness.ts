import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import { errorInCommandWords, inCommandWords } from '../src/cli/shell/command-words.js';
import type { ReadOptions } from '../src/readers/options.js';
import { withSource, type Source } from '../src/readers/source.js';

export const CLI = join(import.meta.dirname, '../dist/cli.js');

export const fixture = (path: string) => join(import.meta.dirname, 'fixtures', path);

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'patterns-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export interface RunOptions {
  stdin?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string>;
}

/** Starts the built command with a home folder of its own, so that no test touches the user's data. */
export function startPatterns(args: string[], { stdin = '', cwd, env }: RunOptions = {}) {
  const home = scratchFolder();
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd: cwd ?? home,
    env: { PATH: process.env.PATH, HOME: home, USERPROFILE: home, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdin.on('error', () => undefined).end(stdin);

  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  const finished = once(child, 'close').then(() => ({ status: child.exitCode, stdout, stderr, home }));
  return { child, finished };
}

export const patterns = (args: string[], options?: RunOptions) => startPatterns(args, options).finished;

/** Runs a command that must succeed, and parses its `--json`. */
export async function patternsJson(args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = await patterns([...args, '--json'], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Runs a command that must fail cleanly, with an error of one or two lines, and returns what it said. */
export async function patternsError(args: string[], status = 1, options?: RunOptions) {
  const run = await patterns(args, options);
  expect(run.status, run.stderr).toBe(status);
  expect(run.stderr).toMatch(/^(warning: .*\n)*(read: .*\n)?error: .+\n(.+\n)?$/);
  return run.stderr;
}

/** Runs a reader, in this process, on `content` as a file named "file". */
export async function readContent<T>(
  content: string | Uint8Array,
  read: (source: Source, options: ReadOptions) => Promise<T>,
) {
  const warnings: string[] = [];
  const input = { name: 'file', stream: Readable.from([Buffer.from(content)]) };
  const result = await withSource(input, (source) =>
    read(source, {
      warn: (problem, question) => warnings.push(inCommandWords({ problem, question })),
    }),
  ).catch(throwInCommandWords);
  return { result, warnings };
}

export function throwInCommandWords(error: Error): never {
  throw Object.assign(error, { message: errorInCommandWords(error) });
}

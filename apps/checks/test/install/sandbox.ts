import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from '../repository.js';

const sandbox = mkdtempSync(join(tmpdir(), 'patterns-install-'));
afterAll(() => rmSync(sandbox, { recursive: true, force: true }));

/** A user's shell: the registry settings stay, and nothing else that our own package manager or workflow has added. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|pnpm_|VITEST|TURBO_|PATTERNS_|GITHUB_|ACTIONS_|NODE_(ENV|PATH)$|INIT_CWD)/i.test(name) ||
        /registry|proxy|cafile|userconfig|cache/i.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  NO_COLOR: '1',
};

export type Env = Record<string, string | undefined>;

/** Runs a program to its end and returns what it printed, which a failure shows too. */
export async function outputOf(cwd: string, [program = '', ...args]: string[], env: Env = {}) {
  try {
    const options = { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 1e8 };
    return await promisify(execFile)(program, args, options);
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ''}`, { cause });
  }
}

export const run = async (cwd: string, command: string[], env?: Env) =>
  (await outputOf(cwd, command, env)).stdout;

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const PNPM = ['npx', '--yes', packageManager];
export const NPM_INSTALL = ['npm', 'install', '--no-audit', '--no-fund'];

/** A program that this package has as a dev dependency. */
export const tool = (name: string) => join(import.meta.dirname, '../../node_modules/.bin', name);

/** A new folder outside the checkout, holding `files`. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(sandbox, 'f-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const emptyProject = (files: Record<string, string> = {}) =>
  folderWith({ 'package.json': '{ "private": true }', ...files });

/** Installs a package manager, such as `npm@12`, and returns a `PATH` on which it comes first. */
export async function pathWith(spec: string) {
  const project = emptyProject();
  // Not globally, where npm 12 would refuse Node 20. It only warns of it, and works.
  await run(project, [...NPM_INSTALL, spec]);
  return [join(project, 'node_modules/.bin'), USER_ENV.PATH].join(delimiter);
}

export async function commitAll(repository: string) {
  await run(repository, ['git', 'add', '--all']);
  await run(repository, ['git', 'commit', '--quiet', '--no-gpg-sign', '--message', 'Rehearse']);
  return (await run(repository, ['git', 'rev-parse', 'HEAD'])).trim();
}

/** A new repository with the checkout's files as they stand, committed or not, and nothing installed or built. */
export async function freshRepository() {
  const folder = join(folderWith(), 'patterns');
  mkdirSync(folder);
  const files = await run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  await run(folder, ['git', 'init', '--quiet', '--initial-branch', 'main']);
  await run(folder, ['git', 'config', 'user.name', 'Rehearsal']);
  await run(folder, ['git', 'config', 'user.email', 'rehearsal@example.invalid']);
  return { folder, commit: await commitAll(folder) };
}

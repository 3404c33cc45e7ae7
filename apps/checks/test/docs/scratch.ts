import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll } from 'vitest';
import { scratchFolder } from '../repository.js';
import { withAssertions } from './assertions.js';

const folder = scratchFolder('examples-');
afterAll(() => rmSync(folder, { recursive: true }));

export const COMPILER: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

let written = 0;
function write(name: string, code: string) {
  const path = join(folder, name);
  // Fails if two examples take one name.
  writeFileSync(path, code, { flag: 'wx' });
  return path;
}

function toJavaScript(code: string) {
  const compilerOptions = { target: COMPILER.target ?? ts.ScriptTarget.Latest, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** Saves an example for the compiler. One that begins with `// name.ts` can then be imported as `./name.js`. */
export function save(code: string) {
  const name = /^\/\/ ([\w-]+)\.ts\n/.exec(code)?.[1];
  if (name) write(`${name}.js`, toJavaScript(code));
  return write(`${name ?? written++}.ts`, code);
}

/** Starts an example, with its stated results as assertions. The promise also holds the process, as `child`. */
export function run(code: string, env: Record<string, string> = {}) {
  const path = write(`${written++}.mjs`, toJavaScript(withAssertions(code)));
  const options = { cwd: folder, timeout: 60_000, env: { PATH: process.env.PATH, ...env } };
  return promisify(execFile)(process.execPath, [path], options);
}

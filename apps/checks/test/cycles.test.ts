import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT, scratchFolder } from './repository.js';

const RULE = 'import-x/no-cycle';

/** Lints the first of `files` with the repository's configuration, cut down to the one rule. */
async function problemsIn(files: Record<string, string>) {
  const folder = scratchFolder('cycles-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);

  const eslint = new ESLint({
    cwd: ROOT,
    ignore: false,
    ruleFilter: ({ ruleId }) => ruleId === RULE,
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  });
  const results = await eslint.lintFiles(join(folder, Object.keys(files)[0]!));
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message));
}

const start = {
  'a.ts': "import { b } from './b.js'; export const a = b; export type A = number;",
  'b.tsx': "export { c as b } from './c.js';",
};

it('refuses a cycle of values, also through other files', async () => {
  const last = "import { a } from './a.js'; export const c = a;";
  expect(await problemsIn({ ...start, 'c.ts': last })).toEqual([RULE]);
});

it('allows a cycle that only a type closes', async () => {
  const last = "import type { A } from './a.js'; export const c: A = 1;";
  expect(await problemsIn({ ...start, 'c.ts': last })).toEqual([]);
});

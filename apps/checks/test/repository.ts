import { mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');

/** The folders under packages/, each published as `@patterns/<folder>`. */
export const PACKAGES = readdirSync(join(ROOT, 'packages'));

/** The files beneath `folder` whose names match, relative to the root. */
export function filesIn(folder: string, pattern: RegExp) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path));
}

/** A new folder that git ignores. It is beneath this package, so imports resolve there as a user's would. */
export function scratchFolder(prefix: string) {
  const scratch = join(import.meta.dirname, '../.scratch');
  mkdirSync(scratch, { recursive: true });
  return mkdtempSync(join(scratch, prefix));
}

export const markdownPages = () => [
  'README.md',
  'CONTRIBUTING.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...filesIn('docs', /\.md$/),
];

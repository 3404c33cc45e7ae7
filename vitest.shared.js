import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Left to Node, which loads them several times faster than Vitest does, and only once in a process. */
export const BUILT_PACKAGES = /\/packages\/[\w-]+\/dist\//;

/**
 * What cannot be undone after a file: a DOM, or a mocked module, as in the showcase's `open-page.js`. And what an
 * earlier file would disturb: the heap.
 */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock)\(|-page\.js|@vitest-environment|happy-dom|\bheap|WeakRef|\bgc\b/;

function testFilesIn(root) {
  return ['src', 'test']
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((path) =>
        join(folder, path).replaceAll('\\', '/'),
      ),
    )
    .filter((path) => /\.test\.[jt]sx?$/.test(path));
}

/**
 * The tests of the package in `root`, as two Vitest projects with the settings of `project`. Starting a process
 * takes longer than most test files do, so they share one, and only those that need their own get it.
 */
export function sharingProcesses(root, project) {
  const { test } = project;
  const apart = testFilesIn(root).filter((path) =>
    NEEDS_OWN_PROCESS.test(readFileSync(join(root, path), 'utf8')),
  );
  const together = {
    name: 'together',
    exclude: ['**/node_modules/**', ...(test.exclude ?? []), ...apart],
    isolate: false,
    setupFiles: [join(import.meta.dirname, 'vitest.reset.js')],
  };
  return [
    { ...project, test: { ...test, ...together } },
    { ...project, test: { ...test, name: 'apart', include: apart, typecheck: {} } },
  ];
}

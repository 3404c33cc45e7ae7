import { BUILT_PACKAGES } from './vitest.shared.js';

/** The Vitest settings of every package under packages/. */
export default {
  test: {
    server: { deps: { external: [BUILT_PACKAGES] } },
    // Tests of what gets released force a garbage collection.
    execArgv: ['--expose-gc'],
    // A guard against hangs, not a measure of speed: turbo runs several suites at once.
    testTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json', ignoreSourceErrors: true },
  },
};

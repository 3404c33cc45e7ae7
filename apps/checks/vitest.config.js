import { defineConfig } from 'vitest/config';
import { BUILT_PACKAGES } from '../../vitest.shared.js';

export default defineConfig({
  test: {
    server: { deps: { external: [BUILT_PACKAGES] } },
    // Not one less, as by default: these tests mostly wait for the programs that they start.
    maxWorkers: '100%',
    // Guards against hangs: these tests compile, install and build for real.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});

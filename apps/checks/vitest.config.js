import { defineConfig } from 'vitest/config';
import { BUILT_PACKAGES } from '../../vitest.shared.js';

export default defineConfig({
  test: {
    server: { deps: { external: [BUILT_PACKAGES] } },
    // Guards against hangs: these tests compile, install and build for real.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});

import { defineConfig } from 'vitest/config';
import { BUILT_PACKAGES, sharingProcesses } from '../../vitest.shared.js';

const test = {
  exclude: ['test/browser/**'],
  server: { deps: { external: [BUILT_PACKAGES] } },
  // A guard against hangs, not a measure of speed: many tests start the built command.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    // Not one less, as by default: this suite is the longest, and often waits.
    maxWorkers: '100%',
    projects: sharingProcesses(import.meta.dirname, { test }),
  },
});

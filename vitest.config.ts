import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Many tests wait on other processes, so even two cores can run two files.
    maxWorkers: Math.min(Math.max(availableParallelism() - 1, 2), 6),
    // Only a guard against hangs: no test passes or fails by speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});

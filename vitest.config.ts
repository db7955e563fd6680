import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Only a guard against hangs: no test passes or fails by speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

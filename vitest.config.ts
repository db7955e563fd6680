import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** What starts a bot, a process or a store, paints pages, or sweeps over every command's exercises. */
const SLOW = [
  'test/{app,commands/chat,store,render}/**',
  'test/commands/solvers/{own-answers,dodges,practice}.test.ts',
  'test/checker/{fuzz,workings}.test.ts',
  'test/wording/fuzz.test.ts',
];

/** These tests need no build and keep no state, so they share their modules. */
const QUICK = { exclude: SLOW, isolate: false };

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    ...(mode === 'quick' ? QUICK : { globalSetup: ['test/support/build.ts'] }),
    setupFiles: ['test/support/seed.ts'],
    // Many tests wait on other processes, so even two cores can run two files.
    maxWorkers: Math.min(Math.max(availableParallelism() - 1, 2), 6),
    // Only a guard against hangs: no test passes or fails by speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));

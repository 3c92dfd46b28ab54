import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Some tests run real compilers. No test is timed: this only ends one that hangs.
    testTimeout: 300_000 * Number(process.env.GRAFT_TEST_RUNS ?? 1),
    hookTimeout: 300_000,
  },
});

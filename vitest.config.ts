import { defineConfig } from 'vitest/config';

/** These replace modules or globals, which the other files would then meet. */
const MOCKING = ['answers/statements', 'electron/blocked-rename', 'engine/pool', 'renderer/next-task'].map(
  (name) => `test/${name}.test.ts`,
);
const shared = { testTimeout: 120_000, maxWorkers: '100%' };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          // The first two need PARI/GP, TeX or a display; `npm test` needs only Node.
          exclude: ['test/oracle/**', 'test/e2e/**', ...MOCKING],
          globalSetup: 'test/support/build-command.ts',
          // Loading the sources afresh for each file would take longer than the tests do.
          isolate: false,
        },
      },
      { test: { ...shared, name: 'mocking', include: MOCKING } },
    ],
  },
});

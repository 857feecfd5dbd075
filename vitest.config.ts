import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need PARI/GP, TeX or a display; `npm test` needs only Node.
    exclude: ['test/oracle/**', 'test/e2e/**'],
    globalSetup: 'test/support/build-command.ts',
    // Loading the sources afresh for each file would take longer than the tests do.
    isolate: false,
    testTimeout: 120_000,
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need PARI/GP, TeX or a display; `npm test` needs only Node.
    exclude: ['test/oracle/**', 'test/e2e/**'],
    testTimeout: 120_000,
  },
});

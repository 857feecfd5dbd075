import { defineConfig } from 'vitest/config';

const shared = {
  setupFiles: 'test/e2e/support/own-display.ts',
  testTimeout: 240_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
};

// Windows on one display take the focus and the clipboard from each other, so files run together only on virtual ones.
const maxWorkers = process.platform === 'linux' && !process.env.DISPLAY ? 2 : 1;

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'window', include: ['test/e2e/*.test.ts'], maxWorkers } },
      // These build and pack the one checkout.
      {
        test: {
          ...shared,
          name: 'install',
          include: ['test/e2e/install/*.test.ts'],
          maxWorkers: 1,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // Windows has no signals to send.
    exclude: process.platform === 'win32' ? ['**/*.posix.test.ts'] : [],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

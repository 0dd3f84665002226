import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { wasmPlugin } from './scripts/wasm-plugin.js';

const testsIn = (folders: string): string[] => [`test/${folders}/**/*.test.{js,ts}`];

export default defineConfig({
  plugins: [wasmPlugin({ checked: true })],
  test: {
    // Windows has no signals to send, and lets nobody move an open file.
    exclude: process.platform === 'win32' ? ['**/*.posix.test.ts'] : [],
    // By default a machine of two cores gets one, though the tests often wait.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'app', include: testsIn('!(core)') } },
      // The core mocks nothing, so its files share their loaded modules.
      { extends: true, test: { name: 'core', include: testsIn('core'), isolate: false } },
    ],
  },
});

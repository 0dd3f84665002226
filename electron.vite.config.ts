import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { modulePathPlugin } from './scripts/module-path-plugin.js';
import { wasmPlugin } from './scripts/wasm-plugin.js';

// electron-vite does not know this Electron yet and would fall back to its oldest targets.
const NODE = 'node24';
const CHROME = 'chrome130';

export default defineConfig({
  main: {
    plugins: [modulePathPlugin(), wasmPlugin()],
    build: {
      target: NODE,
      rolldownOptions: {
        input: { desktop: 'src-main/desktop/main.ts', cli: 'src-main/cli/main.ts' },
        // Flat, so that `import.meta.dirname` is out/main in every chunk.
        output: { chunkFileNames: '[name]-[hash].js' },
        // Compiling the kernel takes most of the build, which is no cause for a warning.
        checks: { bundlerTimings: false },
      },
    },
  },
  preload: {
    build: {
      target: NODE,
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        // A sandboxed preload script cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue(), wasmPlugin()],
    // HiGHS loads `node:module` only under Node.
    worker: { format: 'es', plugins: () => [wasmPlugin()], rolldownOptions: { external: ['node:module'] } },
    build: { target: CHROME, rolldownOptions: { input: 'src-renderer/index.html' } },
  },
});

import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import { modulePathPlugin } from './scripts/module-path-plugin.js';
import { noticesPlugins } from './scripts/notices-plugin.js';
import { wasmPlugin } from './scripts/wasm-plugin.js';

// electron-vite does not know this Electron yet and would fall back to its oldest targets.
const NODE = 'node24';
const CHROME = 'chrome130';

// Compiling the kernel takes most of the build, which is no cause for a warning.
const checks = { bundlerTimings: false };

/** Node forgives `new Buffer` only inside node_modules. Bundled, this one would print a warning at every export. */
const bufferPlugin = {
  name: 'archiver-buffer',
  transform: (code: string, id: string) =>
    id.includes('archiver-utils') ? code.replace('new Buffer(source)', 'Buffer.from(source)') : null,
};

const noticesPlugin = noticesPlugins();

export default defineConfig({
  main: {
    plugins: [modulePathPlugin(), wasmPlugin(), bufferPlugin, noticesPlugin()],
    build: {
      target: NODE,
      rolldownOptions: {
        input: { desktop: 'src-main/desktop/main.ts', cli: 'src-main/cli/main.ts' },
        // All but the `dependencies` is bundled. These are asked for by ws and unzipper, which do without them.
        external: ['bufferutil', 'utf-8-validate', '@aws-sdk/client-s3'],
        // Flat, so that `import.meta.dirname` is out/main in every chunk.
        output: { chunkFileNames: '[name]-[hash].js' },
        checks,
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
    plugins: [vue(), wasmPlugin(), noticesPlugin()],
    // HiGHS loads `node:module` only under Node.
    worker: {
      format: 'es',
      plugins: () => [wasmPlugin(), noticesPlugin()],
      rolldownOptions: { external: ['node:module'] },
    },
    build: { target: CHROME, rolldownOptions: { input: 'src-renderer/index.html', checks } },
  },
});

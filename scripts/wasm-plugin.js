// Lets `import base64 from './entry.ts?wasm'` compile AssemblyScript, in the build and in the tests.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const SUFFIX = '?wasm';
const PREFIX = '\0wasm:';
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(ROOT, 'node_modules', '.cache', 'wasm');

async function compile(entry, flags) {
  const folder = dirname(entry);
  const hash = createHash('sha256').update(flags.join(' '));
  hash.update(readFileSync(join(ROOT, 'node_modules', 'assemblyscript', 'package.json')));
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  const file = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (!existsSync(file)) {
    const { main } = await import('assemblyscript/asc');
    // Several test files may ask for it at once, in one process too.
    const draft = `${file}.${randomUUID()}.wasm`;
    mkdirSync(CACHE, { recursive: true });
    const { error, stderr } = await main([entry, '--outFile', draft, ...flags]);
    if (error) throw new Error(`${error.message}\n${stderr}`);
    renameSync(draft, file);
  }
  return readFileSync(file);
}

/** With `checked`, every array access is checked against its bounds: for the tests. */
export function wasmPlugin({ checked = false } = {}) {
  const flags = ['--runtime', 'stub', '--optimizeLevel', '3', '--shrinkLevel', '0'];
  if (!checked) flags.push('--uncheckedBehavior', 'always', '--noAssert');
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    resolveId: (source, importer) =>
      source.endsWith(SUFFIX) ? `${PREFIX}${resolve(dirname(importer), source.slice(0, -SUFFIX.length))}.js` : null,
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const bytes = await compile(id.slice(PREFIX.length, -'.js'.length), flags);
      return `export default '${bytes.toString('base64')}';`;
    },
  };
}

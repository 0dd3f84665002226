// Lets `import path from './entry?modulePath'` give the path of that entry once built, to start as a process or thread.
// electron-vite has this too, but not inside such an entry, and the engine's process starts threads.
import { basename, dirname } from 'node:path';

const SUFFIX = '?modulePath';
const PREFIX = '\0module-path:';

export function modulePathPlugin() {
  return {
    name: 'module-path',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (!source.endsWith(SUFFIX)) return null;
      const entry = await this.resolve(source.slice(0, -SUFFIX.length), importer);
      return entry && `${PREFIX}${entry.id}`;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const entry = id.slice(PREFIX.length);
      const fileName = `${basename(dirname(entry))}-${basename(entry, '.ts')}.js`;
      this.emitFile({ type: 'chunk', id: entry, fileName });
      return `import { join } from 'node:path';
        export default join(import.meta.dirname, ${JSON.stringify(fileName)});`;
    },
  };
}

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const isNode24 = Number.parseInt(process.versions.node) >= 24;

/** The executable of the `node` package, if it is installed. */
export function packagedNode() {
  const executable = join('node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, executable)).find((path) => existsSync(path));
}

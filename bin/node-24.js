// Each of the `optionalDependencies` is Node 24 for one system, and npm installs the one that fits.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const EXECUTABLE = process.platform === 'win32' ? 'node.exe' : 'node';

export const isNode24 = Number.parseInt(process.versions.node) >= 24;

export const NO_NODE_24 =
  'Drumline needs Node 24. Install that, or install Drumline with its optional packages, which include it.';

/** The executable of one of those packages, else one that another package has linked, else the running one if it will do. */
export function findNode24() {
  const places = [
    ...Object.keys(require('../package.json').optionalDependencies).map((name) => join(name, 'bin')),
    '.bin',
  ];
  const paths = require.resolve
    .paths('node')
    .flatMap((folder) => places.map((place) => join(folder, place, EXECUTABLE)));
  return paths.find((path) => existsSync(path)) ?? (isNode24 ? process.execPath : undefined);
}

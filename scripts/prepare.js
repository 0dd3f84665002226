// npm runs this before it packs Drumline, and in the temporary clone from which it installs a git URL.
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installAndBuild, readJson, ROOT } from './setup.js';

/**
 * For `npm install --global` from git, npm installs the clone's packages "globally" too. That installs none. It throws
 * away the folder that is being filled, with the dependencies in it, and leaves a link to the clone, which is then deleted.
 */
function spoiltGlobalFolder({ npm_config_global: isGlobal, npm_config_global_prefix: prefix }) {
  if (isGlobal !== 'true' || !basename(ROOT).startsWith('git-clone')) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readJson('package.json').name);
  return existsSync(folder) && realpathSync(folder) === realpathSync(ROOT) ? folder : undefined;
}

function dependencyFolders() {
  const fits = (wanted, own) => !wanted || wanted.includes(own);
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([folder, { dev, os, cpu }]) => folder && !dev && fits(os, process.platform) && fits(cpu, process.arch))
    .map(([folder]) => folder);
}

function buildAndMend(folder) {
  unlinkSync(folder);
  // At once, for the downloads that are still being unpacked into them.
  for (const dependency of dependencyFolders()) mkdirSync(join(folder, dependency), { recursive: true });
  installAndBuild();
  for (const dependency of dependencyFolders()) {
    rmSync(join(folder, dependency), { recursive: true, force: true });
    cpSync(join(ROOT, dependency), join(folder, dependency), { recursive: true });
  }
}

const spoilt = spoiltGlobalFolder(process.env);
// These are meant for the npm that called, and would reach the one that installs.
Object.assign(process.env, { npm_config_global: 'false', npm_config_dry_run: 'false' });
if (spoilt) buildAndMend(spoilt);
else installAndBuild();

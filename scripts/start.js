import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { handOver } from '../bin/hand-over.js';
import { findNode24 } from '../bin/node-24.js';
import { handOverToNode, installAndBuild, ROOT } from './setup.js';

const DOWNLOAD_MINUTES = 10;

/** Electron's executable, or the obstacle to running it. */
function findElectron() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'there is no display' };
  }
  if (!existsSync(join(ROOT, 'node_modules', 'electron', 'dist'))) console.error('Downloading Electron…');
  // The package downloads its binary on first use, and is noisy when that fails.
  const lookUp = spawnSync(findNode24(), ['--print', "require('electron')"], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: DOWNLOAD_MINUTES * 60_000,
  });
  if (lookUp.status !== 0) return { obstacle: "Electron's binary could not be downloaded" };
  const electron = lookUp.stdout.trim().split(/\r?\n/).at(-1);
  // Missing libraries and a sandbox that the system refuses show here.
  const trial = spawnSync(electron, ['--version'], { stdio: 'ignore', timeout: 60_000 });
  return trial.status === 0 ? { electron } : { obstacle: 'Electron does not start on this system' };
}

installAndBuild();
// Terminals inside Electron-based editors set this, and it would make Electron a plain Node.
delete process.env.ELECTRON_RUN_AS_NODE;
const { electron, obstacle } = findElectron();
const [paths, cwd] = [process.argv.slice(2), process.env.INIT_CWD ?? process.cwd()];
if (electron) {
  handOver(electron, [ROOT, ...paths], { cwd });
} else {
  console.error(`The desktop app cannot run here (${obstacle}), so Drumline is served to your browser instead.`);
  handOverToNode(join(ROOT, 'bin', 'drumline.js'), ['serve', ...paths], cwd);
}

// The browser of the tests and the spreadsheet of the `libreoffice` step, on a Debian machine that lacks them.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

const PACKAGES = {
  'chromium-headless-shell': ['chromium-headless-shell', 'fonts-liberation'],
  soffice: ['libreoffice-calc-nogui'],
};

async function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  await once(spawn('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] }), 'close');
}

/** A step that then misses its program fails, and says so. */
export async function installPrograms() {
  const missing = Object.keys(PACKAGES).filter((program) => spawnSync('which', [program]).status !== 0);
  if (missing.length === 0 || process.getuid?.() !== 0) return;
  try {
    await apt('update');
    await apt('install', '-y', '--no-install-recommends', ...missing.flatMap((program) => PACKAGES[program]));
  } catch (error) {
    console.log(`${missing.join(' and ')} could not be installed: ${error.message}`);
  }
}

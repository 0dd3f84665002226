import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/browser.js';

const DRUMLINE = join(import.meta.dirname, '../../bin/drumline.js');

export const launchBrowser = () => chromium.launch({ executablePath: findBrowser() });

/** Runs the built `drumline serve` with a folder of its own for all that it writes. */
export async function serveApp(plant) {
  const folder = mkdtempSync(join(tmpdir(), 'drumline-'));
  const server = spawn(process.execPath, [DRUMLINE, 'serve', ...(plant ? [plant] : []), '--port', '0', '--json'], {
    env: { ...process.env, DRUMLINE_HOME: join(folder, 'home') },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const url = await new Promise((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (chunk) => (printed += chunk).trimEnd().endsWith('}') && resolve(JSON.parse(printed).url));
    exited.then(() => reject(new Error('drumline serve ended before it gave its address.')));
  });
  async function stop() {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  return { url, folder, stop };
}

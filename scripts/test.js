import { existsSync } from 'node:fs';
import { fail } from '../bin/hand-over.js';
import { findNode24 } from '../bin/node-24.js';
import { findBrowser } from './browser.js';
import { handOverToNode, installAndBuild, scriptOf, succeeds } from './setup.js';

function installWithApt() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  succeeds('apt-get', ['update', '-qq'], options);
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], options);
}

function installBrowser() {
  console.error('Installing a browser for the tests…');
  installWithApt();
  if (!findBrowser()) succeeds(findNode24(), [scriptOf('playwright-core'), 'install', '--no-shell', 'chromium']);
  if (!findBrowser())
    fail('The tests need Chrome, Edge or Chromium. Install one, or set DRUMLINE_BROWSER to its path.');
}

installAndBuild();
if (!findBrowser()) installBrowser();
handOverToNode(scriptOf('vitest'), ['run', ...process.argv.slice(2)]);

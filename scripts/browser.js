import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

// The headless shell comes first, since it runs the tests in a sixth less time.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

function onPath({ PATH = '' }) {
  const folders = PATH.split(delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function usualPlaces(env) {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
    folders.map((folder) => join(folder, program)),
  );
}

function playwrightsOwn() {
  const path = createRequire(import.meta.url)('playwright-core').chromium.executablePath();
  return isFile(path) ? path : undefined;
}

/** The path of a Chromium-based browser for the tests, or undefined if this computer has none. */
export function findBrowser(env = process.env) {
  if (env.DRUMLINE_BROWSER) {
    if (!isFile(env.DRUMLINE_BROWSER)) throw new Error(`DRUMLINE_BROWSER names no file: ${env.DRUMLINE_BROWSER}`);
    return env.DRUMLINE_BROWSER;
  }
  return [...onPath(env), ...usualPlaces(env)].find(isFile) ?? playwrightsOwn();
}

// Installs the command outside the checkout in every way that is promised, and runs it on this Node and on Node 24.
// Usage: npm run test:install [-- PATTERN], where PATTERN picks ways by their name. Git gives what was last committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from '../bin/hand-over.js';
import { findNode24 } from '../bin/node-24.js';
import { checkCommand } from './check-command.js';
import { check, reportChecks } from './checks.js';
import { ROOT } from './setup.js';

const isWindows = process.platform === 'win32';
const { npm_execpath: npmScript, npm_node_execpath: systemNode } = process.env;
if (!npmScript) fail('Run this as: npm run test:install');

/** As in a user's terminal: nothing of this npm script's, nor of the checkout's packages. */
function environmentWith(node) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(npm_.*|path|node)$/i.test(name));
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  // Should anything try to compile, it fails, as it would on a computer without Python.
  const noCompiler = { NODE_GYP_FORCE_PYTHON: join(ROOT, 'no-python') };
  return { ...Object.fromEntries(kept), ...noCompiler, PATH: [dirname(node), ...folders].join(delimiter) };
}

function npm(node, cwd, ...args) {
  const options = { cwd, env: environmentWith(node), encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync(node, [npmScript, ...args, '--prefer-offline', '--loglevel=error'], options).trim();
}

/** Each returns the folders of the package and of its command. */
const PLACES = {
  locally(node, folder, source) {
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(node, folder, 'install', source);
    return [join(folder, 'node_modules', 'drumline'), join(folder, 'node_modules', '.bin')];
  },
  globally(node, folder, source) {
    const flags = ['--global', '--prefix', folder];
    npm(node, folder, 'install', ...flags, source);
    return [join(npm(node, folder, 'root', ...flags), 'drumline'), isWindows ? folder : join(folder, 'bin')];
  },
};

async function installAndUse(node, install, source, folder) {
  const [installed, commands] = install(node, folder, source);
  for (const file of ['LICENSE', 'out/THIRD-PARTY-NOTICES.txt']) assert.ok(existsSync(join(installed, file)), file);
  const options = { cwd: folder, env: environmentWith(node) };
  const link = join(commands, 'drumline');
  // On Windows npm's link is a script for the shell, through which a server cannot be ended.
  if (isWindows) execFileSync(`"${link}" --version`, { ...options, shell: true });
  await checkCommand(isWindows ? [node, join(installed, 'bin', 'drumline.js')] : [link], installed, options);
}

const scratch = mkdtempSync(join(tmpdir(), 'drumline install '));
const tarball = npm(systemNode, ROOT, 'pack', '--pack-destination', scratch).split('\n').at(-1);
const sources = { 'npm pack': join(scratch, tarball), git: `git+${pathToFileURL(ROOT)}` };
const pattern = new RegExp(process.argv[2] ?? '');

for (const node of new Set([systemNode, findNode24()].map((path) => realpathSync(path)))) {
  const versions = `Node ${execFileSync(node, ['--version']).toString().trim()}, npm ${npm(node, scratch, '--version')}`;
  for (const [from, source] of Object.entries(sources)) {
    for (const [place, install] of Object.entries(PLACES)) {
      const name = `${versions}, from ${from}, ${place}`;
      if (!pattern.test(name)) continue;
      const folder = mkdtempSync(join(scratch, 'way '));
      if (await check(name, () => installAndUse(node, install, source, folder))) console.log(`ok ${name}`);
    }
  }
}
rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
reportChecks();

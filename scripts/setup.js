// What `npm start`, `npm test` and `npm run bench` do first. It runs on Node 20, before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { handOver } from '../bin/hand-over.js';
import { packagedNode } from '../bin/node-24.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** The script behind a command of an installed package. Running it with Node needs no shell. */
export function scriptOf(name, command = name) {
  const { bin } = readJson('node_modules', name, 'package.json');
  return join(ROOT, 'node_modules', name, bin[command] ?? bin);
}

function npm(...args) {
  const script = process.env.npm_execpath;
  return script
    ? succeeds(process.execPath, [script, ...args])
    : succeeds('npm', args, { shell: process.platform === 'win32' });
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (!folder || optional) return true;
    return existsSync(join(ROOT, folder, 'package.json')) && readJson(folder, 'package.json').version === version;
  });
}

function install() {
  if (isInstalled() && packagedNode()) return;
  console.error('Installing packages…');
  // Only `node` needs its install script. An npm too old for `allowScripts` would also set node-gyp on better-sqlite3.
  const done =
    npm('install', '--include=dev', '--no-save', '--ignore-scripts', '--loglevel=error') &&
    npm('rebuild', 'node', '--ignore-scripts=false', '--loglevel=error');
  if (!done || !packagedNode()) fail('The packages could not be installed. npm says why above.');
}

export function installAndBuild() {
  install();
  if (!npm('run', '--silent', 'build')) fail('The build failed.');
}

/** Hands over to a script under Node 24, which is also the `node` of whatever that script starts. */
export function handOverToNode(script, args, cwd = ROOT) {
  const node = packagedNode();
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  handOver(node, [script, ...args], { cwd, stdio: 'inherit' });
}

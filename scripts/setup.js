// What `npm start`, `npm test` and their like do first. It runs on Node 20, before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail, handOver } from '../bin/hand-over.js';
import { findNode24, isNode24, NO_NODE_24 } from '../bin/node-24.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** The script behind a command of an installed package. Running it with Node needs no shell. */
export function scriptOf(name, command = name) {
  const { bin } = readJson('node_modules', name, 'package.json');
  return join(ROOT, 'node_modules', name, bin[command] ?? bin);
}

/** Outside an npm script only the shell can find npm, and `node` is then whichever it finds too. */
function npm(node, ...args) {
  const script = process.env.npm_execpath;
  // The standard output is left to the result, such as the file name that `npm pack` prints.
  const stdio = ['inherit', process.stderr, process.stderr];
  return script
    ? succeeds(node, [script, ...args], { stdio })
    : succeeds('npm', args, { stdio, shell: process.platform === 'win32' });
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (!folder || optional) return true;
    return existsSync(join(ROOT, folder, 'package.json')) && readJson(folder, 'package.json').version === version;
  });
}

function install() {
  if (isInstalled() && findNode24()) return;
  console.error('Installing packages…');
  // No package needs its install script, and Drumline's own `prepare` would lead back here.
  const flags = ['--include=dev', '--include=optional', '--no-save', '--ignore-scripts', '--loglevel=error'];
  const installUnder = (node) =>
    npm(node, 'install', ...flags) || fail('The packages could not be installed. npm says why above.');
  installUnder(process.execPath);
  if (!findNode24()) fail(NO_NODE_24);
  // npm silently leaves out an optional package that wants a newer Node, as the bundler's binary does before 20.19.
  if (!isNode24) installUnder(findNode24());
}

/**
 * better-sqlite3 brings its binaries, and says `gypfile: false`. npm leaves that out whenever it writes the lock file,
 * and npm 10 then sets node-gyp on it, which needs Python and a compiler: when installing from a git URL, for one.
 */
function keepSqliteUncompiled() {
  const lock = readJson('package-lock.json');
  const sqlite = lock.packages['node_modules/better-sqlite3'];
  if (sqlite.gypfile === false) return;
  sqlite.gypfile = false;
  writeFileSync(join(ROOT, 'package-lock.json'), `${JSON.stringify(lock, null, 2)}\n`);
}

/** The scripts of package.json get Node 24 by this link. npm 10 removes it along with the other systems' packages. */
function linkNode() {
  if (existsSync(join(ROOT, 'node_modules', '.bin', 'node'))) return;
  const names = Object.keys(readJson('package.json').optionalDependencies);
  npm(findNode24(), 'rebuild', ...names, '--ignore-scripts', '--silent');
}

export function installAndBuild() {
  keepSqliteUncompiled();
  install();
  linkNode();
  if (!npm(findNode24(), 'run', '--silent', 'build')) fail('The build failed.');
}

/** Hands over to a script under Node 24, which is also the `node` of whatever that script starts. */
export function handOverToNode(script, args, cwd = ROOT) {
  const node = findNode24();
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  handOver(node, [script, ...args], { cwd });
}

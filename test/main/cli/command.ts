import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { makePlant, writeTables } from '../../support/make-plant.js';
import { temporaryFolder, writeCsvFolder } from '../service/small-plant';

const LAUNCHER = join(import.meta.dirname, '..', '..', '..', 'bin', 'drumline.js');

/** Makes the launcher take itself for Node 20, so that it starts a second process. */
export const AS_NODE_20 = [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.0.0'})`,
];

/** A folder to run the built command in. It holds the small plant as `works`. */
export function workplace() {
  const folder = temporaryFolder();
  const at = (...names) => join(folder, ...names);
  writeCsvFolder(at('works'));

  function start(line, { nodeFlags = [], ...options } = {}) {
    const env = { ...process.env, DRUMLINE_HOME: at('home') };
    const child = spawn(process.execPath, [...nodeFlags, LAUNCHER, ...line.split(' ').filter(Boolean)], {
      cwd: folder,
      env,
      ...options,
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    // `close` waits for every process that holds the pipes, the engine too.
    const ended = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }));
    onTestFinished(async () => void (child.kill(), await ended));
    const printed = (name, pattern) =>
      vi.waitUntil(() => pattern.exec(output[name]), { timeout: 45_000, interval: 20 });
    return { child, ended, printed };
  }

  const run = (line, options) => start(line, options).ended;

  async function json(line, options) {
    const { code, stdout, stderr } = await run(`${line} --json`, options);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  const addPlant = (name, orders) => writeTables(at(name), makePlant({ orders, seed: 1 }));
  return { at, start, run, json, addPlant };
}

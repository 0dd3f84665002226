// What an installed `drumline` must do. Between them, these reach every file and package that it loads as it goes.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

async function checkServing(server) {
  const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  assert.ok(line, '`drumline serve` ended before it gave its address.');
  const { url } = JSON.parse(line);
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
  assert.equal((await fetch(new URL(script, url))).status, 200);
}

/** `command` is a program and its first arguments. The checks write into `cwd`. */
export async function checkCommand([program, ...first], packageFolder, { cwd, env = process.env }) {
  const options = { cwd, env: { ...env, DRUMLINE_HOME: join(cwd, 'home') }, timeout: 120_000 };
  const sample = (name) => join(packageFolder, 'resources', 'samples', name);
  async function operationsPlanned(...args) {
    const { stdout, stderr } = await promisify(execFile)(program, [...first, 'schedule', ...args, '--json'], options);
    assert.doesNotMatch(stderr, /DeprecationWarning/);
    return JSON.parse(stdout).operations.length;
  }

  // The first needs worker threads, and the second HiGHS.
  assert.ok((await operationsPlanned(sample('goldratt'), '--iterations', '100', '--out', 'plan.xlsx')) > 0);
  assert.ok((await operationsPlanned(sample('goldratt'), '--method', 'dbr')) > 0);
  assert.ok(existsSync(join(cwd, 'plan.xlsx')));

  const args = [...first, 'serve', sample('goldratt'), '--json'];
  const server = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  try {
    await checkServing(server);
  } finally {
    server.kill();
    await closed;
  }
  assert.ok(existsSync(join(cwd, 'home', 'goldratt.plant')));
}

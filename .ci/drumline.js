import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const LAUNCHER = join(import.meta.dirname, '..', 'bin', 'drumline.js');

/** What the built command answers in JSON. */
export async function drumline(...args) {
  const options = { maxBuffer: 1024 ** 3, timeout: 120_000, killSignal: 'SIGKILL' };
  const { stdout } = await promisify(execFile)(process.execPath, [LAUNCHER, ...args, '--json'], options);
  return JSON.parse(stdout);
}

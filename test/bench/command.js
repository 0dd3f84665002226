// Runs the ordinary command, and has the independent checker judge its result if that is at hand.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { writeTables } from '../support/make-plant.js';

const ROOT = join(import.meta.dirname, '..', '..');
export const SHARED = join(ROOT, '..', 'shared');
export const hasShared = existsSync(join(SHARED, 'tools', 'check-schedule.mjs'));
export const sharedTool = (name) => import(pathToFileURL(join(SHARED, 'tools', name)).href);

export const scratch = mkdtempSync(join(tmpdir(), 'drumline-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function plantFolder(tables) {
  const folder = mkdtempSync(join(scratch, 'plant-'));
  writeTables(folder, tables);
  return folder;
}

export async function check(folder, schedule) {
  const [{ checkSchedule }, { readPlant }] = await Promise.all(['check-schedule.mjs', 'plant.mjs'].map(sharedTool));
  const { faults, operations, ...figures } = checkSchedule(readPlant(folder), schedule);
  const differing = Object.keys(figures).filter((name) => !(Math.abs(figures[name] - schedule.kpis[name]) <= 0.01));
  if (faults.length > 0) throw new Error(`The checker finds a fault: ${faults[0]}`);
  if (differing.length > 0)
    throw new Error(`Over ${operations} operations, the checker finds another ${differing[0]}.`);
}

/** With `interruptAfter`, sends Ctrl-C that many milliseconds after the first word of progress, and times what follows. */
export async function measured(args, { interruptAfter } = {}) {
  const peaks = mkdtempSync(join(scratch, 'peaks-'));
  const env = {
    ...process.env,
    DRUMLINE_HOME: join(scratch, 'home'),
    PEAK_FOLDER: peaks,
    NODE_OPTIONS: `--import=${new URL('peak-memory.js', import.meta.url)}`,
  };
  let began = performance.now();
  const child = spawn(process.execPath, [join(ROOT, 'bin', 'drumline.js'), ...args, '--json'], { env });
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  if (interruptAfter !== undefined) {
    const interrupt = () => ((began = performance.now()), child.kill('SIGINT'));
    child.stderr.once('data', () => setTimeout(interrupt, interruptAfter));
  }
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const seconds = (performance.now() - began) / 1000;
  const kilobytes = readdirSync(peaks).reduce((sum, name) => sum + Number(readFileSync(join(peaks, name), 'utf8')), 0);
  return { code, output, errors, seconds, gigabytes: (kilobytes * 1024) / 1e9 };
}

export async function schedule(folder, flags, options) {
  const { code, output, errors, seconds, gigabytes } = await measured(
    ['schedule', folder, ...flags.split(' ')],
    options,
  );
  if (code !== 0) throw new Error(`drumline schedule ${flags} exited with ${code}: ${errors}`);
  const result = JSON.parse(output);
  if (hasShared) await check(folder, result);
  const { kpis, bounds, search, operations } = result;
  return { kpis, bounds, search, operations: operations.length, seconds, gigabytes };
}

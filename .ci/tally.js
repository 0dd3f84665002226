// From what a step printed and how it ended, to its numbers of passed and failed checks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';

const STEP_MINUTES = 15;

/** Shows the command's output as it comes, and keeps it. With `whenIdle`, it gives way to all other work. */
export async function run(command, args, { whenIdle = false } = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'], timeout: STEP_MINUTES * 60_000 });
  if (whenIdle && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [code] = await once(child, 'close');
  return { ok: code === 0 && !child.killed, output };
}

/** A step that crashed or checked nothing has failed, whatever it counted. */
function tally(ok, passed, failed) {
  return { passed, failed: failed === 0 && (!ok || passed === 0) ? 1 : failed };
}

export const oneCheck = ({ ok }) => tally(ok, ok ? 1 : 0, 0);

export function tallyOfLastLine({ ok, output }) {
  const [, passed = 0, failed = 0] = /(?:^|\n)(\d+) passed, (\d+) failed\s*$/.exec(output) ?? [];
  return tally(ok, Number(passed), Number(failed));
}

/** A skipped test has not passed. */
export function tallyOfVitest({ ok }, { numTotalTests, numPassedTests }) {
  return tally(ok, numPassedTests, numTotalTests - numPassedTests);
}

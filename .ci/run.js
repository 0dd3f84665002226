// Runs the steps named on the command line, or all of them, and adds up their checks.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/node-24.js';
import { ROOT } from '../scripts/setup.js';
import { installPrograms } from './programs.js';
import { oneCheck, run, tallyOfLastLine, tallyOfVitest } from './tally.js';

const REPORT = join(ROOT, 'test-results', 'vitest.json');
// The checks start the command hundreds of times.
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules', '.cache', 'node');

const npmScript = (name) => async () => oneCheck(await run('npm', ['run', '--silent', name]));
const countingScript =
  (...args) =>
  async () =>
    tallyOfLastLine(await run(packagedNode(), args));

const chosen = process.argv.length > 2 ? process.argv.slice(2) : undefined;
// Meanwhile the first steps, which need neither, go ahead.
const installed = !chosen || chosen.includes('libreoffice') ? installPrograms() : undefined;

async function tests() {
  await installed;
  rmSync(REPORT, { force: true });
  mkdirSync(join(ROOT, 'test-results'), { recursive: true });
  const result = await run('npm', [
    'test',
    '--',
    '--reporter=default',
    '--reporter=json',
    `--outputFile.json=${REPORT}`,
  ]);
  return tallyOfVitest(result, JSON.parse(readFileSync(REPORT, 'utf8')));
}

const STEPS = {
  build: async () => oneCheck(await run(process.execPath, ['scripts/build.js'])),
  lint: npmScript('lint'),
  typecheck: npmScript('typecheck'),
  layers: npmScript('layers'),
  format: npmScript('format:check'),
  tests,
  cases: countingScript('../shared/tools/run-cases.mjs', '../shared/cases'),
  libreoffice: async () => (await installed, countingScript('.ci/check-libreoffice.js')()),
  frepple: countingScript('.ci/check-frepple.js'),
  schedules: countingScript('.ci/check-schedules.js'),
};

const SHORT_STEPS = Object.keys(STEPS).filter((name) => !['build', 'schedules', 'tests'].includes(name));
/** The lanes of a stage run side by side, as most steps use one core. The tests drive a browser, and get the machine. */
const STAGES = [[['build']], [SHORT_STEPS, ['schedules']], [['tests']]];

const total = { passed: 0, failed: 0 };
const lines = [];
async function runStep(name) {
  console.log(`\n== ${name}`);
  const started = Date.now();
  let tally = { passed: 0, failed: 1 };
  try {
    tally = await STEPS[name]();
  } catch (error) {
    console.log(`The step ${name} could not be run: ${error.message}`);
  }
  total.passed += tally.passed;
  total.failed += tally.failed;
  const seconds = Math.round((Date.now() - started) / 1000);
  lines.push(
    `${name.padEnd(10)} ${tally.failed > 0 ? `FAILED ${tally.failed} of` : 'ok'} ${tally.passed + tally.failed} (${seconds} s)`,
  );
}

async function runLane(names) {
  for (const name of names) await runStep(name);
}

for (const lanes of chosen ? [[chosen]] : STAGES) await Promise.all(lanes.map(runLane));
console.log(`\n${lines.join('\n')}\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;

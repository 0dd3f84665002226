// Runs the steps named on the command line, or all of them, and adds up their checks.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findNode24 } from '../bin/node-24.js';
import { ROOT } from '../scripts/setup.js';
import { installPrograms } from './programs.js';
import { oneCheck, run, tallyOfLastLine, tallyOfVitest } from './tally.js';

const REPORT = join(ROOT, 'test-results', 'vitest.json');
// The checks start the command hundreds of times.
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules', '.cache', 'node');

const chosen = process.argv.length > 2 ? process.argv.slice(2) : undefined;

const sourceCheck = (name) => async () => oneCheck(await run('npm', ['run', '--silent', name], { whenIdle: !chosen }));
const countingScript =
  (...args) =>
  async () =>
    tallyOfLastLine(await run(findNode24(), args));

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

const SOURCE_CHECKS = {
  lint: sourceCheck('lint'),
  typecheck: sourceCheck('typecheck'),
  layers: sourceCheck('layers'),
  unused: sourceCheck('unused'),
  format: sourceCheck('format:check'),
};
const SHORT_CHECKS = {
  cases: countingScript('../shared/tools/run-cases.mjs', '../shared/cases'),
  frepple: countingScript('.ci/check-frepple.js'),
  libreoffice: async () => (await installed, countingScript('.ci/check-libreoffice.js')()),
};
const STEPS = {
  build: async () => oneCheck(await run(process.execPath, ['scripts/prepare.js'])),
  ...SOURCE_CHECKS,
  ...SHORT_CHECKS,
  schedules: countingScript('.ci/check-schedules.js'),
  tests,
};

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
    `${name.padEnd(11)} ${tally.failed > 0 ? `FAILED ${tally.failed} of` : 'ok'} ${tally.passed + tally.failed} (${seconds} s)`,
  );
}

async function inTurn(...names) {
  for (const name of names) await runStep(name);
}

async function everyStep() {
  await runStep('build');
  // These only read the source and are in no hurry, so they take the time in which the other steps wait.
  const reading = Object.keys(SOURCE_CHECKS).map(runStep);
  await Promise.all([inTurn('schedules'), inTurn(...Object.keys(SHORT_CHECKS))]);
  // The tests build again, and drive a browser, so nothing that uses the command runs beside them.
  await Promise.all([inTurn('tests'), ...reading]);
}

await (chosen ? inTurn(...chosen) : everyStep());
console.log(`\n${lines.join('\n')}\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;

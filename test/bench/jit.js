// Just in time: beside Park and Kim's methods on their 36 designs, and beside the due-date rule on ordinary plants.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makePlant } from '../support/make-plant.js';
import { check, hasShared, measured, plantFolder, schedule, scratch, sharedTool } from './command.js';
import { percent, table, target, whole } from './report.js';

/** By case of seed 1: the holding cost that a search written for these cases alone reaches. */
const REFERENCES = { 1: 43.1, 8: 175.3, 15: 149.4, 22: 189.8, 29: 94.7, 36: 415.0 };
const cost = (value) => value?.toFixed(1) ?? 'no plan';

/** On the plants that the outside generator makes, so that the command's own cases are checked too. */
async function checkCases(out, cases, seed) {
  const { makeAssemblyPlant } = await sharedTool('make-assembly-plant.mjs');
  let count = 0;
  for (const each of cases) {
    const [plant, folder] = [plantFolder(makeAssemblyPlant({ case: each.case, seed })), join(out, `case-${each.case}`)];
    for (const name of readdirSync(folder).filter((file) => file.endsWith('.json'))) {
      await check(plant, JSON.parse(readFileSync(join(folder, name), 'utf8')));
      count++;
    }
  }
  console.log(`\nThe checker finds no fault in ${count} schedules.`);
}

async function assembly(seed) {
  const out = join(scratch, 'assembly');
  const { code, output, errors } = await measured([
    'experiment',
    'assembly',
    '--seconds',
    '2',
    '--seed',
    seed,
    '--out',
    out,
  ]);
  if (code !== 0) throw new Error(`drumline experiment assembly exited with ${code}: ${errors}`);
  const { cases, means, saving, paperPlanCosts } = JSON.parse(output);
  const methods = ['Method 0', 'Method 1', 'Method 2'];

  let row = table(`Means of ${means.cases} assembly cases`, ['Cost of', ...methods, 'jit']);
  row('Period plan, paper', ...paperPlanCosts.map(cost));
  row('Period plan', ...means.methods.map(({ planCost }) => cost(planCost)));
  row('Schedule', ...means.methods.map(({ holdingCost }) => cost(holdingCost)), cost(means.jit));
  for (const name of ['planCost', 'holdingCost']) {
    const [zero, one, two] = means.methods.map((method) => method[name]);
    target(`the mean ${name} falls from method 0 to 2`, [zero, one, two].map(cost).join(', '), zero > one && one > two);
  }
  const late = cases.reduce((sum, { jit }) => sum + jit.lateOrders, 0);
  target('jit has no late order in the 36 cases', `${late} late`, late === 0);
  target('jit is on average 10% below method 2', percent(saving), saving >= 0.1);
  const failed = cases.flatMap((each) => each.methods.flatMap((own, method) => (own ? [] : `${each.case}/${method}`)));
  console.log(`\nCases and methods with no plan: ${failed.join(', ') || 'none'}.`);

  if (seed === '1') {
    row = table('Holding cost in 2 s', ['Case', 'Operations', 'Method 2', 'Reference', 'jit', 'Beside it']);
    const excesses = Object.entries(REFERENCES).map(([number, reference]) => {
      const { operations, methods: own, jit } = cases[number - 1];
      const excess = jit.holdingCost / reference - 1;
      row(number, operations, cost(own[2]?.holdingCost), cost(reference), cost(jit.holdingCost), percent(excess));
      return excess;
    });
    const worst = Math.max(...excesses);
    target('jit is within 1% of the six references', `at most ${percent(worst, 2)} above`, worst <= 0.01);
  }
  if (hasShared) await checkCases(out, cases, seed);
}

async function stock(seed) {
  const row = table('Just in time in 10 s, beside edd', [
    'Orders, load, plant seed',
    'Operations: edd',
    'Operations: jit',
    'Late: edd',
    'Late: jit',
    'Holding cost',
    'With whole lots',
  ]);
  const plants = [
    [100, 0.5, 1],
    [100, 0.5, 2],
    [100, 0.5, 3],
    [100, 0.85, 1],
    [100, 0.85, 2],
    [500, 0.5, 1],
    [5000, 0.5, 1],
  ];
  for (const [orders, load, plantSeed] of plants) {
    const [name, folder] = [
      `${orders}, load ${load}, seed ${plantSeed}`,
      plantFolder(makePlant({ orders, load, seed: plantSeed })),
    ];
    const flags = `--method jit --seconds 10 --seed ${seed}`;
    const [edd, jit] = [await schedule(folder, '--method edd'), await schedule(folder, flags)];
    const unsplit = load === 0.5 && orders === 100 ? await schedule(folder, `${flags} --no-split-lots`) : null;
    const shareOf = ({ kpis }) => kpis.holdingCost / edd.kpis.holdingCost;
    const { lateOrders } = jit.kpis;
    row(
      name,
      whole(edd.operations),
      whole(jit.operations),
      edd.kpis.lateOrders,
      lateOrders,
      percent(shareOf(jit)),
      unsplit && percent(shareOf(unsplit)),
    );
    if (unsplit && plantSeed <= 2) {
      const wanted = `jit, ${name}: no late order, and a third of edd's holding cost`;
      target(wanted, `${lateOrders} late, ${percent(shareOf(jit))}`, lateOrders === 0 && shareOf(jit) <= 1 / 3);
    }
  }
}

export const JIT_SECTIONS = { 'jit-assembly': assembly, 'jit-stock': stock };

// The allocation's search beside plain HiGHS, on the same plants. Every plan is audited.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { auditAllocation } from '../support/audit-allocation.js';
import { makeAllocationPlant } from '../support/make-allocation-plant.js';
import { check, hasShared, measured, plantFolder, scratch } from './command.js';
import { percent, table, target, whole } from './report.js';

const DAYS_EARLY = [3, 7];
const [SECONDS, PLAIN_SECONDS, PROOF_SECONDS] = [10, 30, 120];
/** By days early, for the small plant of seed 1. */
const KNOWN_OPTIMA = { 3: 105_214.9, 7: 105_132.5 };
/** By size: how far below plain HiGHS the search has to be. */
const MARGINS = { medium: 0, large: 0, largest: 0.05 };
const DUST = 0.05;

function allocator(options) {
  const tables = makeAllocationPlant(options);
  const [folder, schedule] = [plantFolder(tables), join(scratch, 'allocated.json')];
  return async (flags) => {
    const { code, output, errors } = await measured(['allocate', folder, '--schedule', schedule, ...flags.split(' ')]);
    if (code !== 0) throw new Error(`drumline allocate ${flags} exited with ${code}: ${errors}`);
    const result = JSON.parse(output);
    for (const { cost, plan } of [result, { cost: result.wholeUnits.cost, plan: result.wholeUnits.lots }]) {
      const audit = auditAllocation(tables, { plan, shortfall: [] });
      if (audit.faults.length > 0) throw new Error(`The audit finds a fault: ${audit.faults[0]}`);
      if (!(Math.abs(audit.cost - cost) <= DUST))
        throw new Error(`The audit finds a cost of ${audit.cost}, not ${cost}.`);
    }
    if (hasShared) await check(folder, JSON.parse(readFileSync(schedule, 'utf8')));
    return result;
  };
}

async function optimum(seed) {
  const row = table(`Allocation: the small plant, seed ${seed}`, ['Days early', 'Flow', 'Inventory', 'Search']);
  for (const early of DAYS_EARLY) {
    const [allocate, results] = [allocator({ size: 'small', seed: Number(seed), early }), []];
    for (const model of [' --model flow', ' --model inventory', ''])
      results.push(await allocate(`--seconds ${PROOF_SECONDS}${model}`));
    row(early, ...results.map(({ cost, search }) => `${cost.toFixed(1)} in ${search.seconds.toFixed(1)} s`));
    const wanted = Number(seed) === 1 ? KNOWN_OPTIMA[early] : results[0].cost;
    target(
      `allocate, small, ${early} days early: both formulations and the search prove ${wanted.toFixed(1)}`,
      results.map(({ cost }) => cost.toFixed(1)).join(', '),
      results.every(({ cost, search }) => search.ending === 'optimal' && Math.abs(cost - wanted) <= DUST),
    );
  }
}

async function cost(seed) {
  const row = table(`Allocation: the search in ${SECONDS} s and plain HiGHS in ${PLAIN_SECONDS} s, seed ${seed}`, [
    'Plant',
    'Plain cost',
    'Plain bound',
    'Cost',
    'Bound',
    'Below plain',
    'Gap',
    'Whole units',
  ]);
  for (const [size, margin] of Object.entries(MARGINS)) {
    for (const early of DAYS_EARLY) {
      const [allocate, name] = [allocator({ size, seed: Number(seed), early }), `${size}, ${early} days early`];
      const [plain, own] = [
        await allocate(`--model flow --seconds ${PLAIN_SECONDS}`),
        await allocate(`--seconds ${SECONDS}`),
      ];
      if (own.bound > plain.cost + DUST || plain.bound > own.cost + DUST)
        throw new Error(`${name}: a bound is above a plan.`);
      const below = percent(1 - own.cost / plain.cost, 2);
      const rounding = `+${percent(own.wholeUnits.cost / own.cost - 1, 2)}`;
      row(name, ...[plain.cost, plain.bound, own.cost, own.bound].map(whole), below, percent(own.gap), rounding);
      target(
        `allocate, ${name}: ${margin > 0 ? `at least ${percent(margin, 0)}` : 'at or'} below plain HiGHS`,
        `${below} below`,
        own.cost <= (1 - margin) * plain.cost + DUST,
      );
    }
  }
}

export const ALLOCATION_SECTIONS = { 'allocation-optimum': optimum, 'allocation-cost': cost };

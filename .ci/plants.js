// The plants of the cross-check, each with the flags of its runs.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { makeAssemblyPlant } from '../../shared/tools/make-assembly-plant.mjs';
import { makePlant } from '../../shared/tools/make-plant.mjs';
import { readShop, shopToPlant } from '../../shared/tools/shop-to-plant.mjs';
import { GOALS, PAPER_METHODS, RULES } from '../src-core/schedule/settings.ts';
import { withPrices } from '../test/support/make-plant.js';

const BENCHMARKS = join(import.meta.dirname, '..', '..', 'shared', 'benchmarks');
/** Tight enough that some orders are late. */
const DUE_FACTOR = 1.3;

const rules = RULES.map((rule) => `--method ${rule}`);
const search = (goal) => `--method optimise --goal ${goal} --seconds 0.5`;
const JIT = '--method jit --seconds 0.5';

const synthetic = [500, 100, 25].flatMap((orders) =>
  [1, 2, 3].map((seed) => ({
    name: `orders-${orders}-seed-${seed}`,
    tables: () => makePlant({ orders, seed }),
    runs: [...rules, ...GOALS.map(search), '--method dbr', ...(orders < 500 || seed === 1 ? [JIT] : [])],
  })),
);

/** With prices, so that the mix leaves orders out. */
const overloaded = [1, 2, 3].map((seed) => ({
  name: `overloaded-seed-${seed}`,
  tables: () => withPrices(makePlant({ orders: 100, seed, load: 1.3 })),
  runs: ['--method dbr', '--method dbr --setups --optimise --buffer auto'],
}));

const assembly = [8, 22, 36].map((number) => ({
  name: `assembly-case-${number}`,
  tables: () => makeAssemblyPlant({ case: number }),
  runs: [`${JIT} --safety 5`, ...PAPER_METHODS.map((method) => `--method jit --paper ${method}`)],
}));

// The largest first, so that none is left to run alone at the end.
const instances = readdirSync(BENCHMARKS)
  .filter((name) => /\.(jsp|fjs)$/.test(name))
  .sort((a, b) => statSync(join(BENCHMARKS, b)).size - statSync(join(BENCHMARKS, a)).size);
if (instances.length === 0) throw new Error(`There are no instances in ${BENCHMARKS}.`);

// As published an instance has no due dates, and most rules would then have nothing to tell its jobs apart by.
const benchmarks = instances.flatMap((name) => {
  const tables = (factor) => () => shopToPlant(readShop(join(BENCHMARKS, name)), factor);
  return [
    { name: `${name}-with-due-dates`, tables: tables(DUE_FACTOR), runs: [...rules, search('due-dates')] },
    { name, tables: tables(0), runs: [search('makespan')] },
  ];
});

export const PLANTS = [...benchmarks, ...synthetic, ...overloaded, ...assembly];

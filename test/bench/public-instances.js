// Makespans on public job-shop instances, beside the published ones.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, plantFolder, schedule, SHARED, sharedTool } from './command.js';
import { mean, percent, table, target, whole } from './report.js';

const FOLDER = join(SHARED, 'benchmarks');
const CLASSIC = ['ft10', 'la29', 'abz7', 'swv06', 'ta11', 'ta21', 'ta31', 'ta41', 'dmu06', 'dmu46'];
const FLEXIBLE = ['mk06', 'mk07', 'mk10', 'dpp07a', 'dpp13a', 'dpp16a'];

export const hasInstances = hasShared && existsSync(join(FOLDER, 'results.csv'));
export const WHERE_INSTANCES_ARE =
  'The public instances are not part of this repository, so their sections are left out. They and their published results ' +
  'come from the ScheduleOpt benchmark library (github.com/ScheduleOpt/benchmarks, CC BY-SA 4.0); the benchmark reads them ' +
  'from ../shared/benchmarks.';

function publishedFor(name) {
  const rows = readFileSync(join(FOLDER, 'results.csv'), 'utf8').split(/\r?\n/);
  const [, , best, cpSat] = rows.find((row) => row.startsWith(`${name},`)).split(',');
  return { best: Number(best), cpSat: cpSat ? Number(cpSat) : null };
}

/** `instances` pairs each name with its seconds of search. */
async function measure(title, instances, seed) {
  const { readShop, shopToPlant } = await sharedTool('shop-to-plant.mjs');
  const row = table(title, [
    'Instance',
    'Operations',
    'edd',
    'Drumline',
    'Search',
    'Best known',
    'Gap',
    'CP-SAT, 600 s',
  ]);
  const results = [];
  for (const [name, seconds] of instances) {
    const path = ['jsp', 'fjs'].map((kind) => join(FOLDER, `${name}.${kind}`)).find(existsSync);
    const folder = plantFolder(shopToPlant(readShop(path)));
    const rule = await schedule(folder, '--goal makespan --method edd');
    const { kpis, operations, search } = await schedule(folder, `--goal makespan --seconds ${seconds} --seed ${seed}`);
    const [{ best, cpSat }, makespan] = [publishedFor(name), kpis.makespanMinutes];
    const gap = makespan / best - 1;
    row(
      name,
      ...[operations, rule.kpis.makespanMinutes, makespan].map(whole),
      `${search.seconds.toFixed(1)} s`,
      whole(best),
      percent(gap, 2),
      whole(cpSat),
    );
    results.push({ name, makespan, gap, best, cpSat });
  }
  return results;
}

async function meanGap(name, instances, limit, seed) {
  const results = await measure(
    `The ${name} set`,
    instances.map((instance) => [instance, 10]),
    seed,
  );
  const gap = mean(results.map((result) => result.gap));
  target(`${name} set, 10 s: mean gap at most ${percent(limit)}`, percent(gap, 2), gap <= limit);
  return results;
}

const optimum = ({ name, makespan, best }) =>
  target(`${name}, 10 s: the optimum, ${whole(best)}`, whole(makespan), makespan === best);

export const PUBLIC_SECTIONS = {
  classic: async (seed) => optimum((await meanGap('classic', CLASSIC, 0.017, seed))[0]),
  flexible: (seed) => meanGap('flexible', FLEXIBLE, 0.015, seed),
  async large(seed) {
    const instances = [
      ['ta71', 10],
      ['bel00', 10],
      ['bel01', 10],
      ['dct-short-100-10000-1', 30],
      ['dct-long-100-100000-1', 30],
    ];
    const results = await measure('Large instances', instances, seed);
    results.slice(0, 3).forEach(optimum);
    const { name, makespan, cpSat } = results[3];
    target(`${name}, 30 s: below CP-SAT's ${whole(cpSat)}`, whole(makespan), makespan < cpSat);
  },
};

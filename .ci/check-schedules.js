// Has the independent checker in ../shared judge the command's schedules and recompute their figures.
// Usage: node .ci/check-schedules.js [PATTERN], where PATTERN picks runs by their name.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkSchedule } from '../../shared/tools/check-schedule.mjs';
import { readPlant, writeTables } from '../../shared/tools/plant.mjs';
import { check, reportChecks } from '../scripts/checks.js';
import { drumline } from './drumline.js';
import { PLANTS } from './plants.js';

/** More than the cores, since a search that is limited by the clock takes no longer for sharing one. */
const AT_A_TIME = 4;
const KPIS = ['makespanMinutes', 'lateOrders', 'weightedTardinessMinutes', 'setupMinutes', 'holdingCost'];

/** Room for rounding to hundredths, and for sums of many fractions taken in another order. */
const agrees = (ours, theirs) => typeof ours === 'number' && Math.abs(ours - theirs) <= 0.006 + 1e-9 * Math.abs(theirs);

async function faultsOf(folder, plant, flags) {
  const schedule = await drumline('schedule', folder, ...flags);
  const { faults, ...figures } = checkSchedule(plant, schedule);
  if (faults.length > 0) return faults;
  const describe = (kind, name) => `${kind}.${name} is ${schedule[kind][name]}, and the checker finds ${figures[name]}`;
  const isAbove = (name) => schedule.bounds[name] > figures[name] && !agrees(schedule.bounds[name], figures[name]);
  return [
    ...KPIS.filter((name) => !agrees(schedule.kpis[name], figures[name])).map((name) => describe('kpis', name)),
    ...Object.keys(schedule.bounds)
      .filter(isAbove)
      .map((name) => describe('bounds', name)),
  ];
}

const pattern = new RegExp(process.argv[2] ?? '');

async function checkPlant({ name, tables, runs }) {
  const chosen = runs.filter((flags) => pattern.test(`${name} ${flags}`));
  if (chosen.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), 'drumline-check-'));
  try {
    writeTables(folder, tables());
    const plant = readPlant(folder);
    for (const flags of chosen) {
      await check(`${name} ${flags}`, async () => {
        const faults = await faultsOf(folder, plant, flags.split(' '));
        if (faults.length > 0) throw new Error(faults.slice(0, 3).join('; '));
      });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const waiting = PLANTS.values();
await Promise.all(
  Array.from({ length: AT_A_TIME }, async () => {
    for (const plant of waiting) await checkPlant(plant);
  }),
);
reportChecks();

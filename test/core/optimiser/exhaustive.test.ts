// On tiny plants the optimiser must find what trying every plan finds.
import { expect, test } from 'vitest';
import { endAtWork, workAt } from '../../../src-core/plant/calendar';
import { jobShop } from '../../support/job-shop';
import { expectSound, optimised } from '../../support/planning';
import { plantOf } from '../../support/tables';

/** Places the next step of each job in turn, on each of its machines. Returns the least of `cost` in minutes. */
function leastCost({ orders, machines }, cost) {
  const [next, ready, free] = [orders.map(() => 0), orders.map((order) => order.release), machines.map(() => 0)];
  const family = machines.map((machine) => machine.family);
  let least = Infinity;
  function extend(left) {
    if (cost(ready) >= least) return;
    if (left === 0) least = cost(ready);
    for (const { index: job, item } of orders) {
      for (const { machine, runMinutes, setupSeconds } of item.steps[next[job]]?.options ?? []) {
        const { index, calendar, changeovers } = machine;
        const was = [ready[job], free[index], family[index]];
        const setup = changeovers[0]?.get(family[index])?.get(item.family) ?? setupSeconds;
        const start = Math.max(workAt(calendar, free[index]) + setup, workAt(calendar, ready[job]));
        ready[job] = free[index] = endAtWork(calendar, start + 60 * runMinutes);
        family[index] = item.family;
        next[job]++;
        extend(left - 1);
        next[job]--;
        [ready[job], free[index], family[index]] = was;
      }
    }
  }
  extend(orders.reduce((sum, order) => sum + order.item.steps.length, 0));
  return least / 60;
}

/** Adds short shifts, setups, changeovers, due dates and weights to a plain shop. */
function troubled(rows, seed) {
  const clock = (minutes) => `00:${String(minutes).padStart(2, '0')}`;
  return {
    ...rows,
    machines: rows.machines.map((row, i) => ({ ...row, calendar: i === 0 ? 'BREAK' : null })),
    shifts: [
      { calendar: 'BREAK', days: 'Mon', from: '00:00', to: clock(10 + seed) },
      { calendar: 'BREAK', days: 'Mon', from: '00:45', to: '24:00' },
    ],
    routings: rows.routings.map((row, i) => ({ ...row, setupMinutes: (i * seed) % 4 })),
    changeovers: [{ resource: 'M1', from: 'J0', to: 'J1', minutes: 9 }],
    orders: rows.orders.map((row, i) => ({
      ...row,
      due: `2027-01-04 ${clock(12 + ((7 * i + seed) % 20))}:00`,
      weight: 1 + ((i + seed) % 3),
    })),
  };
}

const SEEDS = [...Array(12).keys()].map((i) => i + 1);
const tiny = (seed) =>
  jobShop({ seed, jobs: 3 + (seed % 2), machines: 3, steps: 3 - (seed % 2), alternatives: 1 + ((seed % 3) % 2) });

test.each(SEEDS)('the makespan of plain shop %d', async (seed) => {
  const plant = plantOf(tiny(seed));
  const { schedule } = await optimised(plant, { goal: 'makespan' });
  expectSound(plant, schedule);
  expect(schedule.kpis.makespanMinutes).toBe(leastCost(plant, (done) => Math.max(...done)));
});

test.each(SEEDS)('the makespan and the tardiness of shop %d, with calendars and setups', async (seed) => {
  const plant = plantOf(troubled(tiny(seed), seed));
  const tardiness = (done) => plant.orders.reduce((sum, o) => sum + o.weight * Math.max(0, done[o.index] - o.due), 0);
  const [byDue, byMakespan] = [
    await optimised(plant, { iterations: 1000 }),
    await optimised(plant, { goal: 'makespan', iterations: 1000 }),
  ];
  expectSound(plant, byDue.schedule);
  expect(byDue.schedule.kpis.weightedTardinessMinutes).toBe(leastCost(plant, tardiness));
  expect(byMakespan.schedule.kpis.makespanMinutes).toBe(leastCost(plant, (done) => Math.max(...done)));
});

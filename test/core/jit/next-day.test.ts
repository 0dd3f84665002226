// A plan with no slack shows every second and every purchase that moving the plan start gets wrong.
import { expect, test } from 'vitest';
import { sumOf } from '../../../src-core/common/lists';
import { netOrders, plainRecipe } from '../../../src-core/netting/net-orders';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { withAllAsPlanned } from '../../../src-core/progress/as-planned';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { rollPlan } from '../../../src-core/progress/roll';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { dispatchByRule } from '../../../src-core/schedule/rules';
import { toSchedule } from '../../../src-core/schedule/to-schedule';
import { Workload } from '../../../src-core/schedule/workload';
import { buildCatalogue } from '../../../src-core/shop/catalogue';
import { expectSound, justInTime, optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { plantOf, tablesOf, TODAY } from '../../support/tables';

async function asPlannedFor(seconds, rows) {
  const published = await justInTime(plantOf(rows), { iterations: 30, splitLots: false });
  const to = published.origin + seconds;
  const tables = withAllAsPlanned(issueJobs(tablesOf(rows), published), TODAY, published, to);
  const working = refit(buildPlant(tables, TODAY), published);
  const request = { to, isCounted: false, delivers: true, placesPurchases: true };
  const plant = buildPlant(rollPlan(tables, TODAY, request, { working, published }).tables, TODAY);
  return { plant, schedule: refit(plant, working) };
}

test('a run that is under way ends at the very second that was planned', async () => {
  const rows = {
    machines: [{ machine: 'M' }],
    routings: [{ item: 'X', step: 10, resource: 'M', runMinutes: 0.47 }],
    orders: [{ order: 'A', item: 'X', quantity: 325, due: '2027-01-04' }],
  };
  for (const left of [9045, 9000, 4321, 61])
    expect((await asPlannedFor(DAY - left, rows)).schedule.orders[0].done).toBe(left);
});

test('a purchase that has been placed stays with the order that draws it first, though another is due sooner', async () => {
  const { plant, schedule } = await asPlannedFor(2 * DAY, {
    machines: [{ machine: 'M' }, { machine: 'N' }],
    items: [{ item: 'Steel', leadDays: 5 }],
    bom: ['Quick', 'Slow'].map((parent) => ({ parent, component: 'Steel', quantity: 1 })),
    routings: [
      { item: 'Quick', step: 10, resource: 'M', fixedMinutes: 60 },
      { item: 'Slow', step: 10, resource: 'N', fixedMinutes: 6 * 24 * 60 },
    ],
    orders: [
      { order: 'Sooner', item: 'Quick', quantity: 1, due: '2027-01-13' },
      { order: 'Later', item: 'Slow', quantity: 1, due: '2027-01-15' },
    ],
  });
  expect(schedule.kpis.lateOrders).toBe(0);
  expect(schedule.purchases).toMatchObject([{ order: 'Sooner', quantity: 1, arrives: 8 * DAY - HOUR }]);
  expect((await justInTime(plant, { iterations: 30 }, { current: schedule })).operations).toEqual(schedule.operations);
  const forward = (await optimised(plant, { iterations: 30 }, { current: schedule })).schedule;
  expect([forward.kpis.lateOrders, refit(plant, forward).kpis.lateOrders]).toEqual([0, 0]);
});

test('any plant stays valid over a move of the plan start, and is no later when it is planned again', async () => {
  for (let seed = 0; seed < 25; seed++) {
    const { plant, schedule } = await asPlannedFor((24 + 5 * seed) * HOUR, randomRows(seed));
    expectSound(plant, schedule, `seed ${seed}`);
    const again = await justInTime(plant, { iterations: 20 }, { current: schedule });
    expectSound(plant, again, `seed ${seed}, again`);
    expect(again.kpis.weightedTardinessMinutes, `seed ${seed}`).toBeLessThanOrEqual(
      schedule.kpis.weightedTardinessMinutes + 1e-6,
    );
  }
});

test('in whatever order a bought item is shared out, as much is bought and no stock falls below zero', () => {
  let changed = 0;
  for (let seed = 0; seed < 60; seed++) {
    const [rows, random] = [randomRows(seed), new Random(seed, 2)];
    // Every made item draws the bought one, for which the orders then compete.
    const { item } = Object.assign(rows.items.at(-1), { leadDays: 3, stock: 2 });
    const drawing = [...new Set(rows.routings.map((row) => row.item))].map((parent) => ({
      parent,
      component: item,
      quantity: 1.5,
    }));
    const receipts = ['2027-01-05', '2027-01-11'].map((date) => ({ item, date, quantity: 4 }));
    const plant = plantOf({
      ...rows,
      receipts,
      bom: [...rows.bom.filter(({ component }) => component !== item), ...drawing],
    });
    const byTurns = scheduleByRule(plant, 'edd');
    const starts = Float64Array.from(byTurns.operations, () => (random.below(8) > 0 ? random.below(DAY) : Infinity));
    const recipe = { ...plainRecipe(plant), starts };
    const workload = new Workload(buildCatalogue(plant), netOrders(plant, recipe));
    dispatchByRule(workload.kernel, 'edd');
    const { method, goal, aims, bounds } = byTurns;
    const byTimes = toSchedule(workload, recipe, { method, goal, aims, bounds });
    expectSound(plant, byTimes, `seed ${seed}`);
    const [before, after] = [byTurns, byTimes].map(({ purchases }) => purchases.map(({ quantity }) => quantity));
    expect(sumOf(after, Number), `seed ${seed}`).toBeCloseTo(sumOf(before, Number));
    changed += Number(`${after}` !== `${before}`);
  }
  expect(changed).toBeGreaterThan(15);
});

import { describe, expect, it } from 'vitest';
import { netOrders, plainRecipe } from '../../../src-core/netting/net-orders';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { recipeOf } from '../../../src-core/schedule/following/from-schedule';
import { optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';

const shapeOf = (netting) =>
  netting.map(({ jobs, purchases, suppliedAt }) => ({
    suppliedAt,
    purchases: purchases.map(({ item, quantity }) => [item.id, quantity]),
    jobs: jobs.map(({ item, quantity, materialAt, feeds }) => ({
      item: item.id,
      quantity,
      materialAt,
      feeds: feeds.map((need) => [jobs.indexOf(need.job), need.stepPosition]),
    })),
  }));

function expectSameJobs(tables, schedule, orders, label) {
  const plant = buildPlant(tables, TODAY);
  const issued = issueJobs(tables, schedule, orders);
  const after = buildPlant(issued, TODAY);
  const recipe = recipeOf(after, schedule);
  const jobLimits = recipe.jobLimits.map((limit, i) => ((orders?.has(after.orders[i].id) ?? true) ? 60 : limit));
  const netting = netOrders(after, { ...recipe, jobLimits });
  expect(shapeOf(netting), label).toEqual(shapeOf(netOrders(plant, recipeOf(plant, schedule))));
  expect(netting.flatMap(({ jobs }) => jobs.map((job) => job.name))).toEqual(
    schedule.jobs.map(({ job, order }) => ((orders?.has(order) ?? true) ? job : null)),
  );
  expect(issueJobs(issued, schedule, orders)).toBe(issued);
}

describe('issuing the jobs of a schedule', () => {
  it('gives the same jobs and pegging again, for all orders or for some', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const tables = tablesOf(randomRows(seed));
      const schedule = scheduleByRule(buildPlant(tables, TODAY), 'edd');
      expectSameJobs(tables, schedule, seed % 3 ? undefined : new Set(['O1', 'O2']), `seed ${seed}`);
    }
  });

  it('keeps the lots that the optimiser has split', async () => {
    let split = 0;
    for (let seed = 1; seed <= 25; seed++) {
      const tables = tablesOf(randomRows(seed));
      const { schedule } = await optimised(buildPlant(tables, TODAY), { iterations: 60 });
      split += schedule.orders.filter((order) => order.jobLimit !== null).length;
      expectSameJobs(tables, schedule, undefined, `seed ${seed}`);
    }
    expect(split).toBeGreaterThan(0);
  });

  it('keeps the number of a dropped job, with quantity 0', () => {
    const rows = {
      machines: [{ machine: 'M' }],
      items: [{ item: 'A', maxLot: 5 }],
      routings: [{ item: 'A', step: 10, resource: 'M', runMinutes: 1 }],
    };
    const planned = (tables) => issueJobs(tables, scheduleByRule(buildPlant(tables, TODAY), 'edd'));
    const first = planned(tablesOf({ ...rows, orders: [{ order: 'O', item: 'A', quantity: 10 }] }));
    const second = planned({ ...first, orders: [{ ...first.orders[0], quantity: 4 }] });
    expect(second.issued.map(({ job, quantity }) => [job, quantity])).toEqual([
      ['O/1', 4],
      ['O/2', 0],
    ]);
    const grown = buildPlant({ ...second, orders: first.orders }, TODAY);
    expect(netOrders(grown, plainRecipe(grown))[0].jobs.map(({ name, quantity }) => [name, quantity])).toEqual([
      ['O/1', 5],
      [null, 5],
    ]);
  });
});

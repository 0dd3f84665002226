import { describe, expect, test } from 'vitest';
import { netOrders, plainRecipe } from '../../../src-core/netting/net-orders';
import { DAY } from '../../../src-core/plant/time';
import { randomRows } from '../../support/random-plant';
import { plantOf } from '../../support/tables';

const shop = (...items) => ({
  machines: [{ machine: 'M' }],
  routings: items.map((item) => ({ item, step: 1, resource: 'M', runMinutes: 1 })),
});
function net(rows, recipe = {}) {
  const plant = plantOf(rows);
  return netOrders(plant, { ...plainRecipe(plant), ...recipe });
}
const amounts = (list) => list.map(({ item, quantity }) => [item.id, quantity]);

test('a part that two subassemblies share is made once, after its stock, and before both', () => {
  const [{ jobs }] = net({
    ...shop('GATE', 'POST', 'LEAF', 'HINGE'),
    items: [{ item: 'HINGE', stock: 5 }],
    bom: [
      { parent: 'GATE', component: 'POST', quantity: 1 },
      { parent: 'GATE', component: 'LEAF', quantity: 2 },
      { parent: 'POST', component: 'HINGE', quantity: 2 },
      { parent: 'LEAF', component: 'HINGE', quantity: 3 },
    ],
    orders: [{ order: 'A', item: 'GATE', quantity: 4 }],
  });
  expect(amounts(jobs)).toEqual([
    ['HINGE', 27],
    ['LEAF', 8],
    ['POST', 4],
    ['GATE', 4],
  ]);
  expect(jobs[0].feeds.map((need) => need.job.item.id)).toEqual(['POST', 'LEAF']);
});

describe('stock and receipts', () => {
  const rows = {
    ...shop('TRAY'),
    items: [{ item: 'SHEET', stock: 10, leadDays: 3 }],
    bom: [{ parent: 'TRAY', component: 'SHEET', quantity: 1 }],
    receipts: [{ item: 'SHEET', date: '2027-01-14', quantity: 4 }],
    orders: [
      { order: 'LATER', item: 'TRAY', quantity: 7, due: '2027-01-20' },
      { order: 'SOONER', item: 'TRAY', quantity: 8, due: '2027-01-05' },
    ],
  };
  const outcome = (netting) => netting.map(({ jobs, purchases }) => [jobs[0].materialAt[0] / DAY, amounts(purchases)]);

  test('go to the earliest Due, and the rest is bought', () => {
    expect(outcome(net(rows))).toEqual([
      [10, [['SHEET', 1]]],
      [0, []],
    ]);
  });

  test('follow the recipe', () => {
    expect(outcome(net(rows, { stockTurns: [0, 1] }))).toEqual([
      [0, []],
      [10, [['SHEET', 1]]],
    ]);
    expect(outcome(net(rows, { buysAhead: [true, false] }))).toEqual([
      [3, [['SHEET', 5]]],
      [0, []],
    ]);
  });

  test('a receipt dated past the horizon is not waited for', () => {
    const receipts = [{ item: 'SHEET', date: '2099-12-31', quantity: 4 }];
    expect(outcome(net({ ...rows, receipts }))[0]).toEqual([3, [['SHEET', 5]]]);
  });
});

test.each([
  [25, null, Infinity, [25]],
  [25, 10, Infinity, [10, 10, 5]],
  [0.9, 0.3, Infinity, [0.3, 0.3, 0.3]],
  [25, null, 600, [9, 9, 7]],
  [25, 8, 1500, [7, 7, 7, 4]],
  [1, null, 1, [1]],
])('%d with a Max lot of %s and jobs of at most %d s is made as %j', (quantity, maxLot, limit, lots) => {
  const rows = { ...shop('A'), items: [{ item: 'A', maxLot }], orders: [{ order: 'O', item: 'A', quantity }] };
  expect(net(rows, { jobLimits: [limit] })[0].jobs.map((job) => job.quantity)).toEqual(lots);
});

test('an order that would need too many jobs is refused by name', () => {
  const rows = {
    ...shop('A'),
    items: [{ item: 'A', maxLot: 1 }],
    orders: [{ order: 'HUGE', item: 'A', quantity: 1e11 }],
  };
  expect(() => net(rows)).toThrow(
    /orders, row 2, column Quantity: Order HUGE would need more than the limit of 50,000 jobs/,
  );
});

test('of every item, just what is drawn beyond stock and receipts is made or bought', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const plant = plantOf(randomRows(seed));
    const jobLimits = plant.orders.map((_, i) => (i % 2 ? 3600 : Infinity));
    const netting = netOrders(plant, { ...plainRecipe(plant), jobLimits });
    const [drawn, supplied] = [plant.items.map(() => 0), plant.items.map(() => 0)];
    for (const { order, jobs, purchases } of netting) {
      drawn[order.item.index] += order.quantity;
      for (const { item, quantity } of [...jobs, ...purchases]) supplied[item.index] += quantity;
      for (const job of jobs) for (const draw of job.item.draws) drawn[draw.item.index] += draw.quantity * job.quantity;
      for (const [i, job] of jobs.entries()) {
        expect(job.feeds.every((need) => !need.job || jobs.indexOf(need.job) > i) && job.feeds.length > 0).toBe(true);
      }
    }
    for (const { index, stock, receipts } of plant.items) {
      const onHand = receipts.reduce((sum, receipt) => sum + receipt.quantity, stock);
      expect(supplied[index], `seed ${seed}`).toBeCloseTo(Math.max(0, drawn[index] - onHand), 7);
    }
  }
});

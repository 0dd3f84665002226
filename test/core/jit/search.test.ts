import { expect, test } from 'vitest';
import { caseTables, FIRST_DAY } from '../../../src-core/jit/paper/cases';
import { holdUntilDue } from '../../../src-core/jit/follow-late';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR } from '../../../src-core/plant/time';
import { planByRule, scheduleByRule } from '../../../src-core/schedule/by-rule';
import { buildCatalogue } from '../../../src-core/shop/catalogue';
import { anyDesk, plantAt } from '../../support/desks';
import { expectSound, justInTime } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf } from '../../support/tables';
import { brokenPins } from '../steering/steered';

const hours = ({ operations }) => operations.map(({ start, end }) => [start / HOUR, end / HOUR]);
const machines = (...ids) => ids.map((machine) => ({ machine }));

test('the dearer of two orders goes last, and a purchase arrives when it is drawn', async () => {
  const plant = plantOf({
    machines: machines('M'),
    items: [
      { item: 'cheap', holdingCost: 1 },
      { item: 'dear', holdingCost: 5 },
      { item: 'bar', leadDays: 1 },
    ],
    bom: [{ parent: 'dear', component: 'bar', quantity: 1 }],
    routings: ['cheap', 'dear'].map((item) => ({ item, step: 10, resource: 'M', fixedMinutes: 720 })),
    orders: ['dear', 'cheap'].map((item) => ({ order: item, item, quantity: 1, due: '2027-01-08' })),
  });
  const schedule = await justInTime(plant);
  expect(hours(schedule)).toEqual([
    [108, 120],
    [96, 108],
  ]);
  expect(schedule.kpis.holdingCost).toBeCloseTo(5 * 0.5 + 1);
  expect(schedule.purchases).toMatchObject([{ item: 'bar', arrives: 108 * HOUR, orderBy: 84 * HOUR }]);
});

test('a step is held back into the next as far as its transfer lots allow', async () => {
  const plant = plantOf({
    machines: machines('A', 'B'),
    routings: [
      { item: 'X', step: 10, resource: 'A', runMinutes: 30, transferLot: 2 },
      { item: 'X', step: 20, resource: 'B', runMinutes: 60 },
    ],
    orders: [{ order: 'O', item: 'X', quantity: 10, due: '2027-01-05' }],
  });
  expect(hours(await justInTime(plant, { splitLots: false }))).toEqual([
    [37, 42],
    [38, 48],
  ]);
});

test('an order gets its safety time unless that makes another late, and one with no Due is not held', async () => {
  const plant = plantOf({
    machines: machines('M', 'N'),
    routings: [
      ['X', 'M'],
      ['Y', 'N'],
    ].map(([item, resource]) => ({ item, step: 10, resource, fixedMinutes: 600 })),
    orders: [
      { order: 'first', item: 'X', quantity: 1, due: '2027-01-04 12:00:00' },
      { order: 'squeezed', item: 'X', quantity: 1, due: '2027-01-04 22:00:00', weight: 100 },
      { order: 'safe', item: 'X', quantity: 1, due: '2027-01-07' },
      { order: 'undated', item: 'Y', quantity: 1 },
    ],
  });
  const { orders, kpis } = await justInTime(plant, { safetyHours: 6 });
  expect([kpis.lateOrders, ...orders.map(({ done }) => done / HOUR)]).toEqual([0, 10, 20, 90, 10]);
});

test('orders that must be late take no safety time from the others', async () => {
  const step = (item, resource) => ({ item, step: 10, resource, fixedMinutes: 300 });
  const plant = plantOf({
    machines: machines('M', 'N'),
    routings: [step('X', 'M'), step('Y', 'N')],
    orders: [
      { order: 'light', item: 'X', quantity: 1, due: '2027-01-04 12:00:00' },
      { order: 'weighty', item: 'X', quantity: 1, due: '2027-01-04 13:00:00', weight: 50 },
      ...[1, 2, 3].map((weight) => ({
        order: `late ${weight}`,
        item: 'Y',
        quantity: 1,
        due: '2027-01-04 07:00:00',
        weight,
      })),
    ],
  });
  const { orders, kpis, bounds } = await justInTime(plant, { safetyHours: 8 });
  expect(kpis.weightedTardinessMinutes).toBeGreaterThan(bounds.weightedTardinessMinutes);
  expect(orders.map(({ done }) => done / HOUR)).toEqual([10, 5, 15, 10, 5]);
});

test('what is bought for an order itself arrives when that is wanted', async () => {
  const plant = plantOf({
    machines: machines('M'),
    items: [{ item: 'Bolt', leadDays: 1 }],
    routings: [{ item: 'X', step: 10, resource: 'M', fixedMinutes: 1 }],
    orders: [{ order: 'O', item: 'Bolt', quantity: 10, due: '2027-01-13' }],
  });
  const { purchases, orders } = await justInTime(plant, { safetyHours: 4 });
  expect([purchases[0].arrives / HOUR, purchases[0].orderBy / HOUR, orders[0].done / HOUR]).toEqual([236, 212, 236]);
});

test('the annealer keeps true account of its cost, and its times can be reached going forward', () => {
  let gains = 0;
  for (let seed = 0; seed < 150; seed++) {
    const { workload } = planByRule(buildCatalogue(plantOf(randomRows(seed))), 'edd');
    const [{ kernel, shop }, label] = [workload, `seed ${seed}`];
    if (shop.size === 0) continue;
    holdUntilDue(workload, 0);
    const deadlines = kernel.ints('patience').map((time, order) => Math.max(time, kernel.call.doneOf(order)));
    kernel.call.seed(seed);
    kernel.call.beginBackward();
    const first = kernel.scalar('heldCost');
    kernel.call.annealBackward(5000, first / 1000);
    kernel.ints('done').set(deadlines);
    expect(kernel.scalar('heldCost'), label).toBeCloseTo(kernel.call.holdingCost(), 5);
    gains += Number(kernel.scalar('heldCost') < 0.99 * first);

    const starts = shop.order.map((_, op) => kernel.call.startOf(op));
    kernel.loadPlan(kernel.readPlan());
    expect(
      starts.filter((start, op) => kernel.call.startOf(op) > start),
      label,
    ).toHaveLength(0);
    expect(
      deadlines.filter((time, order) => kernel.call.doneOf(order) > time),
      label,
    ).toHaveLength(0);
  }
  expect(gains).toBeGreaterThan(30);
});

test('any plant gets a valid plan that is no later than the due-date rule’s, with or without a safety time', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const plant = plantOf(randomRows(seed));
    const schedule = await justInTime(plant, {
      iterations: 40,
      safetyHours: seed % 2 ? 7.5 : 0,
      splitLots: seed % 3 > 0,
    });
    expectSound(plant, schedule, `seed ${seed}`);
    const { kpis, jobs } = scheduleByRule(plant, 'edd');
    expect(schedule.kpis.weightedTardinessMinutes, `seed ${seed}`).toBeLessThanOrEqual(kpis.weightedTardinessMinutes);
    if (seed % 3 === 0) expect(schedule.jobs, `seed ${seed}`).toHaveLength(jobs.length);
  }
});

test('it keeps the pins and the running work of a plant that is under way', async () => {
  for (let seed = 0; seed < 60; seed++) {
    if (seed % 4 < 2) continue;
    const desk = await anyDesk(seed);
    const plant = plantAt(desk);
    const schedule = await justInTime(plant, { iterations: 40 }, { current: desk.schedule });
    expectSound(plant, schedule, `seed ${seed}`);
    expect(brokenPins(plant, desk.schedule), `seed ${seed}`).toEqual(
      expect.arrayContaining(brokenPins(plant, schedule)),
    );
  }
});

test.each([
  [1, 43.1],
  [29, 94.7],
])('case %i comes within a hundredth of its reference, %d', async (number, reference) => {
  const { kpis } = await justInTime(buildPlant(caseTables(number, 1), FIRST_DAY), { iterations: 2000 });
  expect(kpis.lateOrders).toBe(0);
  expect(Math.abs(kpis.holdingCost / reference - 1)).toBeLessThan(0.01);
});

test('a plant with time to spare holds a third of the forward plan’s stock, the same way every time', async () => {
  const plant = plantOf(generatedRows({ orders: 100, seed: 1, load: 0.5 }));
  const settings = { iterations: 600, threads: 2 };
  const schedule = await justInTime(plant, settings);
  expectSound(plant, schedule);
  expect(schedule.kpis.lateOrders).toBe(0);
  expect(schedule.kpis.holdingCost).toBeLessThan(scheduleByRule(plant, 'edd').kpis.holdingCost / 3);
  expect(await justInTime(plant, settings)).toEqual(schedule);
  const again = await justInTime(plant, { iterations: 20, seed: 2 }, { current: schedule });
  expect(again.kpis.holdingCost).toBeLessThanOrEqual(schedule.kpis.holdingCost);
});

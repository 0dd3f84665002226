// What the rest of the product does with a just-in-time plan.
import { expect, test } from 'vitest';
import { Explainer } from '../../../src-core/explanation/explainer';
import { latenessOf } from '../../../src-core/jit/lateness';
import { review } from '../../../src-core/jit/review';
import { trySafetyTimes } from '../../../src-core/jit/safety-trials';
import { areaOf } from '../../../src-core/jit/stock-curve';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { refit } from '../../../src-core/schedule/refit';
import { simulatorOf } from '../../../src-core/simulation/simulator';
import { Variation } from '../../../src-core/simulation/variation';
import { expectSound, justInTime } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { plantOf, tablesOf, TODAY } from '../../support/tables';
import { brokenPins, steered } from '../steering/steered';

const deskOf = async (rows, settings) => ({
  tables: tablesOf(rows),
  today: TODAY,
  schedule: await justInTime(plantOf(rows), settings),
});
const order = (id, item, due, more) => ({ order: id, item, quantity: 1, due, ...more });

/** A short cut at the saw, and then ten hours in the oven. */
const SAW_AND_OVEN = {
  machines: [{ machine: 'Saw' }, { machine: 'Oven 1', workCenter: 'Ovens' }],
  items: [{ item: 'X', holdingCost: 24 }, { item: 'Y' }, { item: 'Resin', leadDays: 9, cost: 30 }],
  bom: [{ parent: 'Y', component: 'Resin', quantity: 2 }],
  routings: ['X', 'Y'].flatMap((item) => [
    { item, step: 10, resource: 'Saw', fixedMinutes: 60 },
    { item, step: 20, resource: 'Ovens', fixedMinutes: 600 },
  ]),
};

test('any plan stays valid when it is fitted, steered or simulated, and its stock curve adds up to its cost', async () => {
  let unmoved = 0;
  for (let seed = 0; seed < 40; seed++) {
    const [rows, label] = [randomRows(seed), `seed ${seed}`];
    const [plant, desk] = [plantOf(rows), await deskOf(rows, { iterations: 40, safetyHours: seed % 2 ? 5 : 0 })];
    const { schedule } = desk;
    const fitted = refit(plant, schedule);
    expectSound(plant, fitted, label);
    expect([fitted.method, fitted.safetyHours]).toEqual(['jit', schedule.safetyHours]);
    if (fitted.kpis.weightedTardinessMinutes >= schedule.kpis.weightedTardinessMinutes) {
      expect(fitted.operations, label).toEqual(schedule.operations);
      unmoved++;
    }
    const simulator = simulatorOf(plant, schedule, new Variation(desk.tables));
    simulator.run(1, 0);
    expect([...simulator.kernel.ints('end')], label).toEqual(schedule.operations.map(({ end }) => end));

    const { stock, forward, lateness } = review(desk);
    expect(lateness.orders, label).toHaveLength(schedule.kpis.lateOrders);
    expect(areaOf(stock[0].own) / DAY, label).toBeCloseTo(schedule.kpis.holdingCost, 3);
    expect(areaOf(stock[0].forward) / DAY, label).toBeCloseTo(forward.kpis.holdingCost, 3);

    for (const step of steered(seed, 4, schedule)) {
      expectSound(step.plant, step.schedule, step.label);
      expect(latenessOf(step.plant, step.schedule, step.desk.tables).orders, step.label).toHaveLength(
        step.schedule.kpis.lateOrders,
      );
      if (['move', 'pin', 'unpin'].includes(step.action.kind))
        expect(step.brokenBefore, step.label).toEqual(expect.arrayContaining(brokenPins(step.plant, step.schedule)));
    }
  }
  expect(unmoved).toBeGreaterThan(33);
});

test('a new order is fitted in as late as it can be, and the others stay where they are', async () => {
  const orders = [order('A', 'X', '2027-01-06'), order('C', 'X', '2027-01-20')];
  const { schedule } = await deskOf({ ...SAW_AND_OVEN, orders }, { safetyHours: 2 });
  const fitted = refit(plantOf({ ...SAW_AND_OVEN, orders: [...orders, order('B', 'X', '2027-01-12')] }), schedule);
  expect(fitted.orders.map(({ done }) => done / HOUR)).toEqual([70, 406, 214]);
  expect(fitted.kpis.holdingCost).toBeCloseTo(3 * 13);
});

test('an order that keeps its date is explained as held back, and not as queueing', async () => {
  const rows = { ...SAW_AND_OVEN, orders: [order('A', 'X', '2027-01-06'), order('B', 'X', '2027-01-12')] };
  const [plant, { schedule, tables }] = [plantOf(rows), await deskOf(rows)];
  const { shares } = new Explainer(plant, schedule, tables).explain(plant.orders[1]);
  expect(shares.map(({ cause, seconds }) => [cause.kind, seconds / HOUR])).toEqual([
    ['held', 205],
    ['run', 11],
  ]);
});

test('late orders are named with what is at fault', async () => {
  const rows = {
    ...SAW_AND_OVEN,
    orders: [
      ...['A', 'B', 'C'].map((id, i) => order(id, 'X', '2027-01-04', { weight: 9 - i })),
      order('bought', 'Y', '2027-01-11'),
      order('released', 'X', '2027-01-20 05:00:00', { release: '2027-01-20' }),
      order('hasty', 'X', '2027-01-04 08:00:00', { weight: 0.1 }),
      order('overdue', 'X', '2027-01-01', { weight: 0.01 }),
    ],
  };
  const { orders, workCenters } = review(await deskOf(rows)).lateness;
  expect(Object.fromEntries(orders.map((late) => [late.order, [late.cause, late.workCenter ?? late.item]]))).toEqual({
    C: ['capacity', 'Ovens'],
    bought: ['material', 'Resin'],
    released: ['release', null],
    hasty: ['work', 'Ovens'],
    overdue: ['overdue', null],
  });
  expect(orders.find((late) => late.order === 'C')).toMatchObject({ lateSeconds: 7 * HOUR, busyShare: 1 });
  expect(workCenters).toEqual([{ workCenter: 'Ovens', orders: ['hasty', 'C'] }]);
});

test.each([
  [
    'its own lots share a machine',
    { items: [{ item: 'X', maxLot: 1 }], orders: [order('A', 'X', '2027-01-04', { quantity: 3 })] },
    { cause: 'work', workCenter: 'Ovens' },
  ],
  [
    'a changeover is long',
    {
      machines: [{ machine: 'Saw', family: 'Y' }, SAW_AND_OVEN.machines[1]],
      changeovers: [{ resource: 'Saw', from: 'Y', to: 'X', minutes: 900 }],
    },
    { cause: 'work', workCenter: 'Saw' },
  ],
  [
    'its machine is down',
    { downtime: [{ resource: 'Saw', from: '2027-01-04', to: '2027-01-08' }] },
    { cause: 'downtime', workCenter: 'Saw' },
  ],
  [
    'it is pinned',
    {
      issued: [{ job: 'A/1', order: 'A', item: 'X', quantity: 1 }],
      pins: [{ job: 'A/1', step: 10, machine: 'Saw', start: '2027-01-04 20:00:00' }],
    },
    { cause: 'pin' },
  ],
  [
    'two machines share a crew',
    {
      aids: [{ aid: 'Crew', count: 1 }],
      items: [],
      bom: [],
      routings: [
        ['X', 'Saw'],
        ['Y', 'Ovens'],
      ].map(([item, resource]) => ({ item, step: 10, resource, fixedMinutes: 900, aid: 'Crew' })),
      orders: [order('A', 'X', '2027-01-04'), order('B', 'Y', '2027-01-04', { weight: 5 })],
    },
    { cause: 'capacity', aid: 'Crew', workCenter: null, busyShare: 1 },
  ],
])('the cause is true when %s', async (_, rows, blame) => {
  const desk = await deskOf({ ...SAW_AND_OVEN, orders: [order('A', 'X', '2027-01-04')], ...rows });
  expect(review(desk).lateness.orders).toMatchObject([{ order: 'A', ...blame }]);
});

test('an order whose Due changes is placed anew, whether it had none, an earlier or a later one', async () => {
  const withDue = (due) => ({
    ...SAW_AND_OVEN,
    orders: [order('A', 'X', '2027-01-10'), order('B', 'X', due), order('C', 'X', '2027-01-20')],
  });
  for (const due of [null, '2027-01-06', '2027-01-30']) {
    const fitted = refit(plantOf(withDue('2027-01-15')), (await deskOf(withDue(due))).schedule);
    expect(
      fitted.orders.map(({ done }) => done / DAY),
      `${due}`,
    ).toEqual([7, 12, 17]);
  }
});

test('an item that costs less to hold than its components is named', async () => {
  const rows = { ...SAW_AND_OVEN, orders: [order('A', 'Y', '2027-01-20')] };
  expect(review(await deskOf(rows)).warning).toBeNull();
  const { warning } = review(await deskOf({ ...rows, bom: [{ parent: 'Y', component: 'X', quantity: 1 }] }));
  expect(warning).toContain('The Holding cost of Y is below that of what goes into it');
});

test('stock is worth its components from their arrival until the order is due', async () => {
  const [{ measure, own, forward }] = review(
    await deskOf({ ...SAW_AND_OVEN, orders: [order('A', 'Y', '2027-01-20')] }),
  ).stock;
  expect(measure).toBe('value');
  expect(own).toEqual({ times: [0, 397 * HOUR, 408 * HOUR], levels: [0, 60, 0] });
  expect(forward).toEqual({ times: [0, 216 * HOUR, 408 * HOUR], levels: [0, 60, 0] });
});

test('a longer safety time costs more, and makes the dates surer', async () => {
  const desk = await deskOf({
    ...SAW_AND_OVEN,
    reliability: [{ runVariationPercent: 30 }],
    orders: [order('A', 'X', '2027-01-06'), order('B', 'X', '2027-01-20')],
  });
  const { trials, varies } = await trySafetyTimes(desk);
  expect(varies).toBe(true);
  expect(
    trials.map(({ safetyHours, holdingCost, safeOrders }) => [safetyHours, Math.round(holdingCost), safeOrders]),
  ).toEqual([
    [0, 22, 2],
    [4, 30, 2],
    [12, 46, 2],
    [24, 70, 2],
    [48, 118, 2],
    [96, 179, 1],
  ]);
  const chances = trials.map(({ onTime }) => onTime.value);
  expect(chances).toEqual(chances.toSorted());
  expect([chances[0] < 0.6, chances[1] > 0.8, chances[3]]).toEqual([true, true, 1]);
});

import { describe, expect, test } from 'vitest';
import { localThread } from '../../../src-core/optimiser/local-thread';
import { optimise } from '../../../src-core/optimiser/optimise';
import { startingPoint } from '../../../src-core/optimiser/starting-point';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { AIMS, DEFAULT_SETTINGS, RULES } from '../../../src-core/schedule/settings';
import { jobShop } from '../../support/job-shop';
import { expectSound, optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf } from '../../support/tables';

const busy = plantOf(generatedRows({ orders: 25, seed: 2 }));
const tardiness = ({ kpis }) => kpis.weightedTardinessMinutes;

test('every mix of aims gives a sound plan for awkward small plants, which a second search takes up unchanged', async () => {
  for (let seed = 1; seed <= 120; seed++) {
    const plant = plantOf(randomRows(seed));
    const importance = (i) => (i === seed % 5 ? 'first' : ['ignore', 'then', 'ignore', 'first'][(seed >> i) % 4]);
    const aims = Object.fromEntries(AIMS.map((aim, i) => [aim, importance(i)]));
    const settings = { aims, goal: seed % 3 ? 'due-dates' : 'makespan', splitLots: seed % 7 > 0, iterations: 150 };
    const published = scheduleByRule(plant, 'fifo');
    const { schedule, curve } = await optimised(plant, settings, { published });
    expectSound(plant, schedule, `seed ${seed}`);
    expect(schedule.kpis.makespanMinutes, `seed ${seed}`).toBe(curve.at(-1).kpis.makespanMinutes);
    const again = await optimised(plant, { ...settings, iterations: 0 }, { published, current: schedule });
    expect(again.schedule.operations, `seed ${seed}`).toEqual(schedule.operations);
  }
}, 180_000);

test('it beats every rule by far, and each plan on the way is better than the last', async () => {
  const { schedule, curve } = await optimised(busy, { iterations: 4000 });
  expectSound(busy, schedule);
  expect(tardiness(schedule)).toBeLessThan(
    0.5 * Math.min(...RULES.map((rule) => tardiness(scheduleByRule(busy, rule)))),
  );
  expect(curve.map(tardiness)).toEqual(curve.map(tardiness).sort((a, b) => b - a));
});

test.each([
  ['due-dates', busy],
  ['makespan', plantOf(jobShop({ seed: 1, jobs: 12, machines: 12 }))],
])('for %s, a seed, a thread count and a budget of iterations fix the plan', async (goal, plant) => {
  const run = async (seed) => (await optimised(plant, { goal, seed, threads: 3, iterations: 500 })).schedule;
  const first = await run(1);
  expect(await run(1)).toEqual(first);
  expect(await run(2)).not.toEqual(first);
});

test('a short search from a good plan ends with none that is worse', async () => {
  const { schedule: current } = await optimised(busy, { iterations: 3000 });
  const { schedule, curve } = await optimised(busy, { iterations: 50, seed: 9 }, { current });
  expect(curve[0].kpis).toEqual(current.kpis);
  expect(tardiness(schedule)).toBeLessThanOrEqual(tardiness(current));
});

test('a plan of a plant that has changed since is still a sound start', async () => {
  const { schedule: current } = await optimised(busy);
  const other = plantOf(generatedRows({ orders: 28, seed: 3 }));
  const aims = { ...current.aims, 'stay-close': 'first' };
  expectSound(other, (await optimised(other, { aims, iterations: 50 }, { current, published: current })).schedule);
});

test('no aim puts work on a machine that has no time left for it', async () => {
  const plant = plantOf({
    machines: [{ machine: 'OLD' }, { machine: 'NEW' }],
    downtime: [{ resource: 'OLD', from: '2027-01-04 01:00:00', to: '2099-01-01' }],
    routings: [
      { item: 'A', step: 1, resource: 'OLD', runMinutes: 120 },
      { item: 'A', step: 1, resource: 'NEW', runMinutes: 120, setupMinutes: 30 },
    ],
    orders: [{ order: 'O', item: 'A', quantity: 1 }],
  });
  const aims = Object.fromEntries(AIMS.map((aim) => [aim, aim === 'fewer-setups' ? 'first' : 'ignore']));
  expect((await optimised(plant, { aims })).schedule.operations).toMatchObject([{ machine: 'NEW' }]);
});

describe('the search ends', () => {
  test('as soon as the makespan meets its bound', async () => {
    const plant = plantOf(jobShop({ seed: 1, jobs: 40, machines: 4 }));
    const { schedule, ending } = await optimised(plant, { goal: 'makespan', iterations: 1e9 });
    expect([ending, schedule.kpis.makespanMinutes]).toEqual(['optimal', schedule.bounds.makespanMinutes]);
  });

  test('soon after no order is late, having cut setups and flow time', async () => {
    const rows = generatedRows({ orders: 10, load: 0.3 });
    const plant = plantOf({ ...rows, orders: rows.orders.map((row) => ({ ...row, due: '2027-03-01' })) });
    const [{ schedule, ending }, edd] = [await optimised(plant, { iterations: 1e9 }), scheduleByRule(plant, 'edd')];
    expect([ending, schedule.kpis.lateOrders]).toEqual(['optimal', 0]);
    expect(schedule.kpis.setupMinutes).toBeLessThan(edd.kpis.setupMinutes);
    expect(schedule.kpis.meanFlowMinutes).toBeLessThan(edd.kpis.meanFlowMinutes);
    expect(schedule.jobs.length).toBeLessThanOrEqual(edd.jobs.length);
  });

  test('on Stop with the best so far, even if a thread never answers', async () => {
    const settings = { ...DEFAULT_SETTINGS, seconds: 3600, iterations: 1e6 };
    const { promise, resolve: stop } = Promise.withResolvers();
    const [thread, better] = [localThread(), []];
    const stalling = {
      ...thread,
      run: (round) => (better.length > 0 ? (stop('stopped'), new Promise(() => {})) : thread.run(round)),
    };
    const supervision = { interruption: () => promise, onBetter: (solution) => better.push(solution) };
    const result = await optimise(startingPoint(busy, settings, {}), settings, [stalling], supervision);
    expect(result).toMatchObject({ ending: 'stopped', best: better[0] });
  });
});

describe("netting is the search's to choose", () => {
  const line = {
    machines: [{ machine: 'M1' }, { machine: 'M2' }],
    routings: ['M1', 'M2'].map((resource, step) => ({ item: 'A', step, resource, runMinutes: 10 })),
  };
  const bought = { ...line, bom: [{ parent: 'A', component: 'BAR', quantity: 1 }] };

  test('a late order is split into whole units, unless that is forbidden', async () => {
    const plant = plantOf({ ...line, orders: [{ order: 'O', item: 'A', quantity: 12, due: '2027-01-04 03:00:00' }] });
    const lots = async (splitLots) => (await optimised(plant, { splitLots })).schedule.jobs.map((job) => job.quantity);
    expect(await lots(true)).toEqual([6, 6]);
    expect(await lots(false)).toEqual([12]);
  });

  test('scarce stock goes to the weightier order, though it is due later', async () => {
    const orders = [
      { order: 'LIGHT', item: 'A', quantity: 1, due: '2027-01-04' },
      { order: 'HEAVY', item: 'A', quantity: 1, due: '2027-01-05', weight: 10 },
    ];
    const { schedule } = await optimised(
      plantOf({ ...bought, items: [{ item: 'BAR', stock: 1, leadDays: 5 }], orders }),
    );
    expect(schedule.purchases.map((row) => row.order)).toEqual(['LIGHT']);
  });

  test('a receipt that would come too late is replaced by a purchase, and only then', async () => {
    const rows = {
      ...bought,
      items: [{ item: 'BAR', leadDays: 1 }],
      receipts: [{ item: 'BAR', date: '2027-02-01', quantity: 1 }],
    };
    for (const [due, purchases] of [
      ['2027-01-08', 1],
      ['2027-02-05', 0],
    ]) {
      const { schedule } = await optimised(plantOf({ ...rows, orders: [{ order: 'O', item: 'A', quantity: 1, due }] }));
      expect([schedule.kpis.lateOrders, schedule.purchases.length]).toEqual([0, purchases]);
    }
  });
});

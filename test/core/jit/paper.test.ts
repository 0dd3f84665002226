import { expect, test } from 'vitest';
import { scheduleByPaper } from '../../../src-core/jit/paper/by-paper';
import { caseTables, FIRST_DAY } from '../../../src-core/jit/paper/cases';
import { planPeriods } from '../../../src-core/jit/paper/network';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR } from '../../../src-core/plant/time';
import { expectSound } from '../../support/planning';
import { generatedRows, plantOf } from '../../support/tables';

const byPaper = (plant, method, periodHours = 12) => scheduleByPaper(plant, { method, periodHours }, { seed: 1 });

/** The maximum flow itself, a unit at a time along augmenting paths. */
function flows(windows, capacity) {
  const holders = Array.from(capacity, () => []);
  function push(window, seen) {
    for (let period = window.from; period < window.until; period++) {
      if (seen.has(period)) continue;
      seen.add(period);
      const own = holders[period];
      const at = own.length < capacity[period] ? own.length : own.findIndex((other) => push(other, seen));
      if (at >= 0) return Boolean((own[at] = window));
    }
    return false;
  }
  return windows.every((window) => Array.from({ length: window.load }).every(() => push(window, new Set())));
}

test('a period plan carries every load, and no window of it can be narrowed', () => {
  let narrowed = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed, 0);
    const capacity = Float64Array.from({ length: 30 }, () => [0, 4, 4, 6][random.below(4)]);
    const windows = Array.from({ length: 2 + random.below(5) }, () => ({
      load: 1 + random.below(9),
      holding: 1 + random.fraction(),
      from: 0,
      until: 25 + random.below(5),
    }));
    planPeriods(windows, capacity);
    if (windows.some(({ from }) => from < 1)) continue;
    expect(flows(windows, capacity), `seed ${seed}`).toBe(true);
    for (const [at, window] of windows.entries())
      expect(flows(windows.with(at, { ...window, from: window.from + 1 }), capacity), `seed ${seed}`).toBe(false);
    narrowed++;
  }
  expect(narrowed).toBeGreaterThan(180);
});

/** Three lots of 8 hours fill one period of two machines, but cannot be spread over them. */
const threeLots = (due) =>
  plantOf({
    machines: ['M1', 'M2'].map((machine) => ({ machine, workCenter: 'Pack' })),
    items: [{ item: 'Kit', holdingCost: 2, maxLot: 1 }],
    routings: [{ item: 'Kit', step: 10, resource: 'Pack', fixedMinutes: 480 }],
    orders: [{ order: 'A', item: 'Kit', quantity: 3, due }],
  });

test('a plan that fits only in sum gets an allowance or a repair, or fails at the plan start', () => {
  const plans = [0, 1, 2].map((method) => byPaper(threeLots('2027-01-05'), method).periodPlan);
  expect(plans).toMatchObject([
    { allowance: 0.1, repairs: 0, cost: 6, tasks: [{ order: 'A', workCenter: 'Pack', from: 3, until: 5 }] },
    { allowance: 0, repairs: 1, cost: 6 },
    { allowance: 0, repairs: 1, cost: 6 },
  ]);
  for (const method of [0, 1, 2])
    expect(() => byPaper(threeLots('2027-01-04 12:00:00'), method)).toThrow(
      `method ${method} finds no plan: at Pack, step 10 of Kit for order A`,
    );
});

test.each([6, 13, 30])(
  'in case %i every job keeps to its window, and each method costs less than the last',
  (number) => {
    const plant = buildPlant(caseTables(number, 1), FIRST_DAY);
    const costs = [0, 1, 2].map((method) => {
      const schedule = byPaper(plant, method);
      expectSound(plant, schedule);
      const items = new Map(schedule.jobs.map(({ job, item }) => [job, item]));
      for (const { job, start, end } of schedule.operations) {
        const { from, until } = schedule.periodPlan.tasks.find(({ item }) => item === items.get(job));
        expect([start >= 12 * HOUR * (from - 1), end <= 12 * HOUR * (until - 1)], job).toEqual([true, true]);
      }
      expect(schedule.kpis.holdingCost).toBeLessThan(schedule.periodPlan.cost);
      return schedule.periodPlan.cost;
    });
    expect([costs[0] > costs[1], costs[1] > costs[2]]).toEqual([true, true]);
  },
);

test('a plant with shifts, several steps, changeovers and aids gets a valid plan', () => {
  const rows = generatedRows({ orders: 8, load: 0.5 });
  const plant = plantOf({ ...rows, orders: rows.orders.map((row) => ({ ...row, due: '2027-05-28', release: null })) });
  const schedule = byPaper(plant, 1, 24);
  expectSound(plant, schedule);
  expect(schedule.kpis.lateOrders).toBe(0);
  expect(schedule.operations[0].start).toBeGreaterThan(60 * 24 * HOUR);
});

test('a plant outside the paper’s shape or limits is refused with the reason', () => {
  const rows = (resources, due, quantity = 1) => ({
    machines: ['A', 'B', 'C'].map((machine) => ({ machine })),
    items: [{ item: 'X', maxLot: 1 }],
    routings: resources.map((resource, i) => ({ item: 'X', step: i + 1, resource, fixedMinutes: 1 })),
    orders: [{ order: 'O', item: 'X', quantity, due }],
  });
  const refusal = (...given) => expect(() => byPaper(plantOf(rows(...given)), 2));
  refusal(['C', 'A', 'B', 'A'], '2027-02-01').toThrow(/has left work center [AB] comes back to it/);
  refusal(['A'], '2031-02-01').toThrow('more than 2,000 periods');
  refusal(['A'], '2027-02-01', 5001).toThrow('more than 5,000 operations');
});

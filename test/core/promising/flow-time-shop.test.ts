import { beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { momentText, startOf } from '../../../src-core/plant/time';
import { checksOf } from '../../../src-core/promising/flow-time/acceptance';
import { eddFlowTime } from '../../../src-core/promising/flow-time/estimators';
import { runExperiment } from '../../../src-core/promising/flow-time/experiment';
import { drawInstance } from '../../../src-core/promising/flow-time/instances';
import { completionWithoutArrivals, likelyDates } from '../../../src-core/promising/flow-time/look-ahead';
import { OneStageShop, SHOP_RULES } from '../../../src-core/promising/flow-time/one-stage-shop';
import { runShop } from '../../../src-core/promising/flow-time/run-shop';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { plantOf, TODAY } from '../../support/tables';

/** Minutes become seconds, so that times can be whole and still not tie. */
function smallInstance(seed) {
  const drawn = drawInstance({ products: 10, mostLots: 20, meanPatience: 1.5 }, new Random(seed, 0));
  const enquiries = drawn.enquiries
    .slice(0, 40)
    .map((enquiry) => ({ ...enquiry, arrival: Math.round(60 * enquiry.arrival), lotTime: 60 * enquiry.lotTime }));
  const lotTimes = drawn.lotTimes.map((time) => 60 * time);
  return { ...drawn, arrivalRate: drawn.arrivalRate / 60, meanLotTime: 60 * drawn.meanLotTime, lotTimes, enquiries };
}

function asPlant(machines, orders) {
  const moment = (seconds) => momentText(startOf(TODAY) + seconds);
  const lotTimes = [...new Set<number>(orders.map((order) => order.lotTime))];
  return plantOf({
    machines: Array.from({ length: machines }, (_, i) => ({ machine: `M${i}`, workCenter: 'STAGE' })),
    items: lotTimes.map((time) => ({ item: `P${time}`, maxLot: 1 })),
    routings: lotTimes.map((time) => ({ item: `P${time}`, step: 1, resource: 'STAGE', runMinutes: time / 60 })),
    orders: orders.map(({ id, lots, lotTime, release, due }) => ({
      order: `O${id}`,
      item: `P${lotTime}`,
      quantity: lots,
      release: moment(release),
      due: moment(due),
    })),
  });
}

const completionsOf = (run) => run.map((order) => order.completion);
const doneInPlant = (machines, orders, rule) =>
  scheduleByRule(asPlant(machines, orders), rule).orders.map((order) => order.done);

describe.each(SHOP_RULES)('under %s the one-stage shop', (rule) => {
  test.each([1, 2, 3, 4, 5, 6])('completes orders when the ordinary plant does, seed %d', (seed) => {
    const instance = smallInstance(seed);
    const dueDates = runShop(instance, rule).map((order) => Math.round(order.due));
    const run = runShop(instance, rule, { dueDates });
    expect(completionsOf(run)).toEqual(doneInPlant(instance.machines, run, rule));
    // The instance is busy enough for the rule to matter.
    expect(completionsOf(run)).not.toEqual(doneInPlant(instance.machines, run, rule === 'edd' ? 'fifo' : 'edd'));
  });

  test('lets a machine that has just become free choose an order that is released then, as the plant does', () => {
    const orders = [
      { id: 0, lots: 3, lotTime: 60, release: 0, due: 900 },
      { id: 1, lots: 1, lotTime: 120, release: 60, due: 300 },
    ];
    const completions = [];
    const shop = new OneStageShop(1, rule, (id, completion) => (completions[id] = completion));
    for (const order of orders) shop.release(order, order.release);
    shop.runUntil(Infinity);
    expect(completions).toEqual(rule === 'edd' ? [300, 180] : [180, 300]);
    expect(completions).toEqual(doneInPlant(1, orders, rule));
  });

  test('is not changed by looking ahead', () => {
    const instance = smallInstance(1);
    const random = new Random(1, 1);
    const onRelease = (order, shop) => {
      const { median, at80, at90 } = likelyDates(shop, order, instance, random);
      const dates = [completionWithoutArrivals(shop, order), median, at80, at90];
      expect(dates).toEqual(dates.toSorted((a, b) => a - b));
      // Nothing overtakes under FIFO.
      if (rule === 'fifo') expect(at90).toBe(dates[0]);
    };
    expect(runShop(instance, rule, { onRelease })).toEqual(runShop(instance, rule));
  });
});

describe('a run on one machine', () => {
  const profile = { machines: 1, arrivalRate: 0.01, mostLots: 10, meanLotTime: 10, lotTimes: [10], meanPatience: 1 };
  const instanceOf = (...rows) => ({
    ...profile,
    enquiries: rows.map(([arrival, lots, patience]) => ({ arrival, lots, lotTime: 10, patience })),
  });

  test('estimates from the lots that have not started, and the allowances of the unfinished orders', () => {
    const instance = instanceOf([0, 1, 1], [1, 4, 10], [2, 2, 1], [15, 1, 2]);
    const last = runShop(instance, 'fifo')[3];
    // The first order is complete, and the second runs until 20 with three lots to come. Only the third is due sooner.
    expect(last).toMatchObject({ lotsWaiting: 5, due: 135, promise: 75, completion: 80 });
    expect(last.estimates).toEqual({
      fifo: 60,
      correctedFifo: 65,
      edd: eddFlowTime(profile, last, 20, 120, { shortest: 60, longest: 400 }),
    });
  });

  test('holds orders, and makes due dates from the released lots alone', () => {
    const instance = instanceOf([0, 10, 3], [10, 2, 20], [20, 1, 1]);
    expect(runShop(instance, 'fifo', { timesReleases: true })).toMatchObject([
      { due: 300, release: 100, promise: 200, completion: 200 },
      // It passes the first order on its way to 200, and then has 90 to spare.
      { due: 410, release: 245, promise: 365, completion: 265 },
      { due: 30, release: 20, promise: 30, completion: 30 },
    ]);
  });

  test('under EDD counts a held order only if it is due sooner', () => {
    const instance = { ...instanceOf([0, 10, 1], [10, 2, 1]), arrivalRate: 0 };
    const second = (due) => runShop(instance, 'edd', { timesReleases: true, dueDates: [300, due] })[1];
    expect(second(410)).toMatchObject({ release: 245, promise: 365 });
    expect(second(290)).toMatchObject({ release: 205, promise: 225 });
  });
});

describe('the experiment', () => {
  const once = (seed) => runExperiment({ seed, repeats: 1 });
  let first;
  beforeAll(() => void (first = once(1)));

  test('gives the same result for the same seed, and another for another', () => {
    expect(once(1)).toEqual(first);
    expect(once(6).shops).not.toEqual(first.shops);
  });

  test('misses the checks of figures that are out of their limits', () => {
    const figures = structuredClone(first);
    const missedNow = () => checksOf(figures).flatMap(({ name, met }) => (met ? [] : [name]));
    const before = missedNow();
    figures.shops.fifo.estimators.jobsInQueue.absoluteError = 0;
    figures.forward.eddLargestOvershoot = 0.001;
    figures.rollOuts.keptAt80 = NaN;
    figures.rollOuts.keptAt90 = 0.96;
    expect(missedNow().filter((name) => !before.includes(name))).toEqual([
      'FIFO shop, EF_FIFO: comparisons won',
      'EDD forward simulation: largest overshoot',
      'EDD roll-outs: complete by the 80% date',
      'EDD roll-outs: complete by the 90% date',
    ]);
  });
});

import { describe, expect, test } from 'vitest';
import { accuracyOf } from '../../../src-core/promising/flow-time/accuracy';
import {
  jobsInQueueEstimates,
  smoothedEstimates,
  totalWorkEstimates,
} from '../../../src-core/promising/flow-time/baselines';
import {
  correctedFifoFlowTime,
  eddFlowTime,
  fifoFlowTime,
  overtakingShare,
} from '../../../src-core/promising/flow-time/estimators';
import { planRelease } from '../../../src-core/promising/flow-time/release-timing';

const PROFILE = { machines: 2, arrivalRate: 0.018, mostLots: 20, meanLotTime: 10 };
const ORDER = { lots: 10, lotTime: 10 };
const OTHERS = { shortest: 50, longest: 450 };

describe('ten lots of 10 on two machines, with 300 waiting and 100 of that due first', () => {
  test('take 200 under FIFO', () => expect(fifoFlowTime(2, ORDER, 300)).toBe(200));

  test('take longer with the running lots and the uneven end', () => {
    expect(correctedFifoFlowTime(2, ORDER, 300, 12)).toBe(200 + 6 + 2.5);
    expect(correctedFifoFlowTime(1, ORDER, 300, 0)).toBe(400);
  });

  test.each([
    [300, 1 / 2, 145],
    [100, 1 / 32, 102.8125],
  ])('due at %d are overtaken by a share of %d, and take %d under EDD', (due, share, flowTime) => {
    expect(overtakingShare(due, 100, OTHERS)).toBe(share);
    expect(eddFlowTime(PROFILE, ORDER, 100, due, OTHERS)).toBeCloseTo(flowTime, 10);
  });

  test('due at 300 are released at 50 under FIFO, and promised for 250', () => {
    const plan = planRelease({ arrival: 0, due: 300 }, [], () => fifoFlowTime(2, ORDER, 300));
    expect(plan).toEqual({ release: 50, promise: 250 });
  });
});

describe('the overtaking share', () => {
  test.each([
    ['in an empty shop', 300, 100, { shortest: Infinity, longest: -Infinity }, 0],
    ['where all allowances are the same', 300, 100, { shortest: 300, longest: 300 }, 0],
    ['of the most urgent order', 20, 100, OTHERS, 0],
    ['of the most urgent order, with no wait', 50, 0, OTHERS, 0],
    ['of the least urgent order', 850, 200, OTHERS, 0.875],
    ['with no wait', 150, 0, OTHERS, 0.25],
    ['that reaches 0 just as the wait ends', 150, 100, OTHERS, 0.125],
    ['that reaches 0 halfway through the wait', 150, 200, OTHERS, 0.0625],
  ])('%s', (_name, allowance, wait, others, share) => expect(overtakingShare(allowance, wait, others)).toBe(share));

  test.each([10, 99, 101, 5000])('is the mean, over a wait of %d, of the share that is due sooner', (wait) => {
    const steps = 10_000;
    let sum = 0;
    for (let i = 0.5; i < steps; i++) sum += Math.max(0, (150 - (wait * i) / steps - 50) / 400);
    expect(overtakingShare(150, wait, OTHERS)).toBeCloseTo(sum / steps, 7);
  });
});

describe('release timing', () => {
  const plan = (due, held = []) =>
    planRelease({ arrival: 0, due }, held, (_release, joining) => joining.reduce((sum, { adds }) => sum + adds, 190));

  test.each([100, 190, 200])('releases at once an order that takes 190 and is due at %d', (due) => {
    expect(plan(due)).toEqual({ release: 0, promise: 190 });
  });

  test('holds an order with just over 5% to spare', () => expect(plan(202)).toEqual({ release: 6, promise: 196 }));

  test('ignores a held order that is released later', () => {
    expect(plan(990, [{ release: 401, adds: 100 }])).toEqual({ release: 400, promise: 590 });
  });

  test('halves the slack again for as long as it passes held orders', () => {
    const held = [
      { release: 400, adds: 100 },
      { release: 500, adds: 50 },
      { release: 900, adds: 1000 },
    ];
    // By way of 400, with 290 to do, and of 550, with 340.
    expect(plan(990, held)).toEqual({ release: 600, promise: 940 });
  });

  test('does not go back if the held orders use up the slack', () => {
    expect(plan(990, [{ release: 100, adds: 500 }])).toEqual({ release: 400, promise: 1090 });
  });
});

describe('the baselines', () => {
  const past = (lots, lotsWaiting, release, completion) => ({ lots, lotTime: 2, lotsWaiting, release, completion });

  test('TWK fits one weight', () => {
    expect(totalWorkEstimates([past(1, 0, 0, 4), past(2, 0, 0, 3)], 2)).toEqual([2, 4]);
  });

  test('JIQ finds the weights that made the flow times', () => {
    const orders = [past(1, 4, 0, 3 + 20), past(2, 0, 10, 10 + 6), past(5, 1, 20, 20 + 15 + 5)];
    expect(jobsInQueueEstimates(orders, 2)).toEqual([23, 6, 20]);
  });

  test('JIQ is TWK where nothing ever waits', () => {
    expect(jobsInQueueEstimates([past(1, 0, 0, 4), past(2, 0, 0, 3)], 2)).toEqual([2, 4]);
  });

  test('ESF knows only the orders that are complete, in the order of their completion', () => {
    const orders = [past(3, 0, 0, 110), past(4, 0, 10, 20), past(1, 0, 30, 500), past(1, 0, 120, 600)];
    expect(smoothedEstimates(orders, 2)).toEqual([3, 4, 10, 20]);
  });
});

test('accuracy is measured against the real flow times', () => {
  expect(accuracyOf([10, 30, 20], [10, 20, 30])).toEqual({
    relativeError: expect.closeTo((1 / 2 + 1 / 3) / 3, 10),
    correlation: expect.closeTo(0.5, 10),
    absoluteError: expect.closeTo(20 / 3, 10),
  });
});

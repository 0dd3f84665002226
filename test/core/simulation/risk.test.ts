import { expect, test } from 'vitest';
import { workAt } from '../../../src-core/plant/calendar';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { assessRisk } from '../../../src-core/simulation/assess';
import { meanDifference, meanOfSample, quantileOf, shareOf } from '../../../src-core/simulation/estimates';
import { simulatorOf } from '../../../src-core/simulation/simulator';
import { Variation } from '../../../src-core/simulation/variation';
import { anyDesk, CHANCES, deskOf, plantAt } from '../../support/desks';
import { generatedRows, tablesOf, TODAY } from '../../support/tables';

const riskOf = (rows, runs = 4000, seed = 1) => assessRisk(deskOf(rows), { runs, seed });

/** Two hours on the saw, and then two on the mill. */
const line = (rows) => ({
  machines: [{ machine: 'Saw', workCenter: 'Cutting' }, { machine: 'Mill' }],
  items: [{ item: 'Bar' }, { item: 'Shaft' }],
  bom: [{ parent: 'Shaft', component: 'Bar', quantity: 1 }],
  routings: [
    { item: 'Shaft', step: 10, resource: 'Saw', fixedMinutes: 120 },
    { item: 'Shaft', step: 20, resource: 'Mill', fixedMinutes: 120 },
  ],
  orders: [{ order: 'A', item: 'Shaft', quantity: 1, due: `${TODAY} 04:00:00` }],
  ...rows,
});

function expectWithin({ low, high }, truth) {
  expect(low).toBeLessThanOrEqual(truth);
  expect(high).toBeGreaterThanOrEqual(truth);
}

test('with nothing that varies, every figure is that of the plan, and is exact', () => {
  const { varies, orders, lateOrders, machines } = riskOf(line({}));
  expect(varies).toBe(false);
  expect(orders[0]).toMatchObject({ onTime: { value: 1, low: 1 }, p50: { value: 4 * HOUR }, p90: { high: 4 * HOUR } });
  expect(lateOrders).toEqual({ value: 0, low: 0, high: 0 });
  expect(machines.map(({ utilisation }) => utilisation.value)).toEqual([0.5, 0.5]);
});

test('a run time is lognormal about the planned one, and its machine gets the blame', () => {
  const { orders, culprits } = riskOf(line({ reliability: [{ resource: 'Cutting', runVariationPercent: 50 }] }));
  const spread = Math.sqrt(Math.log(1.25));
  expectWithin(orders[0].p50, 2 * HOUR * (1 + Math.exp(-(spread ** 2) / 2)));
  expectWithin(orders[0].p90, 2 * HOUR * (1 + Math.exp(1.28155 * spread - spread ** 2 / 2)));
  // The standard normal distribution at half the spread.
  expectWithin(orders[0].onTime, 0.5934);
  expect(culprits).toMatchObject([{ machine: 'Saw', share: expect.closeTo(1) }]);
});

test('a machine breaks down only while it runs', () => {
  const { orders } = riskOf(line({ reliability: [{ resource: 'Mill', hoursBetweenFailures: 8, repairHours: 3 }] }));
  expectWithin(orders[0].onTime, Math.exp(-2 / 8));
  expect(orders[0].culprit).toEqual({ machine: 'Mill' });
});

test.each([
  ['a purchase', {}],
  ['a receipt', { receipts: [{ item: 'Bar', date: `${TODAY} 00:00:01`, quantity: 1 }] }],
  ['a purchase for the order itself', { orders: [{ order: 'A', item: 'Bar', quantity: 1, due: `${TODAY} 00:00:00` }] }],
])('%s comes late as often and as much as its item says', (_, rows) => {
  const punctuality = [
    { item: 'Bar', latePercent: 30, daysLate: 2 },
    { latePercent: 100, daysLate: 9 },
  ];
  const { orders } = riskOf(
    line({ orders: [{ ...line({}).orders[0], due: `${TODAY} 04:00:01` }], punctuality, ...rows }),
  );
  expectWithin(orders[0].onTime, 0.7);
  expectWithin(orders[0].p90, orders[0].planned + 2 * DAY * Math.log(3));
  expect(orders[0].culprit).toEqual({ machine: null });
});

test('stock is never late', () => {
  const rows = line({
    items: [{ item: 'Bar', stock: 1 }, { item: 'Shaft' }],
    punctuality: [{ latePercent: 100, daysLate: 9 }],
  });
  expect(riskOf(rows).varies).toBe(false);
});

test('a machine waits half an hour for a job whose material is late, and then goes on', () => {
  const { orders } = riskOf(
    line({
      routings: [...line({}).routings, { item: 'Pin', step: 10, resource: 'Saw', fixedMinutes: 60 }],
      orders: [...line({}).orders, { order: 'B', item: 'Pin', quantity: 1 }],
      punctuality: [{ latePercent: 100, daysLate: 100 }],
    }),
  );
  expect(orders[1]).toMatchObject({ planned: 3 * HOUR, p50: { value: 1.5 * HOUR }, p90: { value: 1.5 * HOUR } });
});

test("a blank cell takes the work center's value, and then that for all", () => {
  const variation = new Variation(
    tablesOf({
      reliability: [
        { runVariationPercent: 10, hoursBetweenFailures: 100, repairHours: 1 },
        { resource: 'Cutting', runVariationPercent: 20, repairHours: 2 },
        { resource: 'Saw', runVariationPercent: 0 },
      ],
    }),
  );
  expect(variation.reliabilityOf({ id: 'Saw', workCenter: 'Cutting' })).toEqual({
    variation: 0,
    failures: 1 / (100 * HOUR),
    repairSeconds: 2 * HOUR,
  });
});

test('a seed repeats its runs, and a change elsewhere in the plant leaves an order its luck', () => {
  const rows = line({ ...CHANCES });
  const other = {
    ...rows,
    machines: [{ machine: 'Press' }, ...rows.machines],
    routings: [{ item: 'Cap', step: 10, resource: 'Press', fixedMinutes: 50 }, ...rows.routings],
    orders: [{ order: 'Z', item: 'Cap', quantity: 1 }, ...rows.orders],
  };
  expect(riskOf(other, 200).orders[1]).toEqual(riskOf(rows, 200).orders[0]);
  expect(riskOf(rows, 200, 2).orders[0]).not.toEqual(riskOf(rows, 200).orders[0]);
});

test('on the same luck, the difference between two plans is known better than on other luck', () => {
  const rows = { ...generatedRows({ orders: 30, seed: 1 }), ...CHANCES };
  const rushed = { ...rows, orders: [...rows.orders, { ...rows.orders[0], order: 'Rush' }] };
  const [before, same, other] = [riskOf(rows, 100), riskOf(rushed, 100), riskOf(rushed, 100, 2)].map(
    ({ samples }) => samples.weightedTardinessMinutes,
  );
  const width = ({ low, high }) => high - low;
  expect(width(meanDifference(same, before))).toBeLessThan(0.6 * width(meanDifference(other, before)));
});

test('in any run, work follows what it waits for, and no machine or aid has two jobs at once', async () => {
  const wild = new Variation(
    tablesOf({
      reliability: [{ runVariationPercent: 80, hoursBetweenFailures: 3, repairHours: 2 }],
      punctuality: [{ latePercent: 50, daysLate: 2 }],
    }),
  );
  let overtaken = 0;
  for (let seed = 0; seed < 56; seed++) {
    const desk = await anyDesk(seed);
    const simulator = simulatorOf(plantAt(desk), desk.schedule, wild);
    const { kernel } = simulator;
    const [{ shop, call }, planned] = [kernel, kernel.ints('end').slice()];
    simulator.run(seed, 0);
    const [end, arrives, machine, unit, setup] = ['end', 'arrives', 'machine', 'unit', 'setupTime'].map((name) =>
      kernel.ints(name),
    );
    const faults = [];
    const ops = [...end.keys()].sort((a, b) => call.startOf(a) - call.startOf(b) || end[a] - end[b]);
    ops.forEach((op, at) => {
      const [start, calendar] = [call.startOf(op), shop.calendars[machine[op]]];
      const preds = [...shop.preds.subarray(shop.predFirst[op], shop.predFirst[op + 1])];
      if (start < shop.release[op]) faults.push(`${op} is not released`);
      if (preds.some((pred) => (pred === shop.overlaps[op] ? end[op] : start) < arrives[pred]))
        faults.push(`${op} lacks parts`);
      for (const other of ops.slice(0, at)) {
        if (machine[other] !== machine[op] && (unit[op] < 0 || unit[other] !== unit[op])) continue;
        const isSetUp = end[other] === start || workAt(calendar, end[other]) + setup[op] <= workAt(calendar, start);
        if (end[other] > start || !isSetUp) faults.push(`${op} runs into ${other}`);
        if (planned[other] > planned[op]) overtaken++;
      }
    });
    expect(faults, `seed ${seed}`).toEqual([]);
    simulator.end();
    expect(kernel.ints('end'), `seed ${seed}`).toEqual(planned);
  }
  expect(overtaken).toBeGreaterThan(50);
});

test('intervals are those of the textbooks', () => {
  expect(shareOf(81, 263)).toMatchObject({ low: expect.closeTo(0.2553, 4), high: expect.closeTo(0.3662, 4) });
  const values = Float64Array.from({ length: 10 }, (_, index) => index + 1);
  expect(meanOfSample(values)).toEqual({ value: 5.5, low: expect.closeTo(3.334, 2), high: expect.closeTo(7.666, 2) });
  const hundred = Int32Array.from({ length: 100 }, (_, index) => index + 1);
  expect(quantileOf(hundred, 0.5)).toEqual({ value: 50, low: 41, high: 61 });
});

test.each([0, 1.5, 100_001])('%s runs are refused', (runs) => {
  expect(() => riskOf(line({}), runs)).toThrow('the runs must be from 1 to 100,000');
});

import { expect, test } from 'vitest';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { AIMS_OF_GOAL } from '../../../src-core/schedule/settings';
import { simulatorOf } from '../../../src-core/simulation/simulator';
import { Variation } from '../../../src-core/simulation/variation';
import { optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf, tablesOf } from '../../support/tables';

const STEADY = new Variation(tablesOf({}));
const HOLDING = { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'then' };

function expectOwnTimes(plant, schedule, label) {
  const simulator = simulatorOf(plant, schedule, STEADY);
  simulator.run(1, 0);
  const { kernel } = simulator;
  const times = Array.from(kernel.ints('end'), (end, op) => [kernel.call.startOf(op), end]);
  expect(times, label).toEqual(schedule.operations.map(({ start, end }) => [start, end]));
  expect([...kernel.ints('done')], label).toEqual(schedule.orders.map(({ done }) => done));
}

test.each([1, 2, 3])('with no variation, a run of generated plant %i has the times of the plan', async (seed) => {
  const plant = plantOf(generatedRows({ orders: 60, seed }));
  for (const rule of ['edd', 'fifo', 'atc']) expectOwnTimes(plant, scheduleByRule(plant, rule), rule);
  expectOwnTimes(plant, (await optimised(plant, { iterations: 20 })).schedule, 'optimised');
  expectOwnTimes(plant, (await optimised(plant, { iterations: 20, aims: HOLDING })).schedule, 'held');
});

test('so has a run of any plant', async () => {
  for (let seed = 1; seed <= 150; seed++) {
    const plant = plantOf(randomRows(seed));
    expectOwnTimes(plant, scheduleByRule(plant, 'edd'), `seed ${seed}`);
    if (seed % 3 > 0) continue;
    expectOwnTimes(plant, (await optimised(plant, { iterations: 10, aims: HOLDING })).schedule, `held, seed ${seed}`);
  }
});

import { expect, test } from 'vitest';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { simulatorOf } from '../../../src-core/simulation/simulator';
import { Variation } from '../../../src-core/simulation/variation';
import { anyDesk, HOLDING, plantAt } from '../../support/desks';
import { optimised } from '../../support/planning';
import { generatedRows, plantOf, tablesOf } from '../../support/tables';

const STEADY = new Variation(tablesOf({}));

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

test('so has a run of any plan: held back, pinned or under way', async () => {
  for (let seed = 0; seed < 84; seed++) {
    const desk = await anyDesk(seed);
    expectOwnTimes(plantAt(desk), desk.schedule, `seed ${seed}`);
  }
});

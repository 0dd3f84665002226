import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { simulatorOf } from '../../../src-core/simulation/simulator';
import { Variation } from '../../../src-core/simulation/variation';
import { anyDesk, plantAt } from '../../support/desks';
import { expectSound, optimised } from '../../support/planning';
import { generatedRows, tablesOf, TODAY } from '../../support/tables';
import { brokenPins } from '../steering/steered';
import { analysed, byDrum, goldratt, pricedTables, someSettings } from './plants';

test('any plant gets a valid schedule, which stays as it is when it is fitted again or simulated', async () => {
  let cut = 0;
  for (let seed = 0; seed < 100; seed++) {
    const tables = pricedTables(seed);
    const [plant, schedule] = [buildPlant(tables, TODAY), await byDrum(tables, someSettings(seed))];
    expectSound(plant, schedule, `seed ${seed}`);
    const fitted = refit(plant, schedule);
    expectSound(plant, fitted, `seed ${seed}, fitted`);
    expect([fitted.jobs, fitted.drum], `seed ${seed}`).toEqual([schedule.jobs, schedule.drum]);
    expect(fitted.operations, `seed ${seed}`).toEqual(schedule.operations);
    const simulator = simulatorOf(plant, schedule, new Variation(tables));
    simulator.run(1, 0);
    expect([...simulator.kernel.ints('end')], `seed ${seed}`).toEqual(schedule.operations.map(({ end }) => end));
    cut += Number(schedule.orders.some(({ lots }) => lots));
  }
  expect(cut).toBeGreaterThan(30);
});

test('it keeps the pins and the running work of a plant that is under way', async () => {
  for (let seed = 0; seed < 80; seed++) {
    if (seed % 4 < 2) continue;
    const desk = await anyDesk(seed);
    const [plant, settings] = [
      plantAt(desk),
      { ...someSettings(seed), days: undefined, constraints: [desk.tables.machines[0].machine] },
    ];
    if (plant.orders.length === 0) continue;
    const schedule = await byDrum(desk.tables, settings, desk.schedule);
    expectSound(plant, schedule, `seed ${seed}`);
    expect(brokenPins(plant, desk.schedule), `seed ${seed}`).toEqual(
      expect.arrayContaining(brokenPins(plant, schedule)),
    );
    const { board } = await analysed(desk.tables, settings, { schedule, at: TODAY });
    const machines = plant.machines.filter(({ workCenter }) => schedule.drum.workCenters.includes(workCenter));
    expect(board.lines, `seed ${seed}`).toHaveLength(
      schedule.operations.filter((each) => machines.some(({ id }) => id === each.machine)).length,
    );
  }
});

test.each([0.5, 0.85, 1.3])('at a load of %d it holds less stock than the due-date rule', async (load) => {
  for (const seed of [1, 2, 3]) {
    const tables = tablesOf(generatedRows({ orders: 40, seed, load }));
    const [plant, schedule] = [buildPlant(tables, TODAY), await byDrum(tables)];
    expectSound(plant, schedule, `seed ${seed}`);
    expect(schedule.kpis.holdingCost, `seed ${seed}`).toBeLessThan(scheduleByRule(plant, 'edd').kpis.holdingCost);
  }
});

test('where jobs may not be split it makes no waves, and the optimiser can start from its plan', async () => {
  const tables = await goldratt();
  const plant = buildPlant(tables, TODAY);
  const whole = await byDrum(tables, {}, undefined, false);
  expectSound(plant, whole);
  expect(whole.jobs).toHaveLength(scheduleByRule(plant, 'edd').jobs.length);
  const current = await byDrum(tables);
  const { schedule } = await optimised(plant, { iterations: 30 }, { current });
  expectSound(plant, schedule);
  expect(schedule.drum).toBeUndefined();
  expect(schedule.kpis.weightedTardinessMinutes).toBeLessThanOrEqual(current.kpis.weightedTardinessMinutes);
});

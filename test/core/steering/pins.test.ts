import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { AIMS_OF_GOAL, RULES } from '../../../src-core/schedule/settings';
import { expectSound, optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { brokenPins, steered } from './steered';

const SEEDS = 60;
const timesOf = ({ operations }) =>
  operations.map(({ job, step, machine, start, end }) => [job, step, machine, start, end].join()).sort();

test('every action leaves a valid plan, and no move or pin breaks a pin', () => {
  const kinds = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    for (const { plant, schedule, action, brokenBefore, label } of steered(seed, 8)) {
      expectSound(plant, schedule, label);
      kinds.add(action.kind);
      if (['move', 'pin', 'unpin'].includes(action.kind))
        expect(brokenBefore, label).toEqual(expect.arrayContaining(brokenPins(plant, schedule)));
    }
  }
  expect(kinds.size).toBe(10);
});

test('every method keeps the pins that the plan before it kept', async () => {
  const lessStock = { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'first' };
  let kept = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const last = [...steered(seed, 6)].at(-1);
    if (!last) continue;
    const { plant, schedule, label } = last;
    const settings = [{}, { goal: 'makespan' }, { aims: lessStock }][seed % 3];
    const searched = await optimised(plant, { ...settings, iterations: 60 }, { current: schedule });
    for (const other of [
      searched.schedule,
      ...RULES.map((rule) => scheduleByRule(plant, rule, 'due-dates', true, schedule)),
    ]) {
      expectSound(plant, other, `${label} ${other.method}`);
      expect(brokenPins(plant, schedule), `${label} ${other.method}`).toEqual(
        expect.arrayContaining(brokenPins(plant, other)),
      );
    }
    kept += [...plant.pins.values()].flat().length - brokenPins(plant, schedule).length;
  }
  expect(kept).toBeGreaterThan(SEEDS);
});

test('a plan that is fitted to an unchanged plant stays as it is', async () => {
  const lessStock = { ...AIMS_OF_GOAL['due-dates'], 'less-stock': 'then' };
  for (let seed = 0; seed < SEEDS; seed++) {
    const plant = buildPlant(tablesOf(randomRows(seed)), TODAY);
    const { schedule } = await optimised(plant, { aims: seed % 2 ? lessStock : undefined, iterations: 40 });
    expect(timesOf(refit(plant, schedule)), `seed ${seed}`).toEqual(timesOf(schedule));
  }
});

import { expect, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { pinKey } from '../../../src-core/schedule/fixtures';
import { refit } from '../../../src-core/schedule/refit';
import { AIMS_OF_GOAL, RULES } from '../../../src-core/schedule/settings';
import { act } from '../../../src-core/steering/act';
import { pinConflicts } from '../../../src-core/steering/pin-conflicts';
import { expectSound, optimised } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { randomAction } from './random-actions';

const SEEDS = 60;
const brokenPins = (plant, schedule) => pinConflicts(plant, schedule).map(({ pin }) => pinKey(pin));
const timesOf = ({ operations }) =>
  operations.map(({ job, step, machine, start, end }) => [job, step, machine, start, end].join()).sort();

/** Each state of a random plant under random actions. */
function* steered(seed, count) {
  const [random, tables] = [new Random(seed, 1), tablesOf(randomRows(seed))];
  let plant = buildPlant(tables, TODAY);
  let desk = { tables, today: TODAY, schedule: scheduleByRule(plant, 'edd') };
  for (let done = 0; done < count; done++) {
    const [action, brokenBefore] = [randomAction(random, plant, desk.schedule), brokenPins(plant, desk.schedule)];
    try {
      desk = { ...desk, ...act(desk, action) };
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    plant = buildPlant(desk.tables, TODAY);
    yield { plant, schedule: desk.schedule, action, brokenBefore, label: `seed ${seed}, ${done} ${action.kind}` };
  }
}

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

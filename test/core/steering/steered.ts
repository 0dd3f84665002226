import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { operationKey } from '../../../src-core/plant/look-ups';
import { InputError } from '../../../src-core/plant/problems';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { act } from '../../../src-core/steering/act';
import { pinConflicts } from '../../../src-core/steering/pin-conflicts';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { randomAction } from './random-actions';

export const brokenPins = (plant, schedule) => pinConflicts(plant, schedule).map(({ pin }) => operationKey(pin));

/** Each state of a random plant under random actions. `first` is its plan, if that is not to be the due-date rule's. */
export function* steered(seed, count, first) {
  const [random, tables] = [new Random(seed, 1), tablesOf(randomRows(seed))];
  let plant = buildPlant(tables, TODAY);
  let desk = { tables, today: TODAY, schedule: first ?? scheduleByRule(plant, 'edd') };
  for (let done = 0; done < count; done++) {
    const [action, brokenBefore] = [randomAction(random, plant, desk.schedule), brokenPins(plant, desk.schedule)];
    try {
      desk = { ...desk, ...act(desk, action) };
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    plant = buildPlant(desk.tables, TODAY);
    yield { desk, plant, schedule: desk.schedule, action, brokenBefore, label: `seed ${seed}, ${done} ${action.kind}` };
  }
}

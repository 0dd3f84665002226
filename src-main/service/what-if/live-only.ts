// What has happened on the shop floor, what it has been told and what time it is are not for a what-if to suppose.
import { planStart } from '../../../src-core/plant/build-plant';
import { rowChanges } from '../../../src-core/plant/compare-tables';
import { InputError } from '../../../src-core/plant/problems';
import type { PlantTables } from '../../../src-core/plant/tables';

export const onlyLive = (what: string): InputError =>
  new InputError(`${what} in the live plant, not in a what-if. Go back to the live plant first.`);

/** Reports may go, as they do when their order is deleted. */
export function refuseFacts(before: PlantTables, after: PlantTables, today: string): void {
  if (rowChanges(before, after, 'progress').some(({ kind }) => kind !== 'removed'))
    throw onlyLive('Progress is reported');
  if (planStart(before, today) !== planStart(after, today)) throw onlyLive('The plan start is moved');
}

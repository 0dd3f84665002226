import type { Plant } from '../../src-core/plant/model';
import { hasBegun } from '../../src-core/progress/begun';
import type { Operation } from '../../src-core/schedule/schedule';

/** Why an operation does not move. `broken`: it is pinned to a place that it cannot have. */
export type Mark = 'running' | 'pinned' | 'broken';

export function markOf(plant: Plant, { job, step, machine, start }: Operation): Mark | null {
  if (hasBegun(plant, job, step)) return 'running';
  const pin = plant.pins.get(job)?.find((each) => each.step === step);
  if (!pin) return null;
  return pin.machine === machine && pin.start === start ? 'pinned' : 'broken';
}

export const MARK_WORDS: Record<Mark, string> = {
  running: 'Running',
  pinned: 'Pinned',
  broken: 'Pinned to a place that it cannot have',
};

// What progress means for the jobs of a schedule.
import type { IssuedJob, Item, Plant, StepProgress } from '../plant/model';
import type { Job } from '../schedule/schedule';

export interface IssuedStep {
  job: IssuedJob;
  /** Among all the steps of its item. */
  position: number;
  progress: StepProgress;
}

export function stepOf(plant: Plant, name: string, step: number): IssuedStep | undefined {
  const job = plant.issued.get(name);
  const position = job?.item.steps.findIndex(({ number }) => number === step) ?? -1;
  return job && position >= 0 ? { job, position, progress: job.steps[position] } : undefined;
}

/** It is running or finished. */
export const hasBegun = (plant: Plant, job: string, step: number): boolean =>
  (stepOf(plant, job, step)?.progress.state ?? 'waiting') !== 'waiting';

export interface DrawLeft {
  item: Item;
  /** The number of the step that draws it. */
  step: number;
  quantity: number;
}

const itemsByCode = new WeakMap<Plant, Map<string, Item>>();

function itemOf(plant: Plant, code: string): Item | undefined {
  if (!itemsByCode.has(plant)) itemsByCode.set(plant, new Map(plant.items.map((item) => [item.id, item])));
  return itemsByCode.get(plant)!.get(code);
}

/** The components that a scheduled job has still to draw. */
export function drawsLeft(plant: Plant, job: Job): DrawLeft[] {
  const issued = plant.issued.get(job.job);
  const item = issued?.remaining ?? itemOf(plant, job.item);
  if (!item?.steps.length || issued?.state === 'finished') return [];
  return item.draws.map((draw) => ({
    item: draw.item,
    step: item.steps[draw.stepPosition].number,
    quantity: draw.quantity * job.quantity,
  }));
}

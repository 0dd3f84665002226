// What progress means for the jobs of a schedule.
import type { Item, Plant } from '../plant/model';
import type { Job } from '../schedule/schedule';

/** It is running or finished. */
export function hasBegun(plant: Plant, job: string, step: number): boolean {
  const issued = plant.issued.get(job);
  if (!issued) return false;
  const state = issued.steps[issued.item.steps.findIndex(({ number }) => number === step)]?.state;
  return state === 'running' || state === 'finished';
}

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

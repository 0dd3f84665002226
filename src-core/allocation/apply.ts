// Makes an allocation the plan: each lot becomes a job whose first step runs on its machine and its day.
import { netOrders, plainRecipe, type Recipe } from '../netting/net-orders';
import { type NetOrder } from '../netting/netted';
import { buildPlant } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { newIssuedRow } from '../progress/issue-jobs';
import { boundsOf } from '../schedule/bounds/bounds';
import { requireWorkingTime } from '../schedule/horizon';
import type { Schedule } from '../schedule/schedule';
import { AIMS_OF_GOAL } from '../schedule/settings';
import { toSchedule } from '../schedule/to-schedule';
import { Workload } from '../schedule/workload';
import { buildCatalogue } from '../shop/catalogue';
import type { Allocation } from './allocation';
import { freeJobs, isFree } from './free-work';
import { placementsOf, type Placement } from './scheduling/placements';
import { runByDays, type PlacedJob } from './scheduling/run-by-days';

/** What Undo calls it. */
export const APPLYING = 'Apply the allocation';

type Placements = Map<string, Placement[]>;

/** Netting keeps the sizes of issued jobs, so those that are free get the lots' sizes, and keep their numbers. */
function withJobsReissued(tables: PlantTables, plant: Plant, placements: Placements): PlantTables {
  const [sizes, added] = [new Map<string, number>(), [] as PlantTables['issued']];
  for (const { id, item, issued } of plant.orders) {
    const lots = placements.get(id);
    if (!lots || issued.length === 0) continue;
    const free = issued.filter((job) => job.item === item && isFree(plant, job.name));
    free.forEach(({ name }, at) => sizes.set(name, lots[at]?.quantity ?? 0));
    let number = 0;
    for (const { quantity } of lots.slice(free.length)) {
      do number++;
      while (plant.jobNumbers.has(`${id}/${number}`));
      added.push(newIssuedRow(`${id}/${number}`, id, item.id, quantity));
    }
  }
  const issued = tables.issued.map((row) => {
    const quantity = sizes.get(row.job) ?? row.quantity;
    return quantity === row.quantity ? row : { ...row, quantity };
  });
  const isSame = added.length === 0 && issued.every((row, at) => row === tables.issued[at]);
  return isSame ? tables : { ...tables, issued: issued.concat(added) };
}

/** The last lot is left to be the rest, so that it is the one that grows with its order. */
const recipeFor = (plant: Plant, placements: Placements): Recipe => ({
  ...plainRecipe(plant),
  lots: plant.orders.map(({ id, item }) => {
    const quantities = placements.get(id)?.map(({ quantity }) => quantity) ?? [];
    return quantities.length > 1 ? [{ item: item.id, quantities: quantities.slice(0, -1) }] : undefined;
  }),
});

function place(plant: Plant, netting: NetOrder[], placements: Placements): PlacedJob[] {
  return netting.flatMap((net) => {
    const lots = placements.get(net.order.id);
    return (lots ? freeJobs(plant, net) : []).map((job, at) => {
      const { machine, day, isShort } = lots![Math.min(at, lots!.length - 1)];
      job.firstMachine = job.item.steps[0].options.find((option) => option.machine.id === machine)!.machine;
      return { job, day, isShort };
    });
  });
}

export interface Applied {
  /** Only their issued jobs can differ. */
  tables: PlantTables;
  schedule: Schedule;
}

/** The allocation must be one of these tables. `earlier` only helps to keep the pins. */
export function applyAllocation(
  before: PlantTables,
  today: string,
  allocation: Allocation,
  earlier?: Schedule,
): Applied {
  const plantBefore = buildPlant(before, today);
  const items = new Map(plantBefore.orders.map(({ id, item }) => [id, item]));
  const placements = placementsOf(allocation, (order) => items.get(order)!);
  const tables = withJobsReissued(before, plantBefore, placements);
  const plant = tables === before ? plantBefore : buildPlant(tables, today);

  const [catalogue, recipe] = [buildCatalogue(plant), recipeFor(plant, placements)];
  const netting = netOrders(plant, recipe);
  const placed = place(plant, netting, placements);
  const workload = new Workload(catalogue, netting, earlier);
  runByDays(workload, placed, allocation.days);
  requireWorkingTime(workload);
  const [goal, bounds] = ['due-dates' as const, boundsOf(catalogue, true)];
  return {
    tables,
    schedule: toSchedule(workload, recipe, { method: 'allocation', goal, aims: AIMS_OF_GOAL[goal], bounds }),
  };
}

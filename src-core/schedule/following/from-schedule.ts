// Finds today's work in an earlier schedule, as far as the plant still has the same work.
import { plainRecipe, type Recipe } from '../../netting/net-orders';
import { type NetJob, type NetOrder } from '../../netting/netted';
import type { Plant } from '../../plant/model';
import type { Operation, Schedule } from '../schedule';

/** Orders that the schedule lacks get stock last. */
export function recipeOf(plant: Plant, schedule: Schedule): Recipe {
  const byId = new Map(schedule.orders.map((order) => [order.order, order]));
  const known = plant.orders.map((order) => byId.get(order.id));
  const turn = (order: number): number => known[order]?.stockTurn ?? schedule.orders.length;
  return {
    stockTurns: plainRecipe(plant).stockTurns.toSorted((a, b) => turn(a) - turn(b)),
    jobLimits: known.map((order) => order?.jobLimit ?? Infinity),
    buysAhead: known.map((order) => order?.buysAhead ?? false),
    ...(known.some((order) => order?.lots) && { lots: known.map((order) => order?.lots) }),
  };
}

/** For each job, itself in the schedule: by its number if it is issued, or else the same lot of its item and order. */
export function counterpartJobs(plant: Plant, netting: NetOrder[], schedule: Schedule): Map<NetJob, string> {
  const byOrder = Map.groupBy(schedule.jobs, (job) => job.order);
  const found = new Map<NetJob, string>();
  for (const { order, jobs } of netting) {
    const unissued = byOrder.get(order.id)?.filter(({ job }) => !plant.jobNumbers.has(job)) ?? [];
    const lots = Map.groupBy(unissued.toReversed(), (job) => job.item);
    for (const job of jobs) {
      const name = job.name ?? lots.get(job.item.id)?.pop()?.job;
      if (name !== undefined) found.set(job, name);
    }
  }
  return found;
}

/** For each operation, the same step of the same job in the schedule, on today's clock. */
export function counterparts(
  plant: Plant,
  netting: NetOrder[],
  schedule: Schedule,
  names = counterpartJobs(plant, netting, schedule),
): (Operation | undefined)[] {
  const operations = Map.groupBy(schedule.operations, (operation) => operation.job);
  const shift = schedule.origin - plant.origin;
  const were: (Operation | undefined)[] = [];
  for (const { jobs } of netting) {
    for (const job of jobs) {
      const own = operations.get(names.get(job) ?? '');
      for (const step of job.item.steps) {
        const found = own?.find((operation) => operation.step === step.number);
        were.push(found && shift !== 0 ? { ...found, start: found.start + shift, end: found.end + shift } : found);
      }
    }
  }
  return were;
}

import type { Span } from '../plant/calendar';
import type { Plant } from '../plant/model';
import { DAY } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import { busyShare, loadRows, resourcesOf, type Load, type Resource } from './load';

/** From this share of its open time on, a work center has next to no room to catch up. */
export const BOTTLENECK_SHARE = 0.85;
const LOOK_AHEAD = 14 * DAY;

export interface BusyCenter extends Resource {
  load: Load;
  /** The late orders that have work here. */
  lateOrders: number;
}

/**
 * The work centers that have work in `period`, the fullest first. The period is the next two weeks, but ends once nine
 * tenths of the plan's work have begun: the last few jobs of a plan leave every machine looking idle.
 */
export function busiestCenters(plant: Plant, schedule: Schedule): { period: Span; centers: BusyCenter[] } {
  const starts = Float64Array.from(schedule.operations, ({ start }) => start).sort();
  const mostBegun = starts[Math.floor(starts.length * 0.9)] ?? 0;
  const timeOfDay = plant.origin % DAY;
  const period: Span = [0, Math.min(LOOK_AHEAD, (Math.floor((timeOfDay + mostBegun) / DAY) + 1) * DAY) - timeOfDay];

  const late = new Set(plant.orders.filter(({ index, due }) => schedule.orders[index].done > due).map(({ id }) => id));
  const lateOrderOf = new Map(schedule.jobs.filter(({ order }) => late.has(order)).map((job) => [job.job, job.order]));
  const lateWork = Map.groupBy(
    schedule.operations.filter(({ job }) => lateOrderOf.has(job)),
    ({ machine }) => machine,
  );

  const centers = loadRows(resourcesOf(plant, 'work-center'), schedule, [period])
    .filter(({ loads }) => busyShare(loads[0]) > 0)
    .map(({ name, machines, loads: [load] }) => {
      const orders = machines.flatMap(({ id }) => lateWork.get(id) ?? []).map(({ job }) => lateOrderOf.get(job));
      return { name, machines, load, lateOrders: new Set(orders).size };
    });
  return { period, centers: centers.sort((a, b) => busyShare(b.load) - busyShare(a.load)) };
}

import { stamp } from '../plant/time';
import type { Schedule } from './schedule';

/** A schedule as the command line gives it: with times written out as the plant's wall clock. */
export function scheduleToJson(schedule: Schedule): object {
  const at = (time: number): string => stamp(schedule.origin + time);
  return {
    planStart: at(0),
    method: schedule.method,
    goal: schedule.goal,
    orders: schedule.orders.map(({ order, done }) => ({ order, done: at(done) })),
    jobs: schedule.jobs,
    operations: schedule.operations.map(({ job, step, machine, setupStart, start, end }) => ({
      job,
      step,
      machine,
      setupStart: at(setupStart),
      start: at(start),
      end: at(end),
    })),
    purchases: schedule.purchases.map((row) => ({ ...row, orderBy: at(row.orderBy), arrives: at(row.arrives) })),
    kpis: schedule.kpis,
    bounds: schedule.bounds,
  };
}

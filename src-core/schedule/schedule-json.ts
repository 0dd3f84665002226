import { HOUR, MINUTE, stamp } from '../plant/time';
import type { Schedule } from './schedule';

const twoDigits = (value: number): string => `${value}`.padStart(2, '0');

/** Formats each hour only once: a large plan has half a million times, and few hours. */
export function stamper(origin: number): (time: number) => string {
  const hours = new Map<number, string>();
  const rests = Array.from(
    { length: HOUR },
    (_, second) => `${twoDigits(Math.floor(second / MINUTE))}:${twoDigits(second % MINUTE)}`,
  );
  return (time) => {
    const hour = Math.floor((origin + time) / HOUR) * HOUR;
    if (!hours.has(hour)) hours.set(hour, stamp(hour).slice(0, 14));
    return hours.get(hour) + rests[origin + time - hour];
  };
}

/** A schedule as the command line gives it: with times written out as the plant's wall clock. */
export function scheduleToJson(schedule: Schedule): object {
  const at = stamper(schedule.origin);
  return {
    planStart: at(0),
    method: schedule.method,
    goal: schedule.goal,
    drum: schedule.drum,
    safetyHours: schedule.safetyHours,
    periodPlan: schedule.periodPlan,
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

// What has changed from the published plan to the working one. Times are seconds since 1970.
import { dustOf } from '../common/quantities';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { endOf, MINUTE } from '../plant/time';
import type { Schedule } from '../schedule/schedule';

export interface TabledPlan {
  tables: PlantTables;
  schedule: Schedule;
}

/** In the order in which they are listed. */
const ORDER_CHANGES = [
  'newly late',
  'later',
  'no longer late',
  'earlier',
  'new',
  'removed',
  'complete',
  'delivered',
] as const;
const JOB_CHANGES = ['new', 'dropped', 'resized', 'finished'] as const;

export interface OrderChange {
  change: (typeof ORDER_CHANGES)[number];
  order: string;
  item: string;
  due: number | null;
  /** When it is done. */
  was: number | null;
  now: number | null;
}

interface JobChange {
  change: (typeof JOB_CHANGES)[number];
  job: string;
  order: string;
  item: string;
  /** Its quantity. */
  was: number | null;
  now: number | null;
}

export interface OperationChange {
  change: 'other machine' | 'later' | 'earlier';
  job: string;
  step: number;
  order: string;
  wasMachine: string;
  machine: string;
  /** When it ends, which running work has too. */
  was: number;
  now: number;
}

export interface PlanChanges {
  orders: OrderChange[];
  jobs: JobChange[];
  operations: OperationChange[];
}

type Timed = { was: number | null; now: number | null };

export const shiftOf = ({ was, now }: Timed): number | null => (was === null || now === null ? null : now - was);
const bySize = (a: Timed, b: Timed): number => Math.abs(shiftOf(b) ?? 0) - Math.abs(shiftOf(a) ?? 0);
const movement = (was: number, now: number): 'later' | 'earlier' | undefined =>
  Math.abs(now - was) < MINUTE ? undefined : now > was ? 'later' : 'earlier';

function outcomes({ tables, schedule }: TabledPlan) {
  const done = new Map(schedule.orders.map((each) => [each.order, schedule.origin + each.done]));
  const withJobs = new Set(schedule.jobs.map((job) => job.order));
  return new Map(
    tables.orders.map(({ order, item, due: written }) => {
      const [due, time] = [written === null ? null : endOf(written), done.get(order) ?? schedule.origin];
      // With nothing left to wait for, it is "done" at whatever the plan start is.
      const isComplete = time === schedule.origin && !withJobs.has(order);
      return [order, { order, item, due, time, isComplete, isLate: due !== null && time > due }];
    }),
  );
}

const deliveredIn = ({ issued }: PlantTables) => issued.filter((row) => row.delivered !== null);

function orderChanges(published: TabledPlan, working: TabledPlan): OrderChange[] {
  const [before, after] = [outcomes(published), outcomes(working)];
  const delivered = new Set(deliveredIn(working.tables).map((row) => row.order));
  const changes = [...new Map([...before, ...after]).values()].flatMap(({ order, item, due }): OrderChange | [] => {
    const [was, now] = [before.get(order), after.get(order)];
    const row = { order, item, due, was: was?.time ?? null, now: now?.time ?? null };
    if (!now) return { ...row, change: delivered.has(order) ? 'delivered' : 'removed' };
    if (!was) return { ...row, change: 'new' };
    if (now.isComplete) return was.isComplete ? [] : { ...row, now: null, change: 'complete' };
    if (now.isLate !== was.isLate) return { ...row, change: now.isLate ? 'newly late' : 'no longer late' };
    const change = movement(was.time, now.time);
    return change ? { ...row, change } : [];
  });
  return changes.sort((a, b) => ORDER_CHANGES.indexOf(a.change) - ORDER_CHANGES.indexOf(b.change) || bySize(a, b));
}

function jobChanges(published: Schedule, { tables, schedule }: TabledPlan, plant: Plant): JobChange[] {
  const [before, after] = [published, schedule].map(({ jobs }) => new Map(jobs.map((job) => [job.job, job])));
  const outputs = new Map(deliveredIn(tables).map((row) => [row.job, row.booked]));
  for (const job of plant.issued.values()) if (job.state === 'finished') outputs.set(job.name, job.quantity);
  const changes = [...new Map([...before, ...after]).values()].flatMap(({ job, order, item }): JobChange | [] => {
    const row = { job, order, item, was: before.get(job)?.quantity ?? null, now: after.get(job)?.quantity ?? null };
    const output = outputs.get(job) ?? null;
    if (row.now === null)
      return output === null ? { ...row, change: 'dropped' } : { ...row, now: output, change: 'finished' };
    if (row.was === null) return { ...row, change: 'new' };
    return Math.abs(row.now - row.was) > dustOf(row.was) ? { ...row, change: 'resized' } : [];
  });
  return changes.sort((a, b) => JOB_CHANGES.indexOf(a.change) - JOB_CHANGES.indexOf(b.change));
}

function operationChanges(published: Schedule, working: Schedule): OperationChange[] {
  const before = new Map(published.operations.map((operation) => [operationKey(operation), operation]));
  const orders = new Map(working.jobs.map(({ job, order }) => [job, order]));
  const changes = working.operations.flatMap(({ job, step, machine, end }): OperationChange | [] => {
    const earlier = before.get(operationKey({ job, step }));
    if (!earlier) return [];
    const [was, now] = [published.origin + earlier.end, working.origin + end];
    const change = machine === earlier.machine ? movement(was, now) : 'other machine';
    return change ? { change, job, step, order: orders.get(job)!, wasMachine: earlier.machine, machine, was, now } : [];
  });
  return changes.sort(
    (a, b) => Number(a.change !== 'other machine') - Number(b.change !== 'other machine') || bySize(a, b),
  );
}

/** The gravest come first in each list. A shift of less than a minute is none. `plant` is that of the working plan. */
export function planChanges(published: TabledPlan, working: TabledPlan, plant: Plant): PlanChanges {
  return {
    orders: orderChanges(published, working),
    jobs: jobChanges(published.schedule, working, plant),
    operations: operationChanges(published.schedule, working.schedule),
  };
}

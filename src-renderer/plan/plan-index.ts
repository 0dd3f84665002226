import type { Machine, Order, Plant } from '../../src-core/plant/model';
import type { Job, Operation, Schedule } from '../../src-core/schedule/schedule';

export interface PlannedOrder {
  order: Order;
  /** When its first operation begins; `done` if it needs none. */
  begins: number;
  done: number;
  /** Seconds; 0 if it is on time. */
  lateBy: number;
  jobs: PlannedJob[];
}

export interface PlannedJob {
  job: Job;
  order: PlannedOrder;
  /** In step order. */
  operations: PlannedOperation[];
}

export interface PlannedOperation {
  operation: Operation;
  job: PlannedJob;
  machine: Machine;
}

/** As much of a schedule as a chart needs. */
export type Charted = Pick<Schedule, 'jobs' | 'operations'> & { orders: { done: number }[] };

/** A schedule with its codes resolved, so that the screens can walk from any part of it to any other. */
export interface Plan<Source extends Charted = Schedule> {
  plant: Plant;
  schedule: Source;
  /** By due date, which no better plan changes. */
  orders: PlannedOrder[];
  orderById: Map<string, PlannedOrder>;
  /** The latest first. */
  lateOrders: PlannedOrder[];
  /** For each machine of the plant, in the order in which they run. */
  queues: PlannedOperation[][];
  /** When the last order is done. */
  end: number;
}

export function indexPlan<Source extends Charted>(plant: Plant, schedule: Source): Plan<Source> {
  const orders = plant.orders.map((order): PlannedOrder => {
    const { done } = schedule.orders[order.index];
    return { order, begins: done, done, lateBy: Math.max(0, done - order.due), jobs: [] };
  });
  const orderById = new Map(orders.map((planned) => [planned.order.id, planned]));

  const jobs = new Map<string, PlannedJob>();
  for (const job of schedule.jobs) {
    const planned: PlannedJob = { job, order: orderById.get(job.order)!, operations: [] };
    planned.order.jobs.push(planned);
    jobs.set(job.job, planned);
  }

  const machines = new Map(plant.machines.map((machine) => [machine.id, machine]));
  const queues = plant.machines.map((): PlannedOperation[] => []);
  let end = orders.reduce((latest, { done }) => Math.max(latest, done), 0);
  for (const operation of schedule.operations) {
    const planned = { operation, job: jobs.get(operation.job)!, machine: machines.get(operation.machine)! };
    planned.job.operations.push(planned);
    planned.job.order.begins = Math.min(planned.job.order.begins, beginOf(operation));
    queues[planned.machine.index].push(planned);
    end = Math.max(end, operation.end);
  }
  for (const queue of queues) queue.sort(byStart);

  return {
    plant,
    schedule,
    orders: orders.toSorted((a, b) => a.order.due - b.order.due || a.order.index - b.order.index),
    orderById,
    lateOrders: orders.filter(({ lateBy }) => lateBy > 0).sort((a, b) => b.lateBy - a.lateBy),
    queues,
    end,
  };
}

export const beginOf = (operation: Operation): number =>
  operation.setupSeconds > 0 ? operation.setupStart : operation.start;

export const byStart = ({ operation: a }: PlannedOperation, { operation: b }: PlannedOperation): number =>
  a.start - b.start || a.end - b.end;

export const operationsOf = (order: PlannedOrder): PlannedOperation[] =>
  order.jobs.flatMap((job) => job.operations).sort(byStart);

/** Each hand-over within an order: from step to step, and from a job's last step to the steps that draw its output. */
export function linksOf(order: PlannedOrder): [from: PlannedOperation, to: PlannedOperation][] {
  const jobs = new Map(order.jobs.map((planned) => [planned.job.job, planned]));
  return order.jobs.flatMap(({ job, operations }) => {
    const fed = job.feeds.flatMap(
      (feed) => jobs.get(feed.job)?.operations.find(({ operation }) => operation.step === feed.step) ?? [],
    );
    return operations.flatMap((from, position) =>
      (position + 1 < operations.length ? [operations[position + 1]] : fed).map(
        (to): [PlannedOperation, PlannedOperation] => [from, to],
      ),
    );
  });
}

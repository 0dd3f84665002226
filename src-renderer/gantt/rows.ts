import { firstWhere } from '../../src-core/common/lists';
import type { Machine } from '../../src-core/plant/model';
import {
  beginOf,
  byStart,
  operationsOf,
  type Charted,
  type Plan,
  type PlannedJob,
  type PlannedOperation,
  type PlannedOrder,
} from '../plan/plan-index';

export type Grouping = 'machine' | 'order';

export type Row = { key: string } & (
  | { kind: 'machine'; machine: Machine; queue: PlannedOperation[] }
  | { kind: 'order'; order: PlannedOrder }
  | { kind: 'job'; job: PlannedJob; depth: number }
);

export const machineKey = (id: string): string => `machine ${id}`;
export const orderKey = (id: string): string => `order ${id}`;

/** The key of the row that has the operation to itself, its order being selected. */
export const keyOf = (grouping: Grouping, { machine, job }: PlannedOperation): string =>
  grouping === 'machine' ? machineKey(machine.id) : `job ${job.job.job}`;

/** Work center by work center; with `only`, just the machines that work on that order. */
export function machineRows({ plant, queues }: Plan<Charted>, only: PlannedOrder | null): Row[] {
  const used = only?.jobs.length ? new Set(operationsOf(only).map(({ machine }) => machine)) : null;
  return [...Map.groupBy(plant.machines, (machine) => machine.workCenter).values()]
    .flat()
    .filter((machine) => !used || used.has(machine))
    .map((machine) => ({ kind: 'machine', key: machineKey(machine.id), machine, queue: queues[machine.index] }));
}

/** Each job comes under the first that it feeds, and the lots of an item in the order in which they start. */
function jobTree({ jobs }: PlannedOrder): Row[] {
  const byParent = Map.groupBy(jobs, ({ job }) => job.feeds.at(0)?.job);
  const under = (parent: string | undefined, depth: number): Row[] =>
    [...Map.groupBy(byParent.get(parent) ?? [], ({ job }) => job.item).values()]
      .flatMap((lots) => lots.sort((a, b) => byStart(a.operations[0], b.operations[0])))
      .flatMap((job): Row[] => [
        { kind: 'job', key: `job ${job.job.job}`, job, depth },
        ...under(job.job.job, depth + 1),
      ]);
  return under(undefined, 0);
}

/** A row for each order, and under the selected one its tree of jobs. */
export function orderRows({ orders }: Plan<Charted>, selected: PlannedOrder | null): Row[] {
  return orders.flatMap((order): Row[] => [
    { kind: 'order', key: orderKey(order.order.id), order },
    ...(order === selected ? jobTree(order) : []),
  ]);
}

/** The row's operations that touch the time from `from` to `to`, earliest first. */
export function operationsIn(row: Row, from: number, to: number): PlannedOperation[] {
  if (row.kind === 'machine') {
    const first = firstWhere(row.queue, ({ operation }) => operation.end >= from);
    return row.queue.slice(
      first,
      firstWhere(row.queue, ({ operation }) => beginOf(operation) > to),
    );
  }
  const all = row.kind === 'job' ? row.job.operations : operationsOf(row.order);
  return all.filter(({ operation }) => operation.end >= from && beginOf(operation) <= to);
}

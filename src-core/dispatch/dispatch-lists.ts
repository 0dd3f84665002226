import { nextOpen, openSpans, workAt } from '../plant/calendar';
import type { Machine, Plant } from '../plant/model';
import { DAY, dayOf, MINUTE, stamp, startOf } from '../plant/time';
import type { Job, Operation, Schedule } from '../schedule/schedule';
import { barcodeText } from './barcode-text';
import type { Floor, FloorFacts } from './floor';
import { shiftName, type Shift } from './shifts';

export interface DispatchRow extends FloorFacts {
  job: string;
  /** What a scanner reads. */
  barcode: string;
  order: string;
  customer: string | null;
  due: string | null;
  /** The order is planned to be done after it is due. */
  late: boolean;
  item: string;
  step: number;
  quantity: number;
  aid: string | null;
  setupMinutes: number;
  setupStart: string;
  start: string;
  end: string;
  /** Where the parts go: after a job's last step, the machines that draw them. Null: to the order itself. */
  nextMachine: string | null;
  /** It began before this day or shift. */
  carriedOver: boolean;
  /** It ends after this day or shift. */
  continues: boolean;
}

export interface DispatchList {
  machine: string;
  workCenter: string;
  day: string;
  /** As `22:00-06:00`; null for the whole day. */
  shift: string | null;
  /** The time that it covers. */
  from: string;
  to: string;
  /** In the order in which they run. */
  rows: DispatchRow[];
}

export interface ListOptions {
  /** Left out: from midnight to midnight. */
  shift?: Shift;
  /** Left out: nothing is known to be begun or missing. */
  floor?: Floor;
}

/** The first moment from `time` on at which the machine works on the operation; Infinity if there is none. */
function firstWork({ calendar }: Machine, operation: Operation, time: number): number {
  const { setupStart, setupEnd, start, end } = operation;
  for (const [from, to] of [
    [setupStart, setupEnd],
    [start, end],
  ]) {
    if (workAt(calendar, to) > workAt(calendar, Math.max(from, time))) return nextOpen(calendar, Math.max(from, time));
  }
  // A step that takes no time still has to be done.
  return start === end && start >= time ? start : Infinity;
}

function nextMachineFinder(schedule: Schedule): (job: Job, step: number) => string | null {
  const operationsOf = Map.groupBy(schedule.operations, (operation) => operation.job);
  return (job, step) => {
    const next = operationsOf.get(job.job)!.find((operation) => operation.step > step);
    if (next) return next.machine;
    const machines = job.feeds
      .flatMap((fed) => operationsOf.get(fed.job)?.find((operation) => operation.step === fed.step) ?? [])
      .sort((a, b) => a.start - b.start)
      .map((operation) => operation.machine);
    return [...new Set(machines)].join(', ') || null;
  };
}

/** What each machine, or only the one named, works on during `day`. A machine with no work has no rows. */
export function dispatchLists(
  plant: Plant,
  schedule: Schedule,
  day: string,
  machine?: string,
  { shift, floor }: ListOptions = {},
): DispatchList[] {
  const midnight = startOf(day) - schedule.origin;
  const [from, to] = [midnight + (shift?.from ?? 0), midnight + (shift?.to ?? DAY)];
  const at = (time: number): string => stamp(schedule.origin + time);
  const jobs = new Map(schedule.jobs.map((job) => [job.job, job]));
  const orders = new Map(plant.orders.map((order) => [order.id, order]));
  const done = new Map(schedule.orders.map((row) => [row.order, row.done]));
  const nextMachineOf = nextMachineFinder(schedule);
  const candidates = Map.groupBy(
    schedule.operations.filter((operation) => operation.setupStart < to && operation.end >= from),
    (operation) => operation.machine,
  );

  function rowOf(operation: Operation): DispatchRow {
    const job = jobs.get(operation.job)!;
    const { customer, due } = orders.get(job.order)!;
    return {
      job: job.job,
      barcode: barcodeText(job.job),
      order: job.order,
      customer,
      due: due === Infinity ? null : at(due),
      late: done.get(job.order)! > due,
      item: job.item,
      step: operation.step,
      quantity: job.quantity,
      aid: operation.aid,
      setupMinutes: operation.setupSeconds / MINUTE,
      setupStart: at(operation.setupStart),
      start: at(operation.start),
      end: at(operation.end),
      nextMachine: nextMachineOf(job, operation.step),
      carriedOver: (operation.setupSeconds > 0 ? operation.setupStart : operation.start) < from,
      continues: operation.end > to,
      ...(floor?.(operation) ?? { status: 'planned', done: null, missing: [] }),
    };
  }

  function workOf(each: Machine): Operation[] {
    if (to <= 0 || openSpans(each.calendar, from, to).length === 0) return [];
    return (candidates.get(each.id) ?? [])
      .filter((operation) => firstWork(each, operation, from) < to)
      .sort((a, b) => a.start - b.start || a.end - b.end);
  }

  const period = { day, shift: shift ? shiftName(shift) : null, from: at(from), to: at(to) };
  return plant.machines
    .filter((each) => machine === undefined || each.id === machine)
    .map((each) => ({ machine: each.id, workCenter: each.workCenter, ...period, rows: workOf(each).map(rowOf) }));
}

/** The first day from tomorrow on that has work; for a plan that is all in the past, its first day with work. */
export function defaultDispatchDay(plant: Plant, schedule: Schedule, today: string): string {
  const machines = new Map(plant.machines.map((machine) => [machine.id, machine]));
  const tomorrow = startOf(today) + DAY - schedule.origin;
  for (const from of [tomorrow, 0]) {
    let first = Infinity;
    for (const operation of schedule.operations) {
      first = Math.min(first, firstWork(machines.get(operation.machine)!, operation, from));
    }
    if (first < Infinity) return dayOf(schedule.origin + first);
  }
  return dayOf(schedule.origin + tomorrow);
}

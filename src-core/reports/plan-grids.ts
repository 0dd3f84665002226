// A plan's lists, for export.
import { STATUS_NAMES } from '../dbr/buffer-words';
import type { DispatchHeading } from '../dispatch/dispatch-html';
import type { DispatchList } from '../dispatch/dispatch-lists';
import { describeMissing, describeStatus } from '../dispatch/dispatch-words';
import type { Order, Plant } from '../plant/model';
import { DAY, dayOf, HOUR, MINUTE, stamp, startOf, toMinute } from '../plant/time';
import type { Purchase, Schedule } from '../schedule/schedule';
import { stamper } from '../schedule/schedule-json';
import { gridOf, type Grid } from './grid';

export const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** A due date at midnight is the end of the day before, which is the day that the planner wrote. */
export function dueText(due: number): string | null {
  if (due === Infinity) return null;
  return due % DAY === 0 ? dayOf(due - 1) : stamp(due);
}

export function ordersGrid(schedule: Schedule, orders: Order[], name = 'Order dates'): Grid {
  const doneOf = (order: Order): number => schedule.orders[order.index].done;
  return gridOf(name, orders, [
    ['Order', 'code', (order) => order.id],
    ['Customer', 'text', (order) => order.customer],
    ['Item', 'code', (order) => order.item.id],
    ['Quantity', 'number', (order) => order.quantity],
    ['Due', 'moment', (order) => dueText(schedule.origin + order.due)],
    ['Done', 'moment', (order) => stamp(schedule.origin + doneOf(order))],
    [
      'Hours late',
      'number',
      (order) => (doneOf(order) > order.due ? Math.ceil(((doneOf(order) - order.due) / HOUR) * 100) / 100 : null),
    ],
  ]);
}

/** Machine by machine, in the order in which they run. */
function operationsGrid(plant: Plant, schedule: Schedule): Grid {
  const at = stamper(schedule.origin);
  const jobs = new Map(schedule.jobs.map((job) => [job.job, job]));
  const machines = new Map(plant.machines.map((machine) => [machine.id, machine]));
  const operations = schedule.operations.toSorted(
    (a, b) => machines.get(a.machine)!.index - machines.get(b.machine)!.index || a.start - b.start || a.end - b.end,
  );
  return gridOf('Schedule', operations, [
    ['Machine', 'code', (row) => row.machine],
    ['Work center', 'code', (row) => machines.get(row.machine)!.workCenter],
    ['Job', 'code', (row) => row.job],
    ['Order', 'code', (row) => jobs.get(row.job)!.order],
    ['Item', 'code', (row) => jobs.get(row.job)!.item],
    ['Step', 'number', (row) => row.step],
    ['Quantity', 'number', (row) => jobs.get(row.job)!.quantity],
    ['Aid', 'code', (row) => row.aid],
    ['Setup start', 'moment', (row) => at(row.setupStart)],
    ['Start', 'moment', (row) => at(row.start)],
    ['End', 'moment', (row) => at(row.end)],
    ['Setup min', 'minutes', (row) => hundredths(row.setupSeconds / MINUTE)],
    ['Run min', 'minutes', (row) => hundredths(row.runSeconds / MINUTE)],
  ]);
}

export function purchasesGrid({ origin, purchases: all }: Schedule, purchases: Purchase[] = all): Grid {
  return gridOf(
    'Purchases',
    purchases.toSorted((a, b) => a.orderBy - b.orderBy),
    [
      ['Item', 'code', (row) => row.item],
      ['Quantity', 'number', (row) => row.quantity],
      ['Order by', 'moment', (row) => stamp(origin + row.orderBy)],
      ['Arrives', 'moment', (row) => stamp(origin + row.arrives)],
      ['For order', 'code', (row) => row.order],
    ],
  );
}

/** The operations come first: a single CSV file holds those alone. */
export const scheduleGrids = (plant: Plant, schedule: Schedule): Grid[] => [
  operationsGrid(plant, schedule),
  ordersGrid(schedule, plant.orders),
  purchasesGrid(schedule),
];

/** One list for all machines, so that it can be filtered and sorted. */
export function dispatchGrid(day: string, lists: DispatchList[], heading?: DispatchHeading): Grid {
  const rows = lists.flatMap(({ rows, ...list }) => rows.map((row) => ({ ...list, ...row })));
  const plan = heading && (heading.published ? `Published ${toMinute(heading.published)}` : 'Not published');
  return gridOf(day, rows, [
    ['Machine', 'code', (row) => row.machine],
    ['Job', 'code', (row) => row.job],
    ['Order', 'code', (row) => row.order],
    ['Customer', 'text', (row) => row.customer],
    ['Due', 'moment', (row) => row.due && dueText(startOf(row.due))],
    ['Item', 'code', (row) => row.item],
    ['Step', 'number', (row) => row.step],
    ['Quantity', 'number', (row) => row.quantity],
    ['Aid', 'code', (row) => row.aid],
    ['Setup min', 'minutes', (row) => hundredths(row.setupMinutes)],
    ['Setup start', 'moment', (row) => row.setupStart],
    ['Start', 'moment', (row) => row.start],
    ['End', 'moment', (row) => row.end],
    ['Next machine', 'code', (row) => row.nextMachine],
    ['Work center', 'code', (row) => row.workCenter],
    ['Shift', 'text', (row) => row.shift],
    ['Status', 'text', (row) => describeStatus(row) || null],
    ['Missing material', 'text', (row) => row.missing.map(describeMissing).join('; ') || null],
    ['Barcode', 'code', (row) => row.barcode],
    ['Plan', 'text', () => plan],
    ['Printed', 'moment', () => heading?.at],
    ['Buffer', 'text', (row) => row.buffer && STATUS_NAMES[row.buffer]],
  ]);
}

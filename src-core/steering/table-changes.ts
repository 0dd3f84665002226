// What each action writes to the tables. Times are seconds after `origin`.
import { tidy } from '../common/quantities';
import { operationKey } from '../plant/look-ups';
import type { Pin } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { endOfPeriod, momentText, startOf } from '../plant/time';
import { issueJobs } from '../progress/issue-jobs';
import type { Schedule } from '../schedule/schedule';
import type { OperationKey } from './action';

export function withoutPins(tables: PlantTables, operations: OperationKey[]): PlantTables {
  const keys = new Set(operations.map(operationKey));
  return { ...tables, pins: tables.pins.filter((row) => !keys.has(operationKey(row))) };
}

/** A pin needs a job whose number lasts, so the jobs of their orders are issued. */
export function withPins(tables: PlantTables, schedule: Schedule, pins: Pin[]): PlantTables {
  const jobs = new Set(pins.map(({ job }) => job));
  const orders = new Set(schedule.jobs.filter(({ job }) => jobs.has(job)).map(({ order }) => order));
  const rest = withoutPins(issueJobs(tables, schedule, orders), pins);
  const rows = pins.map(({ job, step, machine, start }) => ({
    job,
    step,
    machine,
    start: momentText(schedule.origin + start),
  }));
  return { ...rest, pins: rest.pins.concat(rows) };
}

/** The job must be issued. Returns the number of the new job too. */
export function withSplit(
  tables: PlantTables,
  schedule: Schedule,
  job: string,
  quantity: number,
): [PlantTables, string] {
  const index = tables.issued.findIndex((row) => row.job === job);
  const row = tables.issued[index];
  if (!(quantity > 0 && quantity < row.quantity))
    throw new InputError(`Job ${job} has ${row.quantity}. The part that stays must be more than 0 and less than that.`);
  const taken = new Set([...tables.issued, ...schedule.jobs].map((each) => each.job));
  let number = 1;
  while (taken.has(`${row.order}/${number}`)) number++;
  const rest = { ...row, job: `${row.order}/${number}`, quantity: tidy(row.quantity - quantity) };
  return [{ ...tables, issued: tables.issued.toSpliced(index, 1, { ...row, quantity }, rest) }, rest.job];
}

export function withOrder(tables: PlantTables, order: string, change: Partial<Row<'orders'>>): PlantTables {
  const index = tables.orders.findIndex((row) => row.order === order);
  if (index < 0) throw new InputError(`There is no order ${order}.`);
  return { ...tables, orders: tables.orders.with(index, { ...tables.orders[index], ...change }) };
}

/** A period that begins when one of the resource already does lengthens that one. */
export function withPeriod<Period extends Row<'overtime'>>(rows: Period[], period: Period): Period[] {
  if (period.to! <= period.from) throw new InputError('It must end after it begins.');
  const index = rows.findIndex(({ resource, from }) => resource === period.resource && from === period.from);
  if (index < 0) return [...rows, period];
  return endOfPeriod(rows[index]) < endOfPeriod(period) ? rows.with(index, { ...rows[index], to: period.to }) : rows;
}

/** Unless it is a purchase, the quantity comes out of the receipts that are due after `date`, the earliest first. */
export function withArrival(tables: PlantTables, arrival: Row<'receipts'>, isPurchase: boolean): PlantTables {
  const { item, date } = arrival;
  const later = tables.receipts.filter((row) => !isPurchase && row.item === item && startOf(row.date) > startOf(date));
  const left = new Map<Row<'receipts'>, number>();
  let wanted = arrival.quantity;
  for (const row of later.sort((a, b) => startOf(a.date) - startOf(b.date))) {
    const taken = Math.min(wanted, row.quantity);
    if (taken > 0) left.set(row, tidy(row.quantity - taken));
    wanted -= taken;
  }
  const same = tables.receipts.find((row) => row.item === item && row.date === date);
  if (same) left.set(same, tidy(same.quantity + arrival.quantity));
  const receipts = tables.receipts.flatMap((row) => {
    const quantity = left.get(row);
    return quantity === undefined ? row : quantity > 0 ? { ...row, quantity } : [];
  });
  return { ...tables, receipts: same ? receipts : [...receipts, arrival] };
}

export function withAnotherAid(tables: PlantTables, aid: string): PlantTables {
  const index = tables.aids.findIndex((row) => row.aid === aid);
  if (index < 0) throw new InputError(`There is no aid ${aid}.`);
  return { ...tables, aids: tables.aids.with(index, { aid, count: (tables.aids[index].count ?? 1) + 1 }) };
}

// The commonest what-ifs, each made from a few answers.
import { tidy } from '../common/quantities';
import { blankRow } from '../plant/columns';
import { InputError } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, dayOf, hasTime, momentText, secondsOfDay, startOf } from '../plant/time';
import { withPeriod } from '../steering/table-changes';

export function withRushOrder(
  tables: PlantTables,
  rush: Pick<Row<'orders'>, 'order' | 'item' | 'quantity' | 'due' | 'weight'>,
): PlantTables {
  if (tables.orders.some(({ order }) => order === rush.order))
    throw new InputError(`There is an order ${rush.order} already. Give the rush order another number.`);
  return { ...tables, orders: [...tables.orders, { ...(blankRow('orders') as Row<'orders'>), ...rush }] };
}

/** `from` and `to` are seconds since 1970. */
export function withBreakdown(tables: PlantTables, machine: string, from: number, to: number): PlantTables {
  const period = { resource: machine, from: momentText(from), to: momentText(to), reason: 'Breakdown' };
  return { ...tables, downtime: withPeriod(tables.downtime, period) };
}

export interface ExtraShift {
  /** A machine, a work center, or null for all. */
  resource: string | null;
  day: string;
  /** Times of day. As in the shifts table, an end at or before the beginning is on the next day. */
  from: string;
  to: string;
  /** It is worked on the same weekday of this many weeks. */
  weeks: number;
}

export function withExtraShift(tables: PlantTables, { resource, day, from, to, weeks }: ExtraShift): PlantTables {
  const [begins, ends] = [from, to].map(secondsOfDay);
  let { overtime } = tables;
  for (let week = 0; week < weeks; week++) {
    const at = (seconds: number): string => momentText(startOf(day) + 7 * week * DAY + seconds);
    overtime = withPeriod(overtime, { resource, from: at(begins), to: at(ends > begins ? ends : ends + DAY) });
  }
  return { ...tables, overtime };
}

/** The new machine has the other's shifts, steps and changeovers, but not its downtime or overtime. */
export function withTwinMachine(tables: PlantTables, like: string, machine: string): PlantTables {
  const index = tables.machines.findIndex((row) => row.machine === like);
  if (index < 0) throw new InputError(`There is no machine ${like}.`);
  if (tables.machines.some((row) => row.machine === machine || row.workCenter === machine))
    throw new InputError(`There is a machine or work center ${machine} already. Give the new machine another code.`);
  const twinned = <Named extends { resource: string }>(rows: Named[]): Named[] =>
    rows.flatMap((row) => (row.resource === like ? [row, { ...row, resource: machine }] : row));
  return {
    ...tables,
    machines: tables.machines.toSpliced(index + 1, 0, { ...tables.machines[index], machine }),
    routings: twinned(tables.routings),
    changeovers: twinned(tables.changeovers),
  };
}

/** If another receipt of the item is due on the new date, the two become one. */
export function withLateReceipt(tables: PlantTables, late: Row<'receipts'>, days: number): PlantTables {
  const date = (hasTime(late.date) ? momentText : dayOf)(startOf(late.date) + days * DAY);
  const isOn = (row: Row<'receipts'>, moment: string): boolean => row.item === late.item && row.date === moment;
  const joins = tables.receipts.some((row) => isOn(row, date));
  const receipts = tables.receipts.flatMap((row) => {
    if (isOn(row, late.date)) return joins ? [] : { ...row, date };
    return isOn(row, date) ? { ...row, quantity: tidy(row.quantity + late.quantity) } : row;
  });
  return { ...tables, receipts };
}

/** All that is still to be bought of the item takes that many days more. */
export function withLongerLead(tables: PlantTables, item: string, days: number): PlantTables {
  const index = tables.items.findIndex((row) => row.item === item);
  const row = tables.items[index] ?? { ...blankRow('items'), item };
  const longer = { ...row, leadDays: tidy((row.leadDays ?? 0) + days) };
  return { ...tables, items: index < 0 ? [...tables.items, longer] : tables.items.with(index, longer) };
}

// Takes a quoted order on: it gets its row, its place in the plan, and its turn for stock.
import { buildPlant } from '../plant/build-plant';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { DAY, dayOf, momentText, toMinute } from '../plant/time';
import { validateChange } from '../plant/validate';
import type { Schedule } from '../schedule/schedule';
import { buildCatalogue } from '../shop/catalogue';
import type { Desk } from '../steering/issuing';
import type { Acceptance } from './quote';
import { withoutNewRow, withStockReserved } from './reserving';
import { trialOf } from './trial';

/** Throws an InputError that says why, if the order is not valid or would miss its date. */
export function acceptOrder(desk: Desk, acceptance: Acceptance): { tables: PlantTables; schedule: Schedule } {
  const { order, item, quantity, customer, due, release, placement } = acceptance;
  const { origin } = desk.schedule;
  if ([...desk.tables.orders, ...desk.tables.issued].some((row) => row.order === order))
    throw new InputError(`The order number ${order} has been used. Choose another.`);
  // A date with no time is the end of its day for Due, and the start for Release.
  const written = (time: number, dayAt: number): string =>
    (origin + time) % DAY === 0 ? dayOf(origin + dayAt) : momentText(origin + time);
  const row = {
    order,
    item,
    quantity,
    customer,
    weight: null,
    due: written(due, due - 1),
    release: release === null ? null : written(release, release),
  };
  const reserved = withStockReserved(desk);
  const tables = { ...reserved, orders: [...reserved.orders, row] };
  return withoutNewRow(reserved.orders.length, () => {
    const problems = validateChange(reserved, tables, desk.today);
    if (problems.length > 0) throw new InputError(problems);
    const trial = trialOf(buildCatalogue(buildPlant(tables, desk.today)), desk.schedule);
    const { done } = trial.place(placement);
    const schedule = trial.refitter.toSchedule();
    const at = (time: number): string => toMinute(momentText(origin + time));
    if (done > due)
      throw new InputError(`Order ${order} would be done on ${at(done)}, after its due date, ${at(due)}.`);
    return { tables, schedule };
  });
}

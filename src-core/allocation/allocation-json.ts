import { gapOf, type Allocation, type Shortfall } from './allocation';
import { totalOf } from './question';
import { describeCause, describeRemedy } from './shortfall';
import { dailyPlan, dateNamer, machineLoads, newTooling } from './views';

/** An allocation as the command line gives it: with days written out. */
export function allocationToJson(allocation: Allocation): object {
  const { cost, bound, exact, whole, items, days, notices } = allocation;
  const date = dateNamer(allocation);
  const shortToJson = (short: Shortfall): object => ({
    order: short.order,
    item: short.item,
    due: date(short.due),
    quantity: short.quantity,
    cause: short.cause,
    machines: short.machines.map((each) => ({ ...each, fullDays: each.fullDays.map(date) })),
    why: describeCause(short, date),
    remedy: describeRemedy(short),
  });
  return {
    cost,
    bound,
    plan: dailyPlan(exact.lots).map(({ day, item, machine, quantity }) => ({
      day: date(day),
      item,
      machine,
      quantity,
    })),
    shortfall: exact.shortfall.map(shortToJson),
    gap: gapOf(allocation),
    costs: exact.costs,
    from: date(0),
    to: date(days - 1),
    steps: items.map(({ item, step, stepCount }) => ({ item, step, of: stepCount })),
    tooling: newTooling(allocation).map(({ item, machine, toolingCost }) => ({ item, machine, cost: toolingCost })),
    wholeUnits: {
      cost: totalOf(whole.costs),
      lots: whole.lots.map(({ day, order, item, machine, quantity }) => ({
        day: date(day),
        order,
        item,
        machine,
        quantity,
      })),
      shortfall: whole.shortfall.map(shortToJson),
      unrounded: allocation.unrounded,
      load: machineLoads(allocation).flatMap(({ machine, capacity, load }) =>
        load.flatMap((minutes, day) =>
          minutes > 0 ? { day: date(day), machine, minutes, available: capacity[day] } : [],
        ),
      ),
    },
    notices: notices.map(({ message }) => message),
  };
}

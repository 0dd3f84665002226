// What a plan leaves unmade, why, and what would help.
import { tidy } from '../netting/lots';
import { withCommas } from '../plant/limits';
import type { Shortfall, ShortMachine } from './allocation';
import { isShortOf, madeOf, type Demand, type Flow, type Question } from './question';

function machinesFor({ items, pairs, machines, capacity }: Question, demand: Demand, missing: number): ShortMachine[] {
  const days = Array.from({ length: demand.due - demand.first + 1 }, (_, at) => demand.first + at);
  return items[demand.item].pairs
    .map((pair) => pairs[pair])
    .filter(({ rule }) => rule !== 'forbid')
    .map(({ machine, minutes }) => ({
      machine: machines[machine],
      // The shortfall is the least there can be, so none of these days has room.
      fullDays: days.filter((day) => capacity[machine][day] > 0),
      minutes: minutes * missing,
    }))
    .sort((a, b) => Number(b.fullDays.length > 0) - Number(a.fullDays.length > 0) || a.minutes - b.minutes);
}

function causeOf({ first, due }: Demand, machines: ShortMachine[]): Shortfall['cause'] {
  if (first > due) return 'released';
  if (machines.length === 0) return 'forbidden';
  return machines[0].fullDays.length > 0 ? 'full' : 'closed';
}

/** The earliest due first. */
export function shortfallOf(question: Question, flows: Flow[]): Shortfall[] {
  const made = madeOf(question, flows);
  return question.demands
    .flatMap((demand, at): Shortfall[] => {
      if (!isShortOf(demand, made[at])) return [];
      const { order, item, first, due, released } = demand;
      const quantity = tidy(demand.quantity - made[at]);
      const machines = machinesFor(question, demand, quantity);
      const [cause, isHeldByDaysEarly] = [causeOf(demand, machines), first > released];
      return [{ order, item: question.items[item].id, first, due, quantity, cause, machines, isHeldByDaysEarly }];
    })
    .sort((a, b) => a.due - b.due);
}

/** The machines that it is short of. */
export const shortMachinesOf = ({ cause, machines }: Shortfall): string[] =>
  machines
    .filter(({ fullDays }) => cause === 'closed' || (cause === 'full' && fullDays.length > 0))
    .map(({ machine }) => machine);

/** `nameOf` writes a day. */
export function describeCause(short: Shortfall, nameOf: (day: number) => string): string {
  const { cause, first, due, item } = short;
  if (cause === 'released') return `It is released on ${nameOf(first)}, after it is due.`;
  if (cause === 'forbidden') return `Every machine is forbidden for ${item}.`;
  const machines = shortMachinesOf(short);
  const days = first === due ? `on ${nameOf(due)}` : `from ${nameOf(first)} to ${nameOf(due)}`;
  return `${machines.join(', ')} ${machines.length > 1 ? 'are' : 'is'} ${cause} ${days}.`;
}

export function describeRemedy({ cause, machines, isHeldByDaysEarly }: Shortfall): string {
  if (cause === 'released') return 'Release it sooner, or move its Due.';
  if (cause === 'forbidden') return 'Allow one of its machines.';
  const { machine, minutes } = machines[0];
  const time = minutes <= 120 ? `${Math.ceil(minutes)} min` : `${withCommas(Math.ceil(minutes / 60))} h`;
  return `${time} more on ${machine}${isHeldByDaysEarly ? ', more Days early' : ''} or a later Due.`;
}

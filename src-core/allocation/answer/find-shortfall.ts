// What a plan leaves unmade, and why.
import { tidy } from '../../common/quantities';
import type { Shortfall, ShortMachine } from '../allocation';
import { isShortOf, madeOf, type Demand, type Flow, type Question } from '../question';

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

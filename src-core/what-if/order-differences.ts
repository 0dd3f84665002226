// The orders that gain and lose from one plan to the others. All plans have one plan start, and times count from it.
import type { Order, Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import type { Schedule } from '../schedule/schedule';

export interface PlannedPlant {
  plant: Plant;
  schedule: Schedule;
}

export interface OrderOutcome {
  done: number;
  lateBy: number;
  /** Against the first plan, in seconds. Less than a minute is none. Null if that plan lacks the order. */
  change: { done: number; lateBy: number } | null;
}

export interface OrderDifference {
  /** As the first plan that has it knows it. */
  order: Order;
  /** One for each plan. Null where there is no such order. */
  outcomes: (OrderOutcome | null)[];
}

const noticed = (seconds: number): number => (Math.abs(seconds) < MINUTE ? 0 : seconds);

export const gains = (outcome: OrderOutcome | null): boolean => (outcome?.change?.lateBy ?? 0) < 0;
export const loses = (outcome: OrderOutcome | null): boolean => (outcome?.change?.lateBy ?? 0) > 0;
export const isInSomeOnly = ({ outcomes }: OrderDifference): boolean => outcomes.includes(null);

/** Those that some plans lack come first, then the greatest changes in lateness, then those in time. */
export function orderDifferences(plans: PlannedPlant[]): OrderDifference[] {
  const byId = new Map<string, OrderDifference>();
  plans.forEach(({ plant, schedule }, position) => {
    for (const order of plant.orders) {
      if (!byId.has(order.id)) byId.set(order.id, { order, outcomes: plans.map(() => null) });
      const { outcomes } = byId.get(order.id)!;
      const [{ done }, [first]] = [schedule.orders[order.index], outcomes];
      const lateBy = Math.max(0, done - order.due);
      const change = first && { done: noticed(done - first.done), lateBy: noticed(lateBy - first.lateBy) };
      outcomes[position] = { done, lateBy, change };
    }
  });
  const greatest = ({ outcomes }: OrderDifference, name: 'done' | 'lateBy'): number =>
    Math.max(...outcomes.map((outcome) => Math.abs(outcome?.change?.[name] ?? 0)));
  return [...byId.values()]
    .map((each) => ({ each, ranks: [Number(isInSomeOnly(each)), greatest(each, 'lateBy'), greatest(each, 'done')] }))
    .filter(({ ranks }) => ranks.some((rank) => rank > 0))
    .sort(({ ranks: a }, { ranks: b }) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2])
    .map(({ each }) => each);
}

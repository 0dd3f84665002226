import type { Order, Plant } from '../plant/model';
import type { ScheduledOrder } from '../schedule/schedule';

export interface OrderEffect {
  order: Order;
  /** When it is done. */
  before: number;
  after: number;
  /** The seconds by which it is late. */
  lateBefore: number;
  lateAfter: number;
}

export interface Effect {
  /** The orders that are less late than they were, and those that are later: the greatest change first. */
  gaining: OrderEffect[];
  losing: OrderEffect[];
  /** How many orders are late. */
  lateBefore: number;
  lateAfter: number;
  /** The change in the sum of all orders' lateness, in seconds and without weights. */
  lateness: number;
}

type Completions = { orders: Pick<ScheduledOrder, 'done'>[] };

/** Both plans are of the plant's orders, and have its plan start. */
export function effectOn(plant: Plant, before: Completions, after: Completions): Effect {
  const effects = plant.orders.map((order): OrderEffect => {
    const [was, is] = [before.orders[order.index].done, after.orders[order.index].done];
    return {
      order,
      before: was,
      after: is,
      lateBefore: Math.max(0, was - order.due),
      lateAfter: Math.max(0, is - order.due),
    };
  });
  const changeOf = ({ lateBefore, lateAfter }: OrderEffect): number => lateAfter - lateBefore;
  return {
    gaining: effects.filter((each) => changeOf(each) < 0).sort((a, b) => changeOf(a) - changeOf(b)),
    losing: effects.filter((each) => changeOf(each) > 0).sort((a, b) => changeOf(b) - changeOf(a)),
    lateBefore: effects.filter((each) => each.lateBefore > 0).length,
    lateAfter: effects.filter((each) => each.lateAfter > 0).length,
    lateness: effects.reduce((sum, each) => sum + changeOf(each), 0),
  };
}

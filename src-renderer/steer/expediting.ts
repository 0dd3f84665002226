import type { Order, Plant } from '../../src-core/plant/model';
import type { Action } from '../../src-core/steering/action';

/** It then weighs at least twice as much as any other order, so that the optimiser keeps it ahead too. */
export function expediting({ orders }: Plant, order: Order): Action {
  const heaviest = orders.reduce((most, other) => (other === order ? most : Math.max(most, other.weight)), 1);
  return { kind: 'expedite', order: order.id, weight: Math.max(order.weight, 2 * heaviest) };
}

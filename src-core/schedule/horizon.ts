import { InputError } from '../plant/problems';
import { HORIZON, HORIZON_DAYS } from '../plant/time';
import type { Workload } from './workload';

/** Refuses the plan in hand if it runs past the horizon, naming the first operation that does. */
export function requireWorkingTime({ plant, shop, kernel }: Workload): void {
  const [arrives, end] = [kernel.ints('arrives'), kernel.ints('end')];
  const op = kernel.ints('list').find((candidate) => arrives[candidate] > HORIZON);
  if (op === undefined) {
    const order = plant.orders.find(({ index }) => shop.suppliedAt[index] > HORIZON);
    if (!order) return;
    const message = `order ${order.id} waits for material that arrives more than ${HORIZON_DAYS} days after the plan start. Check the Lead days and receipts of ${order.item.id}.`;
    throw new InputError([{ table: 'orders', index: order.index, message }]);
  }
  const [step, machine] = [plant.steps[shop.step[op]], plant.machines[kernel.ints('machine')[op]]];
  const work = `step ${step.number} of ${step.item.id} for order ${plant.orders[shop.order[op]].id}`;
  if (shop.release[op] >= HORIZON || end[op] <= HORIZON) {
    const message = `${work} would end more than ${HORIZON_DAYS} days after the plan start. Check the order's Release, the step's Wait min, and the Lead days and receipts of its components.`;
    throw new InputError([{ table: 'orders', index: shop.order[op], message }]);
  }
  const message = `${machine.id} has no working time left for ${work} within ${HORIZON_DAYS} days of the plan start. Give it more shifts or less downtime, or check the step's times and the order's quantity.`;
  throw new InputError([{ table: 'machines', index: machine.index, column: 'Calendar', message }]);
}

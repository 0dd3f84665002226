import { hasTime } from '../../../src-core/plant/time';
import type { Context } from './context';

export function translateOrders({ model, report, output }: Context): void {
  const projects = new Set(model.operationDependency.map(({ operation }) => operation));
  for (const { name, item, quantity, due, customer, status, operation, at } of model.salesOrder) {
    if (status !== null && status !== 'open') {
      report.note(at, 'status', `Orders of status ${status} are left out: only open ones are planned.`);
      continue;
    }
    if (operation !== null && !projects.has(operation)) {
      report.note(at, 'operation', 'Delivery operations are left out: an order is done when its item is in stock.');
    }
    if (due !== null && !hasTime(due)) {
      report.note(at, 'due', 'A date with no time is due at the end of that day, where frePPLe takes its start.');
    }
    output.add('orders', { order: name, item, quantity, due, customer }, at);
  }
}

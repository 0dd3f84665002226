// Purchase, manufacturing and distribution orders that are under way → receipts.
import { tidy } from '../../../src-core/common/quantities';
import type { Row } from '../../../src-core/plant/tables';
import { HORIZON, momentText, startOf, wholeSeconds } from '../../../src-core/plant/time';
import type { Context } from './context';
import { leadMinutesOf, type SupplierOf } from './items';
import type { Recipe } from './recipes';
import { isChoice } from './routes';
import type { Entry } from './schema';

type Supply = Omit<Entry<'purchaseOrder'>, 'item'>;

const minutesToMake = ({ steps }: Recipe, quantity: number): number =>
  steps.reduce((sum, { operation: { type, duration, durationPer } }) => {
    return sum + (duration ?? 0) + (type === 'fixed_time' ? 0 : (durationPer ?? 0) * quantity);
  }, 0);

/** The recipe that each operation runs as a whole. A step of a routing runs none. */
function recipesByOperation(recipes: Recipe[]): Map<string, Recipe> {
  const found = new Map<string, Recipe>();
  for (const recipe of recipes) {
    const upwards = [recipe.steps[0].operation, ...recipe.steps[0].owners];
    for (const { name } of upwards.slice(upwards.findLastIndex((operation, i) => i === 0 || !isChoice(operation)))) {
      if (!found.has(name)) found.set(name, recipe);
    }
  }
  return found;
}

export function translateReceipts(recipes: Recipe[], supplierOf: SupplierOf, context: Context): void {
  const { model, report, output, start } = context;
  const rows = new Map<string, Row<'receipts'>>();

  function isFirm({ status, at }: Supply): boolean {
    if (status === 'approved' || status === 'confirmed' || status === 'completed') return true;
    report.note(at, 'status', 'Proposed and closed orders are left out: what is still needed is planned anew.');
    return false;
  }

  function receive(item: string, quantity: number, { status, startDate, endDate, at }: Supply, minutes: number): void {
    const begun = startDate === null ? start : startOf(startDate);
    let date = endDate ?? momentText(Math.min(start + HORIZON, begun + wholeSeconds(minutes)));
    if (status === 'completed') date = momentText(Math.min(start, startOf(date)));
    else if (endDate === null)
      report.note(at, null, 'It has no end date, so its arrival is estimated from its start and its usual duration.');
    const key = `${date} ${item}`;
    const row = rows.get(key) ?? output.add('receipts', { item, date, quantity: 0 }, at);
    row.quantity = tidy(row.quantity + quantity);
    rows.set(key, row);
  }

  for (const order of model.purchaseOrder.filter(isFirm)) {
    const supplier = supplierOf(order.item);
    receive(order.item, order.quantity, order, supplier ? leadMinutesOf(supplier) : 0);
  }
  for (const order of model.distributionOrder.filter(isFirm)) {
    // Goods on the road are in no location's stock.
    const hasLeft = order.origin === null || (order.startDate !== null && startOf(order.startDate) < start);
    if (hasLeft) receive(order.item, order.quantity, order, 0);
    else
      report.note(order.at, null, 'Left out: until it is shipped, its quantity is part of the one stock of its item.');
  }
  const recipeOf = recipesByOperation(recipes);
  for (const order of model.manufacturingOrder.filter(isFirm)) {
    const recipe = recipeOf.get(order.operation);
    if (!recipe) {
      report.note(order.at, 'operation', 'Left out: its operation is only a step of a routing, or makes no item.');
      continue;
    }
    receive(recipe.item, order.quantity * recipe.yields, order, minutesToMake(recipe, order.quantity));
    report.note(
      order.at,
      null,
      'A manufacturing order becomes a receipt of its item: it takes no machine time and draws no components.',
    );
  }
}

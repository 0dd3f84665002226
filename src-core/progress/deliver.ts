// Taking complete orders out of the plant.
import { addTo } from '../common/lists';
import { netOrders } from '../netting/net-orders';
import type { Item, Order, Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { momentText } from '../plant/time';
import { recipeOf } from '../schedule/following/from-schedule';
import type { Schedule } from '../schedule/schedule';
import { newIssuedRow } from './issue-jobs';
import { stockOf, withRows, withStock } from './stock-rows';

/** All of it is in stock at the plan start. One that nothing was made for counts only once it is due. */
export function completeOrders(plant: Plant, working: Schedule): Order[] {
  return netOrders(plant, recipeOf(plant, working)).flatMap(({ order, jobs, purchases, suppliedAt }) => {
    const isInStock = jobs.length === 0 && purchases.length === 0 && suppliedAt === 0;
    return isInStock && (order.due <= 0 || order.issued.some((job) => job.state === 'finished')) ? order : [];
  });
}

/** For tables in which all is booked. The orders' jobs keep their rows, so that their numbers stay taken. */
export function deliverOrders(tables: PlantTables, orders: Order[], moment: number): PlantTables {
  if (orders.length === 0) return tables;
  const [ids, stock, delivered] = [new Set(orders.map((order) => order.id)), stockOf(tables), momentText(moment)];
  function takeOut(item: Item, quantity: number): void {
    const own = item.kind === 'phantom' ? Math.min(quantity, stock.get(item.id) ?? 0) : quantity;
    addTo(stock, item.id, -own);
    if (own < quantity) for (const draw of item.draws) takeOut(draw.item, draw.quantity * (quantity - own));
  }
  for (const { item, quantity } of orders) takeOut(item, quantity);

  // An order that came from stock needs a row too, or it could be imported again unnoticed.
  const withJobs = new Set(tables.issued.map((row) => row.order));
  const marks = orders.flatMap(({ id, item }) => (withJobs.has(id) ? [] : newIssuedRow(`${id}/0`, id, item.id, 0)));
  const issued = [...tables.issued, ...marks].map((row) =>
    ids.has(row.order) && row.delivered === null ? { ...row, delivered } : row,
  );
  const gone = new Set(issued.flatMap((row) => (row.delivered === null ? [] : row.job)));
  const progress = tables.progress.filter((row) => !gone.has(row.job));
  const open = tables.orders.filter((row) => !ids.has(row.order));
  return withStock(withRows({ ...tables, orders: open, issued }, 'progress', progress), stock);
}

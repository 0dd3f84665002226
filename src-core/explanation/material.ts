// Netting says when a step's material is there. This finds the purchase or the receipt that comes last.
import type { NetJob, NetOrder } from '../netting/net-orders';
import { dustOf } from '../netting/supplies';
import type { Item } from '../plant/model';
import type { Cause } from './explanation';

/** What the order itself takes: its item or, of a phantom, the components too. */
const deliveredItems = ({ order: { item } }: NetOrder): Item[] => [
  item,
  ...(item.kind === 'phantom' ? item.draws.map((draw) => draw.item) : []),
];

/** How much of an item an order takes from stock and receipts: all that it needs, less what it makes and buys. */
function taken({ order, jobs, purchases }: NetOrder, item: Item): number {
  const drawn = (parent: Item, quantity: number): number =>
    parent.draws.reduce((sum, draw) => sum + (draw.item === item ? draw.quantity * quantity : 0), 0);
  let total = order.item === item ? order.quantity : 0;
  if (order.item.kind === 'phantom') total += drawn(order.item, order.quantity);
  for (const job of jobs) total += drawn(job.item, job.quantity) - (job.item.id === item.id ? job.quantity : 0);
  for (const purchase of purchases) if (purchase.item === item) total -= purchase.quantity;
  return Math.max(0, total);
}

/** Whether the orders, in their turns, use up all of the item that is there before `time`, and the last needs more. */
function reaches(turns: NetOrder[], item: Item, time: number): boolean {
  const sooner = item.receipts.reduce((sum, receipt) => sum + (receipt.time < time ? receipt.quantity : 0), item.stock);
  const total = turns.reduce((sum, net) => sum + taken(net, item), 0);
  return taken(turns.at(-1)!, item) > dustOf(sooner) && total > sooner + dustOf(sooner);
}

/**
 * What arrives at `time` for a step of a job or, with no job, for the order itself.
 * `turns` are the orders that get stock before it, and then the order.
 */
export function materialAt(turns: NetOrder[], job: NetJob | null, stepPosition: number, time: number): Cause | null {
  const net = turns.at(-1)!;
  const purchase = net.purchases.find(
    ({ item, feeds }) =>
      item.leadSeconds === time && feeds.some((need) => need.job === job && need.stepPosition === stepPosition),
  );
  if (purchase) return { kind: 'material', item: purchase.item.id, source: 'purchase', quantity: purchase.quantity };

  const drawn = job?.item.draws.filter((draw) => draw.stepPosition === stepPosition).map((draw) => draw.item);
  const arriving = (drawn ?? deliveredItems(net)).filter((item) => item.receipts.some((each) => each.time === time));
  const item = (arriving.length > 1 && arriving.find((each) => reaches(turns, each, time))) || arriving.at(0);
  if (!item) return null;
  const quantity = item.receipts.reduce((sum, receipt) => sum + (receipt.time === time ? receipt.quantity : 0), 0);
  return { kind: 'material', item: item.id, source: 'receipt', quantity };
}

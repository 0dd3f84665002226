// Shares a bought item out in the order in which a plan draws it. As much is bought as by turns, but for other needs.
import { sumOf } from '../common/lists';
import { dustOf, quantityOf, tidy } from '../common/quantities';
import type { Item, Receipt } from '../plant/model';
import { firstOperations, type Need, type NetOrder } from './netted';
import type { OrderNetting } from './order-netting';
import { takeFrom } from './supplies';

export interface Draw {
  order: OrderNetting;
  need: Need;
}

/** `starts` has a time for each operation of that netting. */
export function drawTimes(netting: NetOrder[], starts: Float64Array): (need: Need) => number {
  const firsts = firstOperations(netting);
  return ({ job, stepPosition }) => (job ? starts[firsts.get(job)! + stepPosition] : Infinity);
}

/** `draws` are in the order of their times. `bought` of their quantity is not covered by stock and receipts. */
export function coverByDraw(item: Item, draws: Draw[], bought: number): void {
  const supplies = [{ time: 0, quantity: item.stock }, ...item.receipts.map((receipt) => ({ ...receipt }))];
  const purchase: Receipt = { time: item.leadSeconds, quantity: bought };
  const parcels = [...takeFrom(supplies, sumOf(draws, ({ need }) => need.quantity) - bought), purchase];
  parcels.sort((a, b) => a.time - b.time);
  const buying = draws.filter(({ order, need }) => {
    const before = purchase.quantity;
    const pieces = takeFrom(parcels, need.quantity);
    const last = pieces.at(-1)?.time ?? 0;
    need.quantity = before - purchase.quantity;
    const buys = need.quantity > dustOf(bought);
    if (buys) order.waitUntil(need, item.leadSeconds);
    if (!buys || last > item.leadSeconds) order.awaitSupply(need, item, last);
    return buys;
  });
  for (const [{ result }, own] of Map.groupBy(buying, ({ order }) => order)) {
    const feeds = own.map(({ need }) => need);
    result.purchases.push({ item, quantity: tidy(quantityOf(feeds)), feeds });
  }
}

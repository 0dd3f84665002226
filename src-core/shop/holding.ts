import { addTo } from '../common/lists';
import type { NetOrder } from '../netting/netted';
import type { Item, Order, Plant } from '../plant/model';
import { DAY } from '../plant/time';
import type { Shop } from './shop';

/**
 * A made unit is held from its job's first run until it is drawn or delivered. Since every unit that is made is
 * also used, the cost of that is a sum of times, each with a rate.
 */
export type Holding = {
  /** By operation: for each second of its start. */
  perStart: Float64Array;
  /** By order: for each second of the later of its Due and its completion. */
  perDelivery: Float64Array;
  /** One number. */
  holdingConstant: Float64Array;
};

/** `dailyCost` is that of one unit of a made item. */
export function holdingColumns(
  plant: Plant,
  shop: Shop,
  netting: NetOrder[],
  dailyCost: (item: Item) => number,
): Holding {
  const [perStart, perDelivery] = [new Float64Array(shop.size), new Float64Array(netting.length)];
  const drawn = new Map<Item, number>();
  let isRepeat = false;
  function draw(item: Item, quantity: number): number {
    if (item.kind === 'phantom') return item.draws.reduce((sum, d) => sum + draw(d.item, d.quantity * quantity), 0);
    if (item.kind === 'bought') return 0;
    if (item.receipts.length > 0 && !isRepeat) addTo(drawn, item, quantity);
    return (dailyCost(item) * quantity) / DAY;
  }

  let first = 0;
  const seen = new Set<Order>();
  for (const [index, { order, jobs }] of netting.entries()) {
    // An order that is here again, in other lot sizes, draws nothing more.
    isRepeat = seen.has(order);
    seen.add(order);
    perDelivery[index] = draw(order.item, order.quantity);
    for (const { item, quantity } of jobs) {
      // An issued job is made even while a receipt is left over.
      const own = plant.items[item.index];
      if (own.receipts.length > 0 && !isRepeat) addTo(drawn, own, -quantity);
      perStart[first] -= (dailyCost(item) * quantity) / DAY;
      for (const d of item.draws) perStart[first + d.stepPosition] += draw(d.item, d.quantity * quantity);
      first += item.steps.length;
    }
  }

  let constant = 0;
  for (const [item, quantity] of drawn) {
    let open = quantity - item.stock;
    for (const receipt of item.receipts) {
      constant -= (dailyCost(item) * Math.max(0, Math.min(open, receipt.quantity)) * receipt.time) / DAY;
      open -= receipt.quantity;
    }
  }
  return { perStart, perDelivery, holdingConstant: Float64Array.of(constant) };
}

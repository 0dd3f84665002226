import { settled } from '../common/quantities';
import type { Item } from '../plant/model';
import { type StockMoves } from './stock';

/** An item of which the plan needs more than is in stock, on its way or made. */
export interface Shortage {
  item: Item;
  /** When it runs out, unless it is bought. */
  from: number;
  /** The most that is lacking at any time. */
  quantity: number;
  /** The last moment to order it. The plan may buy before it runs out, to keep the stock for a more urgent order. */
  orderBy: number;
  /** Those that take of it while it is lacking. */
  orders: Set<string>;
}

/** What would run out if nothing more were ordered, the most urgent first. */
export function shortagesOf(moves: StockMoves): Shortage[] {
  const shortages: Shortage[] = [];
  for (const [item, own] of moves) {
    let stock = item.stock;
    const firstBought = own.find(({ kind }) => kind === 'purchase')?.time ?? Infinity;
    let shortage: Shortage | undefined;
    for (const { kind, time, quantity, order } of own) {
      if (kind === 'purchase') continue;
      stock += quantity;
      if (quantity > 0 || stock >= 0 || settled(stock) === 0) continue;
      shortage ??= {
        item,
        from: time,
        quantity: 0,
        orderBy: Math.min(time, firstBought) - item.leadSeconds,
        orders: new Set(),
      };
      shortage.quantity = Math.max(shortage.quantity, settled(-stock));
      shortage.orders.add(order!);
    }
    if (shortage) shortages.push(shortage);
  }
  return shortages.sort((a, b) => a.orderBy - b.orderBy || a.from - b.from);
}

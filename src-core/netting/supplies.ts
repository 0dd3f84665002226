import { dustOf } from '../common/quantities';
import type { Item, Receipt } from '../plant/model';

/** The stock and the receipts that no order has taken yet. */
export class Supplies {
  private readonly left = new Map<Item, { position: number; quantity: number }>();

  /** Takes stock and then the receipts due by `latest`. Returns what they do not cover, and when the last arrives. */
  take(item: Item, quantity: number, latest: number): { missing: number; arrives: number } {
    let [missing, arrives] = [quantity, 0];
    if (item.stock === 0 && item.receipts.length === 0) return { missing, arrives };
    let left = this.left.get(item);
    if (!left) this.left.set(item, (left = { position: -1, quantity: item.stock }));
    const dust = dustOf(Math.max(quantity, item.stock));
    while (missing > dust) {
      if ((item.receipts[left.position]?.time ?? 0) > latest) return { missing, arrives };
      if (left.quantity > dust) {
        const taken = Math.min(missing, left.quantity);
        [missing, left.quantity] = [missing - taken, left.quantity - taken];
        arrives = item.receipts[left.position]?.time ?? 0;
      } else if (left.position + 1 < item.receipts.length) left.quantity = item.receipts[++left.position].quantity;
      else return { missing, arrives };
    }
    return { missing: 0, arrives };
  }
}

/** Takes up to that quantity out of the parcels, first to last, and returns the pieces. */
export function takeFrom(parcels: Receipt[], quantity: number): Receipt[] {
  const [pieces, dust] = [[] as Receipt[], dustOf(Math.abs(quantity))];
  for (const parcel of parcels) {
    if (quantity <= dust) break;
    if (parcel.quantity <= dust) continue;
    const taken = Math.min(quantity, parcel.quantity);
    pieces.push({ time: parcel.time, quantity: taken });
    [quantity, parcel.quantity] = [quantity - taken, parcel.quantity - taken];
  }
  return pieces;
}

// Cuts each order into what the drum can start on from stock, and the rest.
import { addTo } from '../../common/lists';
import { dustOf, tidy } from '../../common/quantities';
import type { Item, Order, Step } from '../../plant/model';
import type { Routes } from '../routes';

/** What decides a lot's place on the drum, before its run time does. */
export interface Standing {
  /** The mix has no room for it, or it is due after the horizon. */
  isLeftOut: boolean;
  due: number;
  wave: 1 | 2;
  /** The margin of a constraint minute; 0 for all without prices. */
  rank: number;
}

export interface Wave extends Standing {
  /** The order, with the quantity of this wave. */
  order: Order;
}

export const byStanding = (a: Standing, b: Standing): number =>
  Number(a.isLeftOut) - Number(b.isLeftOut) || a.due - b.due || a.wave - b.wave || b.rank - a.rank || 0;

/** The stock that earlier waves have left. */
class Shelves {
  private readonly left = new Map<Item, number>();

  constructor(
    private readonly routes: Routes,
    private readonly isOnDrum: (step: Step) => boolean,
  ) {}

  take({ item: product, quantity }: Order): void {
    this.routes.explode(product, quantity, (item, need) => {
      const stock = this.stockOf(item);
      this.left.set(item, Math.max(0, stock - need));
      return need - stock;
    });
  }

  /** The whole quantity, or else the most whole units, for which every drum step finds its inputs in stock. */
  firstWave({ item, quantity }: Order): number {
    if (this.covers(item, quantity)) return quantity;
    let [low, high] = [0, Math.ceil(quantity)];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.covers(item, middle)) low = middle;
      else high = middle;
    }
    return low;
  }

  private stockOf(item: Item): number {
    return this.left.get(item) ?? item.stock;
  }

  private covers(product: Item, quantity: number): boolean {
    const inputs = new Map<Item, number>();
    let isCovered = true;
    this.routes.explode(product, quantity, (item, need) => {
      const [stock, dust] = [this.stockOf(item), dustOf(need)];
      if ((inputs.get(item) ?? 0) > stock + dust) isCovered = false;
      if (need <= stock + dust) return 0;
      // A later step's input is the step before, which no stock holds.
      if (item.steps.findLastIndex(this.isOnDrum) > 0) isCovered = false;
      if (item.kind === 'made' && this.isOnDrum(item.steps[0])) {
        for (const draw of item.draws.filter(({ stepPosition }) => stepPosition === 0))
          addTo(inputs, draw.item, (need - stock) * draw.quantity);
      }
      return need - stock;
    });
    return isCovered;
  }
}

/**
 * `orders` all visit the drum, and come back in drum order. Without `splits`, and where its jobs are issued,
 * an order is one wave.
 */
export function cutIntoWaves(
  orders: Wave[],
  routes: Routes,
  isOnDrum: (step: Step) => boolean,
  splits: boolean,
): Wave[] {
  const sorted = orders.toSorted(byStanding);
  if (!splits) return sorted;
  const [shelves, waves] = [new Shelves(routes, isOnDrum), [] as Wave[]];
  for (const together of Map.groupBy(sorted, ({ due }) => due).values()) {
    const seconds: Wave[] = [];
    for (const whole of together) {
      const { order } = whole;
      const first = order.issued.length > 0 ? order.quantity : shelves.firstWave(order);
      if (first < order.quantity)
        seconds.push({ ...whole, wave: 2, order: { ...order, quantity: tidy(order.quantity - first) } });
      if (first === 0) continue;
      waves.push({ ...whole, order: { ...order, quantity: first } });
      shelves.take(waves.at(-1)!.order);
    }
    for (const second of seconds) {
      shelves.take(second.order);
      waves.push(second);
    }
  }
  return waves;
}

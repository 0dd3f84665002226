// What is asked for within the horizon, and what each product earns.
import { addTo, sumOf } from '../../common/lists';
import { quantityOf, tidy } from '../../common/quantities';
import { lotCount } from '../../netting/lots';
import { plainRecipe } from '../../netting/net-orders';
import type { Item, Order, Plant } from '../../plant/model';
import { DAY, HORIZON } from '../../plant/time';
import type { Routes } from '../routes';

const DAYS_WITHOUT_DUE = 7;

export interface Product {
  item: Item;
  /** The earliest Due first. */
  orders: Order[];
  demand: number;
  margin: number | null;
  /** By work center that it visits: the minutes of its whole demand, as if there were no stock. */
  minutes: Map<string, number>;
}

export interface Demand {
  horizon: number;
  /** Those due within the horizon or never, in the order in which a dispatching rule gives them stock. */
  orders: Order[];
  products: Map<Item, Product>;
  /** Every product has a Price. */
  isPriced: boolean;
}

/** Without `days`: until the latest Due, or a week if none lies ahead. */
export function horizonOf({ orders }: Plant, days?: number): number {
  if (days !== undefined) return Math.ceil(days * DAY);
  const latest = orders.reduce((most, { due }) => (due < Infinity ? Math.max(most, due) : most), 0);
  return Math.min(HORIZON, latest || DAYS_WITHOUT_DUE * DAY);
}

/** The Price less the material, which is an item's Cost or else that of all that it draws. */
export function marginOf(product: Item, routes: Routes): number | null {
  if (product.price === null) return null;
  let material = 0;
  routes.explode(product, 1, ({ cost }, need) => {
    material += (cost ?? 0) * need;
    return cost === null ? need : 0;
  });
  return tidy(product.price - material);
}

function grossMinutes(orders: Order[], routes: Routes): Map<string, number> {
  const minutes = new Map<string, number>();
  for (const order of orders) {
    routes.explode(order.item, order.quantity, (item, need) => {
      for (const step of item.steps) {
        const { machine, runMinutes, fixedMinutes } = routes.rowOf(step);
        const own = runMinutes * need + fixedMinutes * lotCount(item, need, Infinity);
        addTo(minutes, machine.workCenter, own);
      }
      return need;
    });
  }
  return minutes;
}

export function demandOf(plant: Plant, routes: Routes, horizon: number): Demand {
  const isWithin = ({ due }: Order): boolean => due <= horizon || due === Infinity;
  const products = new Map<Item, Product>();
  for (const [item, own] of Map.groupBy(plant.orders.filter(isWithin), (order) => order.item)) {
    products.set(item, {
      item,
      orders: own.sort((a, b) => a.due - b.due || 0),
      demand: tidy(quantityOf(own)),
      margin: marginOf(item, routes),
      minutes: grossMinutes(own, routes),
    });
  }
  const inTurn = plainRecipe(plant).stockTurns.map((index) => plant.orders[index]);
  const isPriced = [...products.values()].every(({ margin }) => margin !== null);
  return { horizon, orders: inTurn.filter(isWithin), products, isPriced };
}

/** Of one unit, on those work centers together. */
export const minutesOn = ({ minutes, demand }: Product, centers: string[]): number =>
  sumOf(centers, (center) => minutes.get(center) ?? 0) / demand;

// Turns orders into jobs and purchases, each pegged to the one order that it serves.
import type { Order, Plant } from '../plant/model';
import type { ChosenLots } from './lots';
import type { NetOrder } from './netted';
import { Netter } from './netter';

/** The choices that netting leaves open. */
export interface Recipe {
  /** The orders' positions, in the order in which they get stock and then receipts. */
  stockTurns: readonly number[];
  /** By order: a job that would run for more seconds than this is split. Infinity: only Max lot splits jobs. */
  jobLimits: readonly number[];
  /** By order: it buys an item rather than wait for a receipt that comes later than a purchase would. */
  buysAhead: readonly boolean[];
  /** By order. They count only while it has neither a job limit nor issued jobs. */
  lots?: readonly (ChosenLots[] | undefined)[];
  /** By operation of the jobs that the rest of the recipe gives. Bought items then go by these times, and not by turns. */
  starts?: Float64Array;
}

/** That of the dispatching rules: stock goes to orders with pins, then to the earliest Due, and lots are as large as they may be. */
export function plainRecipe({ orders, pins }: Plant): Recipe {
  const pinned = new Set(orders.filter((order) => order.issued.some((job) => pins.has(job.name))));
  const rank = (order: Order): number => (pinned.has(order) ? 0 : 1);
  const stockTurns = orders.toSorted((a, b) => rank(a) - rank(b) || a.due - b.due || 0).map((order) => order.index);
  return { stockTurns, jobLimits: orders.map(() => Infinity), buysAhead: orders.map(() => false) };
}

/** The result is in the order of the plant's orders. */
export function netOrders(plant: Plant, { stockTurns, jobLimits, buysAhead, lots, starts }: Recipe): NetOrder[] {
  const turns = stockTurns.map((index) => ({
    order: plant.orders[index],
    jobLimit: jobLimits[index],
    buysAhead: buysAhead[index],
    lots: lots?.[index],
  }));
  const result = new Array<NetOrder>(plant.orders.length);
  for (const netted of new Netter(plant, false).net(turns, starts)) result[netted.order.index] = netted;
  return result;
}

/**
 * Grants every order all the stock, and each receipt as soon as anything could replace it: no order can fare better.
 * Of the issued jobs it keeps only those that have begun.
 */
export function netAtBest(plant: Plant): NetOrder[] {
  const netter = new Netter(plant, true);
  return plant.orders.flatMap((order) => netter.net([{ order, jobLimit: Infinity, buysAhead: false }]));
}

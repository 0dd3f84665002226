// Completions found by running a copy of the shop, just after the order has joined its queue.
import type { Random } from '../../optimiser/random';
import { drawEnquiry, dueDateOf, type Demand } from './instances';
import type { OneStageShop } from './one-stage-shop';

/** With 29, the ranks of 50%, 80% and 90% are whole: the 15th, the 24th and the 27th. */
const ROLL_OUTS = 29;
const FUTURE_ORDER = -1;

interface ReleasedOrder {
  id: number;
  release: number;
  due: number;
}

/** The moments by which an order is complete with a chance of 50%, 80% and 90%. */
export interface LikelyDates {
  median: number;
  at80: number;
  at90: number;
}

/** Forward simulation: as if no other order came. */
export const completionWithoutArrivals = (shop: OneStageShop, { id }: ReleasedOrder): number =>
  shop.copy().runUntil(Infinity, id);

function rollOut(shop: OneStageShop, order: ReleasedOrder, demand: Demand, random: Random): number {
  const copy = shop.copy();
  let next = drawEnquiry(demand, order.release, random);
  // What arrives after the due date is due later still, and cannot overtake.
  while (next.arrival < order.due) {
    const completion = copy.runUntil(next.arrival, order.id);
    if (completion < Infinity) return completion;
    const due = dueDateOf(next, demand.machines, copy.waitingWork);
    copy.release({ id: FUTURE_ORDER, lots: next.lots, lotTime: next.lotTime, due }, next.arrival);
    next = drawEnquiry(demand, next.arrival, random);
  }
  return copy.runUntil(Infinity, order.id);
}

/** Roll-outs: each with other random orders to come. */
export function likelyDates(shop: OneStageShop, order: ReleasedOrder, demand: Demand, random: Random): LikelyDates {
  const completions = Float64Array.from({ length: ROLL_OUTS }, () => rollOut(shop, order, demand, random)).sort();
  const at = (percent: number): number => completions[Math.ceil((percent * (ROLL_OUTS + 1)) / 100) - 1];
  return { median: at(50), at80: at(80), at90: at(90) };
}

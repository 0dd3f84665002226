// Takes units off the mix until the drum, with its setups and rods, ends within the horizon.
import { sumOf } from '../../common/lists';
import { tidy } from '../../common/quantities';
import type { Order } from '../../plant/model';

export type Quantities = Map<Order, number>;

export interface Fit {
  /** The orders that have lots on a work center that overruns the horizon. Empty: the drum fits. */
  crowded: Set<number>;
  /** The share of the busiest work center's time that the lots take. */
  used: number;
}

export interface TrimEffort {
  /** Each lays the drum once. Ten find the cut to a thousandth of the units. */
  halvings: number;
  rounds: number;
  /** A drum that fits with less of its time used than this has lost orders that were not in the way. */
  wellUsed: number;
}

const LARGE_PLANT_JOBS = 1000;

export const trimEffort = (jobCount: number): TrimEffort =>
  jobCount < LARGE_PLANT_JOBS
    ? { halvings: 50, rounds: 20, wellUsed: 0.9 }
    : { halvings: 10, rounds: 5, wellUsed: 0.75 };

/** With that many units off, from the first of `victims` on. A fraction of a unit counts as one. */
function without(quantities: Quantities, victims: Order[], units: number): { rest: Quantities; last: number } {
  const rest = new Map(quantities);
  let last = -1;
  while (units > 0) {
    const order = victims[++last];
    const whole = Math.ceil(rest.get(order)!);
    rest.set(order, Math.max(0, tidy(whole - units)));
    units -= whole;
  }
  return { rest, last };
}

/**
 * `victims` are in the order in which they give way. The paper takes off one unit at a time, and halving finds the
 * same cut. Where an order overruns for its Release or its rods, those that gave way before it get further `rounds`.
 */
export function trim(
  wanted: Quantities,
  victims: Order[],
  fitOf: (tried: Quantities) => Fit,
  { halvings, rounds, wellUsed }: TrimEffort,
): Quantities {
  let quantities = wanted;
  for (let round = 1; ; round++) {
    const { crowded } = fitOf(quantities);
    if (crowded.size === 0) return quantities;
    if (round === 1) victims = victims.filter(({ index }) => crowded.has(index));
    let [low, high] = [0, sumOf(victims, (order) => Math.ceil(quantities.get(order)!))];
    for (let halving = 0; halving < halvings && high - low > 1; halving++) {
      const middle = Math.floor((low + high) / 2);
      if (fitOf(without(quantities, victims, middle).rest).crowded.size > 0) low = middle;
      else high = middle;
    }
    const { rest, last } = without(quantities, victims, high);
    if (last < 1 || round >= rounds || fitOf(rest).used >= wellUsed) return rest;
    quantities = new Map(quantities).set(victims[last], rest.get(victims[last])!);
    victims = victims.slice(0, last);
  }
}

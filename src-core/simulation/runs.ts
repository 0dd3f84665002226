// How many runs a simulation may have.
import { LIMITS, withCommas } from '../plant/limits';
import { InputError } from '../plant/problems';

/** Every order's completion in every run is kept, so a plant of many orders gets fewer. */
export const mostRuns = (orders: number): number =>
  Math.min(LIMITS.runs, Math.floor(LIMITS.simulatedCompletions / Math.max(1, orders)));

export function checkRuns(runs: number, orders: number): void {
  if (Number.isInteger(runs) && runs >= 1 && runs <= mostRuns(orders)) return;
  throw new InputError(
    `With ${withCommas(orders)} orders, the runs must be from 1 to ${withCommas(mostRuns(orders))}.`,
  );
}

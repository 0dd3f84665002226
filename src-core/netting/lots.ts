// How a quantity is cut into jobs.
import { dustOf, tidy } from '../common/quantities';
import type { Item } from '../plant/model';
import { MINUTE } from '../plant/time';

/** The part of a job's run time, over all its steps, that a smaller lot would shorten. */
export function variableSeconds(item: Item, quantity: number): number {
  return item.steps.reduce((sum, step) => sum + step.options[0].runMinutes, 0) * MINUTE * quantity;
}

const countOf = (quantity: number, lot: number): number => Math.max(1, Math.ceil((quantity - dustOf(quantity)) / lot));

/** Under a job limit, lots are of even size and of whole units: a single unit is never cut. */
function fullLot(item: Item, quantity: number, jobLimit: number): number {
  if (jobLimit === Infinity) return item.maxLot;
  const count = Math.max(countOf(quantity, item.maxLot), countOf(variableSeconds(item, quantity), jobLimit));
  return Math.min(item.maxLot, countOf(quantity, count));
}

export const lotCount = (item: Item, quantity: number, jobLimit: number): number =>
  countOf(quantity, fullLot(item, quantity, jobLimit));

/** The sizes of an order's first jobs of one item, where a method has chosen them. */
export interface ChosenLots {
  item: string;
  quantities: number[];
}

/** The chosen lots, as far as the quantity and Max lot allow, and then the usual ones. */
export function chosenSizes(item: Item, quantity: number, chosen: number[]): number[] {
  const [sizes, dust] = [[] as number[], dustOf(quantity)];
  for (const wanted of chosen) {
    const size = Math.min(wanted, item.maxLot);
    if (size >= quantity - dust) break;
    sizes.push(size);
    quantity = tidy(quantity - size);
  }
  return [...sizes, ...lotSizes(item, quantity, Infinity)];
}

/** Full lots, and then the rest. */
export function lotSizes(item: Item, quantity: number, jobLimit: number): number[] {
  const lot = fullLot(item, quantity, jobLimit);
  const count = countOf(quantity, lot);
  if (count === 1) return [quantity];
  return Array.from({ length: count }, (_, i) => (i < count - 1 ? lot : tidy(quantity - i * lot)));
}

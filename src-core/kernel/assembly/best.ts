// The best plan that a local search has met.
import { copyInts, newInts, NO_INTS } from './columns';
import { list, machine, mode, unit } from './plan';
import { opCount } from './shop';

export let bestList = NO_INTS;
export let bestMode = NO_INTS;
export let bestMachine = NO_INTS;
export let bestUnit = NO_INTS;

/** The work that a search has done in this call, in about the time of timing one operation. */
export let effort = 0;

export function spend(amount: i32): void {
  effort += amount;
}

export function openBest(): void {
  bestList = newInts(opCount());
  bestMode = newInts(opCount());
  bestMachine = newInts(opCount());
  bestUnit = newInts(opCount());
}

export function saveBest(): void {
  copyInts(list, bestList);
  copyInts(mode, bestMode);
  copyInts(machine, bestMachine);
  copyInts(unit, bestUnit);
  spend(opCount() >> 6);
}

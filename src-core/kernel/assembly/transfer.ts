// How early a step may start when the step before hands its output over in transfer lots.
import { endAtWork, HORIZON, NEVER, sameCalendar, startAtWork, totalWork, workAt } from './calendar';
import { arrives, end, machine, mode, startWork } from './plan';
import { fixed, overlaps, perUnit, quantity, run, transferLot, wait } from './shop';

const DUST = 1e-6;

/** The work at which a run may start if it wants lot `wanted` just when lot `made` arrives. */
function need(before: i32, inMode: i32, on: i32, wanted: f64, made: f64): i32 {
  const source = mode[before];
  const lot = transferLot[source];
  const making = min(f64(run[source]), ceil(fixed[source] + perUnit[source] * (made + 1) * lot - DUST));
  const arrival = endAtWork(machine[before], startWork(before) + max(1, i32(making))) + wait[source];
  const ahead = wanted == 0 ? 0.0 : floor(fixed[inMode] + perUnit[inMode] * wanted * lot + DUST);
  return workAt(on, arrival) - i32(min(ahead, f64(run[inMode] - 1)));
}

/** Halves the range of lots, and skips each part that cannot need more than `known`. */
function greatestNeed(before: i32, inMode: i32, on: i32, low: f64, high: f64, known: i32): i32 {
  const most = need(before, inMode, on, low, high);
  // Lots that take less than a second between them cannot be told apart.
  if (most <= known || (high - low) * transferLot[mode[before]] * perUnit[inMode] < 1) return max(most, known);
  const middle = floor((low + high) / 2);
  return greatestNeed(before, inMode, on, low, middle, greatestNeed(before, inMode, on, middle + 1, high, known));
}

/** The earliest start at which `op`, in that mode and on that machine, never lacks a lot. */
export function lotsReadyAt(op: i32, inMode: i32, on: i32): i32 {
  const before = overlaps[op];
  const source = mode[before];
  const last = min(1e15, ceil(quantity[op] / transferLot[source] - DUST)) - 1;
  // A step with no time per unit, such as an oven's, treats its job as a whole.
  const whole = perUnit[inMode] == 0 || perUnit[source] == 0 || run[inMode] == 0 || run[source] == 0;
  if (last < 1 || whole || end[before] >= NEVER) return arrives[before];
  let work = max(need(before, inMode, on, 0, 0), need(before, inMode, on, last, last));
  if (last > 1) {
    // On one clock the need changes evenly from the second lot to the last full one.
    const even = sameCalendar(on, machine[before]) && (wait[source] == 0 || totalWork[on] == HORIZON);
    if (even) work = max(work, need(before, inMode, on, 1, 1));
    work = greatestNeed(before, inMode, on, even ? last - 1 : 1, last - 1, work);
  }
  return startAtWork(on, work);
}

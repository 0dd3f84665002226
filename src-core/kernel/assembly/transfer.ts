// How far a step may overlap the step before, which hands its output over in transfer lots.
import { endAtWork, HORIZON, NEVER, sameCalendar, startAtWork, totalWork, workAt } from './calendar';
import { arrives, end, machine, mode, startWork } from './plan';
import { fixed, overlaps, perUnit, quantity, run, transferLot, wait } from './shop';

const DUST = 1e-6;

/** Whether it is the later step that has its times, and the step before that is asked about. */
let looksBack = false;

/**
 * The work at which a run may start if it wants lot `wanted` just when lot `made` arrives.
 * Looking back, it is the latest work at which the step before may start, negated so that more is again stricter.
 */
function need(op: i32, inMode: i32, on: i32, wanted: f64, made: f64): i32 {
  const before = overlaps[op];
  const source = mode[before];
  const lot = transferLot[source];
  const making = max(1, i32(min(f64(run[source]), ceil(fixed[source] + perUnit[source] * (made + 1) * lot - DUST))));
  const used = wanted == 0 ? 0.0 : floor(fixed[inMode] + perUnit[inMode] * wanted * lot + DUST);
  const ahead = i32(min(used, f64(run[inMode] - 1)));
  if (looksBack) return making - workAt(machine[before], max(0, startAtWork(on, startWork(op) + ahead) - wait[source]));
  return workAt(on, endAtWork(machine[before], startWork(before) + making) + wait[source]) - ahead;
}

/** Halves the range of lots, and skips each part that cannot need more than `known`. */
function greatestNeed(op: i32, inMode: i32, on: i32, low: f64, high: f64, known: i32): i32 {
  const most = need(op, inMode, on, low, high);
  // Lots that take less than a second between them cannot be told apart.
  if (most <= known || (high - low) * transferLot[mode[overlaps[op]]] * perUnit[inMode] < 1) return max(most, known);
  const middle = floor((low + high) / 2);
  return greatestNeed(op, inMode, on, low, middle, greatestNeed(op, inMode, on, middle + 1, high, known));
}

function lastLot(op: i32): f64 {
  return min(1e15, ceil(quantity[op] / transferLot[mode[overlaps[op]]] - DUST)) - 1;
}

/** Whether `op`, in that mode, can take its input lot by lot. A step with no time per unit, such as an oven's, cannot. */
export function takesLots(op: i32, inMode: i32): bool {
  const source = mode[overlaps[op]];
  return perUnit[inMode] > 0 && perUnit[source] > 0 && run[inMode] > 0 && run[source] > 0 && lastLot(op) >= 1;
}

function needOfAllLots(op: i32, inMode: i32, on: i32): i32 {
  const before = overlaps[op];
  const last = lastLot(op);
  let work = max(need(op, inMode, on, 0, 0), need(op, inMode, on, last, last));
  if (last <= 1) return work;
  // On one clock the need changes evenly from the second lot to the last full one.
  const even = sameCalendar(on, machine[before]) && (wait[mode[before]] == 0 || totalWork[on] == HORIZON);
  if (even) work = max(work, need(op, inMode, on, 1, 1));
  return greatestNeed(op, inMode, on, even ? last - 1 : 1, last - 1, work);
}

/** The earliest start at which `op`, in that mode and on that machine, never lacks a lot. */
export function lotsReadyAt(op: i32, inMode: i32, on: i32): i32 {
  const before = overlaps[op];
  if (!takesLots(op, inMode) || end[before] >= NEVER) return arrives[before];
  looksBack = false;
  return startAtWork(on, needOfAllLots(op, inMode, on));
}

/** The latest work at which the step before `op`, which takes lots, may start. */
export function lotsWantedAt(op: i32): i32 {
  looksBack = true;
  return -needOfAllLots(op, mode[op], machine[op]);
}

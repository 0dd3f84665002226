// The changes that the annealer tries. Each returns false if it is impossible, perhaps after changing part of the graph.
import { workAt } from './calendar';
import { NONE } from './columns';
import { change, firstOn, lastOn, linkIn, linkOut, next, position, previous, putBefore, unitLinks } from './graph';
import { end, endWork, machine, mode, startOf, unit } from './plan';
import { below, fraction } from './random';
import { touch } from './retiming';
import {
  aid,
  changeoverFrom,
  family,
  group,
  groupFirst,
  groupMachines,
  machineCount,
  modeFirst,
  run,
  step,
  unitFirst,
} from './shop';
import { readyAt } from './timing';

const LIKE_JOB_REACH = 12;

/** The last operation on a resource that comes before a place of the list. */
function lastBefore(resource: i32, links: i32, place: i32): i32 {
  let op = lastOn[resource];
  while (op != NONE && position[op] > place) op = previous[links + op];
  return op;
}

/** The last operation on a machine that is mostly done by `time`. */
function lastDoneBy(on: i32, time: i32): i32 {
  const work = workAt(on, time);
  let op = lastOn[on];
  while (op != NONE && endWork[op] - (run[mode[op]] >> 1) > work) op = previous[op];
  return op;
}

function takeOut(op: i32): void {
  touch(op);
  touch(next[op]);
  linkOut(machine[op], 0, op);
  dropUnit(op);
}

function dropUnit(op: i32): void {
  if (unit[op] == NONE) return;
  touch(next[unitLinks + op]);
  linkOut(machineCount() + unit[op], unitLinks, op);
  change(unit, op, NONE);
}

/** Mostly the unit that is free first. */
function takeUnit(op: i32): void {
  const needed = aid[mode[op]];
  if (needed == NONE) return;
  const units = unitFirst[needed + 1] - unitFirst[needed];
  const offset = below(units);
  let best = NONE;
  let bestAfter = NONE;
  for (let i = 0, tries = below(4) == 0 ? 1 : units; i < tries; i++) {
    const candidate = unitFirst[needed] + ((offset + i) % units);
    const after = lastBefore(machineCount() + candidate, unitLinks, position[op]);
    if (best != NONE && (bestAfter == NONE || (after != NONE && end[after] >= end[bestAfter]))) continue;
    best = candidate;
    bestAfter = after;
  }
  change(unit, op, best);
  linkIn(machineCount() + best, unitLinks, bestAfter, op);
}

function putIn(op: i32, inMode: i32, on: i32, after: i32): bool {
  change(mode, op, inMode);
  change(machine, op, on);
  linkIn(on, 0, after, op);
  if (!putBefore(after, op) || !putBefore(op, next[op])) return false;
  takeUnit(op);
  return true;
}

/** The mode in which `op` runs on a machine, or NONE. */
function modeOn(op: i32, on: i32): i32 {
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    for (let i = groupFirst[group[option]]; i < groupFirst[group[option] + 1]; i++) {
      if (groupMachines[i] == on) return option;
    }
  }
  return NONE;
}

function anyMachineFor(op: i32): i32 {
  const machines = group[modeFirst[op] + below(modeFirst[op + 1] - modeFirst[op])];
  return groupMachines[groupFirst[machines] + below(groupFirst[machines + 1] - groupFirst[machines])];
}

export function hasAlternatives(op: i32): bool {
  return modeFirst[op + 1] - modeFirst[op] > 1 || group[mode[op]] >= machineCount();
}

/** Moves `op` along its machine by a few places: towards the front if `places` is negative. */
export function shift(op: i32, places: i32): bool {
  let after = places < 0 ? previous[op] : next[op];
  if (after == NONE) return false;
  for (; places < 0 && after != NONE; places++) after = previous[after];
  for (; places > 1 && next[after] != NONE; places--) after = next[after];
  takeOut(op);
  return putIn(op, mode[op], machine[op], after);
}

/** Lets `op` have its aid before the operation that has it now, or gives it another unit. */
export function claimAid(op: i32): bool {
  const holder = previous[unitLinks + op];
  const held = unit[op];
  if (holder == NONE) return false;
  touch(op);
  dropUnit(op);
  if (unitFirst[aid[mode[op]] + 1] - unitFirst[aid[mode[op]]] > 1 && below(2) == 0) {
    takeUnit(op);
    return true;
  }
  change(unit, op, held);
  linkIn(machineCount() + held, unitLinks, previous[unitLinks + holder], op);
  return putBefore(op, holder);
}

/** A time between when `op` could start and when it does, or a little after that. */
function timeNear(op: i32, earlier: bool): i32 {
  const start = startOf(op);
  if (!earlier) return start + below(2 * (end[op] - start) + 1);
  const ready = min(start, readyAt(op));
  return start - i32(f64(start - ready) * fraction() * fraction());
}

export function reassign(op: i32, earlier: bool): bool {
  const on = anyMachineFor(op);
  const time = timeNear(op, earlier);
  const was = previous[op];
  const same = on == machine[op];
  takeOut(op);
  const after = lastDoneBy(on, time);
  return !(same && after == was) && putIn(op, modeOn(op, on), on, after);
}

/** The operation on a machine that runs at about `time`, or NONE. */
function runningAt(on: i32, time: i32): i32 {
  const before = lastDoneBy(on, time);
  return before == NONE ? firstOn[on] : next[before] == NONE ? before : next[before];
}

/** Lets `op` and another operation change places. */
export function exchange(op: i32, earlier: bool): bool {
  const here = machine[op];
  const there = anyMachineFor(op);
  const other = runningAt(there, timeNear(op, earlier));
  if (other == NONE || other == op || other == previous[op] || other == next[op]) return false;
  const otherMode = modeOn(other, here);
  if (otherMode == NONE) return false;
  const afterHere = previous[op];
  const afterThere = previous[other];
  takeOut(op);
  takeOut(other);
  return putIn(op, modeOn(op, there), there, afterThere) && putIn(other, otherMode, here, afterHere);
}

/** Puts `op` beside a job of the same step or family, where it needs less setup. */
export function joinLike(op: i32): bool {
  const on = anyMachineFor(op);
  const links = below(2) == 0 ? previous : next;
  let like = runningAt(on, startOf(op));
  for (let i = 0; like != NONE && i < LIKE_JOB_REACH; i++, like = links[like]) {
    if (like == op || like == previous[op] || like == next[op]) continue;
    if (step[like] != step[op] && (changeoverFrom[on] == NONE || family[like] != family[op])) continue;
    takeOut(op);
    return putIn(op, modeOn(op, on), on, below(2) == 0 ? like : previous[like]);
  }
  return false;
}

// Makes a plan that follows an earlier one. Operations take their turns by `keys`, around the anchors.
import { anchorInWayOf, isAnchor, latestStartOf, rewindAnchors, timeAnchor } from './anchors';
import { NEVER } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import { entryOf, idOf, keyOf, newHeap, push, remove, sizeOf, TOP } from './heap';
import { arrives, end, endWork, list, machine, mode, placed, setupTime, startOf, startWork, unit } from './plan';
import { freeUnit, keys } from './queues';
import {
  aid,
  group,
  groupFirst,
  groupMachines,
  modeFirst,
  opCount,
  overlaps,
  predFirst,
  succFirst,
  succs,
} from './shop';
import { clearResources, lastOnMachine, lastOnUnit, readyAt, setupAfter, timeOn } from './timing';
import { lotsReadyAt } from './transfer';

/** A key is a time with this many bits more, which order the operations of one moment. */
const TURN_BITS = 2;
/** This many of the operations that wait, about the earliest, are tried for a gap. */
const GAP_SCAN = 255;

let waiting = newHeap(0);
let unplacedPreds = NO_INTS;
let placedCount = 0;

function commit(op: i32): void {
  list[placedCount++] = op;
  placed[op] = 1;
  lastOnMachine[machine[op]] = op;
  if (unit[op] != NONE) lastOnUnit[unit[op]] = op;
  for (let arc = succFirst[op]; arc < succFirst[op + 1]; arc++) {
    if (--unplacedPreds[succs[arc]] == 0) push(waiting, entryOf(keys[succs[arc]], succs[arc]));
  }
}

function commitAnchor(op: i32): void {
  while (!placed[op]) commit(timeAnchor(op));
}

function anyUnit(inMode: i32): i32 {
  return aid[inMode] == NONE ? NONE : freeUnit(aid[inMode], NEVER);
}

function unitFor(op: i32): i32 {
  return unit[op] == NONE ? anyUnit(mode[op]) : unit[op];
}

/** About when its output would move on. */
function tryOn(op: i32, inMode: i32, on: i32, held: i32, ready: i32): i32 {
  timeOn(op, inMode, on, held, ready);
  const anchor = anchorInWayOf(op);
  return anchor == NONE ? arrives[op] : max(0, latestStartOf(anchor) - startOf(op)) + arrives[op];
}

/** Moves it to the machine that ends it first, if that is before `limit`. */
function chooseMachine(op: i32, ready: i32, limit: i32): void {
  let bestMode = mode[op];
  let best = machine[op];
  let bestUnit = unit[op];
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    for (let i = groupFirst[group[option]]; i < groupFirst[group[option] + 1]; i++) {
      const arrival = tryOn(op, option, groupMachines[i], anyUnit(option), ready);
      if (arrival >= limit) continue;
      limit = arrival;
      bestMode = option;
      best = machine[op];
      bestUnit = unit[op];
    }
  }
  timeOn(op, bestMode, best, bestUnit, ready);
}

function timeFree(op: i32, ready: i32, patience: i32, mayChangeMachine: bool): void {
  if (machine[op] == NONE) return chooseMachine(op, ready, i32.MAX_VALUE);
  const arrival = tryOn(op, mode[op], machine[op], unitFor(op), ready);
  const delay = startOf(op) + (arrival - arrives[op]) - max(0, keys[op] >> TURN_BITS);
  if (mayChangeMachine && delay > patience) chooseMachine(op, ready, arrival - patience);
}

/** When it could start, if that is so long after its turn that it should let others go first. Else NONE. */
function laterTurn(op: i32, turn: i32, ready: i32, patience: i32): i32 {
  if (machine[op] == NONE) {
    if (overlaps[op] != NONE) ready = max(ready, startOf(overlaps[op]));
    return ready > turn ? ready : NONE;
  }
  if (overlaps[op] != NONE) ready = max(ready, lotsReadyAt(op, mode[op], machine[op]));
  const last = lastOnMachine[machine[op]];
  return ready - max(turn, last == NONE ? 0 : end[last]) > patience ? ready : NONE;
}

function fitsBefore(other: i32, op: i32): bool {
  const on = machine[op];
  timeOn(other, mode[other], on, unitFor(other), readyAt(other));
  const fits = end[other] <= startOf(op) && endWork[other] + setupAfter(on, other, op, mode[op]) <= startWork(op);
  return fits && anchorInWayOf(other) == NONE;
}

/** Gives the time that the machine would wait for `op` to work whose turn has not come. */
function fillGapBefore(op: i32, ready: i32): void {
  for (let at = TOP; at <= min(GAP_SCAN, sizeOf(waiting)); at++) {
    const other = idOf(waiting[at]);
    if (machine[other] != machine[op] || placed[other] || isAnchor(other) || !fitsBefore(other, op)) continue;
    commit(other);
    timeOn(op, mode[op], machine[op], unit[op], ready);
  }
}

function keepsMachineWaiting(op: i32, patience: i32): bool {
  const last = lastOnMachine[machine[op]];
  const isDelayed = startOf(op) - max(0, keys[op] >> TURN_BITS) > patience;
  return isDelayed && startWork(op) - setupTime[op] > (last == NONE ? 0 : endWork[last]);
}

/**
 * The plan in hand gives each operation's mode, machine and unit, or NONE to have them chosen.
 * One that would keep its machine waiting for longer than `patience` lets others go first.
 */
export function follow(patience: i32, mayChangeMachine: bool, heedsAnchors: bool): void {
  if (unplacedPreds.length == 0) {
    waiting = newHeap(opCount());
    unplacedPreds = newInts(opCount());
  }
  placedCount = 0;
  placed.fill(0);
  clearResources();
  rewindAnchors(heedsAnchors);
  for (let op = 0; op < opCount(); op++) {
    unplacedPreds[op] = predFirst[op + 1] - predFirst[op];
    if (unplacedPreds[op] == 0) push(waiting, entryOf(keys[op], op));
  }
  while (sizeOf(waiting) > 0) {
    const op = idOf(waiting[TOP]);
    const turn = keyOf(waiting[TOP]) >> TURN_BITS;
    remove(waiting, TOP);
    if (placed[op]) continue;
    if (heedsAnchors && isAnchor(op)) {
      commitAnchor(op);
      continue;
    }
    const ready = readyAt(op);
    const later = laterTurn(op, turn, ready, patience);
    if (later != NONE) {
      push(waiting, entryOf(later << TURN_BITS, op));
      continue;
    }
    timeFree(op, ready, patience, mayChangeMachine);
    if (keepsMachineWaiting(op, patience)) fillGapBefore(op, ready);
    for (let anchor = anchorInWayOf(op); anchor != NONE; anchor = anchorInWayOf(op)) {
      commitAnchor(anchor);
      timeOn(op, mode[op], machine[op], unit[op], ready);
    }
    commit(op);
  }
}

// Lays a held-back plan again from its end, after some operations have been lifted out to take their turns elsewhere.
// The list is kept in the order of the ends. Only what the change reaches is timed again, and it can be undone.
import { spend } from './best';
import { NEVER } from './calendar';
import { copyInts, newInts, NO_INTS, NONE } from './columns';
import { entryOf, idOf, keyOf, newHeap, push, remove, sizeOf, TOP } from './heap';
import { wantedAt } from './holds';
import { hasTimeToSetUp, holderBefore, openLatest, placeAnywhere, placeLatest } from './latest';
import { end, endWork, isFixed, list, machine, mode, setupTime, startOf, unit } from './plan';
import { perStart } from './score';
import {
  machineCount,
  opCount,
  order,
  overlaps,
  predFirst,
  preds,
  setup,
  succFirst,
  succs,
  unitCount,
  wait,
} from './shop';
import { clearResources, lastOnMachine, lastOnUnit, setupAfter } from './timing';

const SAVED = 7;

/** By operation: its place in the list. */
export let placeOf = NO_INTS;
/** What the last pass has done to the holding cost. */
export let costChange = 0.0;

// How a pass treats the work that was not lifted.
/** This order's work moves up behind an operation that has become later. */
let pulledOrder = NONE;
let choosesMachines: bool = true;
/** It has to go to another machine. */
let leaver = NONE;

let pass = 0;
// By operation: the last pass in which it was lifted, placed, saved, or had its successor moved.
let liftedIn = NO_INTS;
let placedIn = NO_INTS;
let savedIn = NO_INTS;
let staleIn = NO_INTS;
// By lifted operation: the latest end that it asks for, its successors that are still to be placed, and its old places.
let wishedEnd = NO_INTS;
let unplacedSuccs = NO_INTS;
/** By operation: where its old values are in `saved`. */
let savedAt = NO_INTS;
/** By machine, and then by unit: this pass, while what comes next there is not as it was. */
let disturbedIn = NO_INTS;
let disturbedCount = 0;

let due = newHeap(0);
let lifted = NO_INTS;
let liftedCount = 0;
let saved = NO_INTS;
let savedLength = 0;
/** The new list, between the places `cursor` and `top`. */
let relisted = NO_INTS;
let top = 0;
let written = 0;
let cursor = 0;
/** The pass cannot end before the cursor has passed this place. */
let lowest = 0;

/** Sorts the list by the ends, of which only those between the places `low` and `high` have changed. */
function sortList(low: i32, high: i32): void {
  for (let at = max(1, low); at < list.length; at++) {
    const op = list[at];
    let to = at;
    for (; to > 0 && end[list[to - 1]] > end[op]; to--) placeOf[(list[to] = list[to - 1])] = to;
    if (to == at && at > high) break;
    placeOf[(list[to] = op)] = to;
    spend((at - to) >> 4);
  }
}

/** Starts from the plan in hand, which is held back. */
export function openBackward(): void {
  if (placeOf.length == 0) {
    const size = opCount();
    openLatest();
    placeOf = newInts(size);
    liftedIn = newInts(size);
    placedIn = newInts(size);
    savedIn = newInts(size);
    staleIn = newInts(size);
    wishedEnd = newInts(size);
    unplacedSuccs = newInts(size);
    savedAt = newInts(size);
    lifted = newInts(size);
    relisted = newInts(size);
    saved = newInts(SAVED * size);
    disturbedIn = newInts(machineCount() + unitCount());
    due = newHeap(size);
  }
  due[0] = 0;
  copyInts(list, relisted);
  for (let at = 0; at < list.length; at++) push(due, entryOf(end[list[at]], at));
  for (let at = 0; at < list.length; at++) {
    placeOf[(list[at] = relisted[idOf(due[TOP])])] = at;
    remove(due, TOP);
  }
}

export function beginPass(pulled: i32, mayChoose: bool, leaving: i32): void {
  pass++;
  pulledOrder = pulled;
  choosesMachines = mayChoose;
  leaver = leaving;
  liftedCount = savedLength = disturbedCount = 0;
  due[0] = 0;
  costChange = 0;
  lowest = list.length;
}

function save(op: i32): void {
  if (savedIn[op] == pass) return;
  savedIn[op] = pass;
  const at = (savedAt[op] = savedLength);
  savedLength += SAVED;
  saved[at] = op;
  saved[at + 1] = mode[op];
  saved[at + 2] = machine[op];
  saved[at + 3] = unit[op];
  saved[at + 4] = setupTime[op];
  saved[at + 5] = endWork[op];
  saved[at + 6] = end[op];
}

function restore(at: i32): void {
  const op = saved[at];
  mode[op] = saved[at + 1];
  machine[op] = saved[at + 2];
  unit[op] = saved[at + 3];
  setupTime[op] = saved[at + 4];
  endWork[op] = saved[at + 5];
  end[op] = saved[at + 6];
}

export function undoPass(): void {
  for (let at = 0; at < savedLength; at += SAVED) restore(at);
}

export function keepPass(): void {
  for (let at = cursor + 1; at <= top; at++) placeOf[(list[at] = relisted[at])] = at;
  sortList(cursor + 1, top);
}

/** Before the pass is run: `op` takes its turn as if it ended at `time`, or as much earlier as its successors need. */
export function lift(op: i32, time: i32): void {
  if (isFixed[op]) return;
  if (liftedIn[op] != pass) lifted[liftedCount++] = op;
  liftedIn[op] = pass;
  wishedEnd[op] = time;
  lowest = min(lowest, placeOf[op]);
  save(op);
}

/** About the latest end that its successors allow. */
export function latestTurn(op: i32): i32 {
  const after = op + 1;
  return min(wantedAt(op), after < opCount() && overlaps[after] == op ? end[after] : NEVER) - wait[mode[op]];
}

function enqueue(op: i32): void {
  push(due, entryOf(-min(wishedEnd[op], latestTurn(op)), op));
}

function countUnplacedSuccs(op: i32): i32 {
  let count = 0;
  for (let arc = succFirst[op], last = succFirst[op + 1]; arc < last; arc++) {
    count += i32(placeOf[succs[arc]] <= top && placedIn[succs[arc]] != pass);
  }
  return count;
}

function awaitTurn(op: i32): void {
  unplacedSuccs[op] = countUnplacedSuccs(op);
  if (unplacedSuccs[op] == 0) enqueue(op);
}

function disturb(resource: i32): void {
  disturbedCount += i32(disturbedIn[resource] != pass);
  disturbedIn[resource] = pass;
}

function settle(resource: i32): void {
  disturbedCount -= i32(disturbedIn[resource] == pass);
  disturbedIn[resource] = 0;
}

function disturbBoth(on: i32, held: i32): void {
  disturb(on);
  if (held != NONE) disturb(machineCount() + held);
}

function occupy(op: i32): void {
  lastOnMachine[machine[op]] = op;
  const held = unit[op];
  if (held == NONE) return;
  if (lastOnUnit[held] != NONE) holderBefore[lastOnUnit[held]] = op;
  lastOnUnit[held] = op;
}

/** `gain` is how much later it starts than it did. */
function commit(op: i32, hasMoved: bool, gain: i32): void {
  occupy(op);
  placedIn[op] = pass;
  relisted[written--] = op;
  for (let arc = predFirst[op], last = predFirst[op + 1]; arc < last; arc++) {
    const pred = preds[arc];
    if (liftedIn[pred] == pass) {
      if (--unplacedSuccs[pred] == 0) enqueue(pred);
    } else if (gain > 0 && order[op] == pulledOrder && !isFixed[pred]) {
      lift(pred, end[pred] + gain);
      awaitTurn(pred);
    } else if (hasMoved) {
      staleIn[pred] = pass;
      lowest = min(lowest, placeOf[pred]);
    }
  }
}

function noteSetup(op: i32, seconds: i32): void {
  if (setupTime[op] == seconds) return;
  save(op);
  setupTime[op] = seconds;
  if (unit[op] != NONE) disturb(machineCount() + unit[op]);
}

/** False if it would have to start too early. */
function layAgain(op: i32, isInPlace: bool): bool {
  save(op);
  const at = savedAt[op];
  const was = startOf(op);
  const wanted = wantedAt(op);
  let start = choosesMachines && !isFixed[op] ? placeAnywhere(op, wanted, op == leaver) : placeLatest(op, wanted);
  if (isFixed[op]) {
    if (start < was) return false;
    restore(at);
    start = was;
  }
  if (start == NONE) return false;
  const on = machine[op];
  const next = lastOnMachine[on];
  if (next != NONE) noteSetup(next, setupAfter(on, op, next, mode[next]));
  const hasMoved = start != was || on != saved[at + 2] || unit[op] != saved[at + 3];
  if (isInPlace) disturbBoth(saved[at + 2], saved[at + 3]);
  if (hasMoved || !isInPlace) {
    disturbBoth(on, unit[op]);
    // What runs before it is not known yet, and its aid must be kept free for the setup.
    setupTime[op] = max(setupTime[op], setup[mode[op]]);
  } else {
    settle(on);
    if (unit[op] != NONE) settle(machineCount() + unit[op]);
  }
  costChange += perStart[op] * f64(start - was);
  commit(op, hasMoved, start - was);
  return true;
}

/** Takes the operation at the cursor. */
function advance(): bool {
  const op = list[cursor--];
  if (liftedIn[op] != pass) {
    const isStale = staleIn[op] == pass;
    const waits = countUnplacedSuccs(op) > 0;
    if (!waits && !(isStale && !isFixed[op] && latestTurn(op) < end[op])) {
      const isDisturbed = disturbedIn[machine[op]] == pass;
      if (isStale || isDisturbed || (unit[op] != NONE && disturbedIn[machineCount() + unit[op]] == pass))
        return layAgain(op, true);
      commit(op, false, 0);
      return true;
    }
    if (isFixed[op]) return false;
    lift(op, end[op]);
    awaitTurn(op);
  }
  disturbBoth(saved[savedAt[op] + 2], saved[savedAt[op] + 3]);
  return true;
}

/** The first operations of the machines that the pass has disturbed need time for their setups. */
function setUpFirst(): bool {
  for (let on = 0; on < machineCount(); on++) {
    const first = lastOnMachine[on];
    if (disturbedIn[on] != pass || first == NONE) continue;
    const seconds = setupAfter(on, NONE, first, mode[first]);
    if (!hasTimeToSetUp(first, seconds)) return false;
    noteSetup(first, seconds);
  }
  return true;
}

/** Passes over the end of the list, which no lifted operation reaches. */
function skipUntouched(): void {
  let reach = 0;
  top = NONE;
  for (let i = 0; i < liftedCount; i++) {
    top = max(top, placeOf[lifted[i]]);
    reach = max(reach, wishedEnd[lifted[i]]);
  }
  clearResources();
  for (cursor = list.length - 1; cursor > top && end[list[cursor]] > reach; cursor--) occupy(list[cursor]);
  top = written = cursor;
}

/** False if some work would start too early, or a pin would move. Either `keepPass` or `undoPass` follows. */
export function runPass(): bool {
  skipUntouched();
  for (let i = 0; i < liftedCount; i++) awaitTurn(lifted[i]);
  let fits: bool = true;
  while (fits) {
    if (sizeOf(due) > 0 && (cursor < 0 || -keyOf(due[TOP]) >= endAtCursor())) {
      const op = idOf(due[TOP]);
      remove(due, TOP);
      fits = layAgain(op, false);
    } else if (cursor >= 0 && (cursor >= lowest || disturbedCount > 0 || written != cursor)) fits = advance();
    else break;
  }
  spend(((list.length - top) >> 5) + ((top - cursor) >> 2) + savedLength / 2);
  return fits && setUpFirst();
}

/** As it was before the pass. */
function endAtCursor(): i32 {
  const op = list[cursor];
  return savedIn[op] == pass ? saved[savedAt[op] + 6] : end[op];
}

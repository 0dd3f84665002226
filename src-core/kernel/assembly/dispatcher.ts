// Simulates the shop: whenever a machine is free and open, it takes the most urgent operation that waits for it.
import { anchorCount, anchorInWayOf, isAnchor, latestStartOf, rewindAnchors, timeAnchor } from './anchors';
import { NEVER, sameCalendar, startAtWork, workAt } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import { entryOf, idOf, keyOf, newHeap, push, remove, sizeOf, TOP } from './heap';
import { arrives, dormant, end, list, machine, mode, placed, unit } from './plan';
import {
  aidLaneFirst,
  aidLanes,
  choose,
  chosenLane,
  chosenValue,
  clearQueues,
  freeUnit,
  isWaitedFor,
  join,
  laneAid,
  laneGroup,
  laneOfMode,
  takeChosen,
} from './queues';
import {
  aid,
  group,
  groupFirst,
  groupMachines,
  machineCount,
  modeFirst,
  modeOp,
  opCount,
  opFirst,
  orderCount,
  overlaps,
  predFirst,
  release,
  succFirst,
  succs,
} from './shop';
import { clearResources, lastOnMachine, lastOnUnit, readyAt, timeOn } from './timing';
import { lotsReadyAt } from './transfer';

/** An id is a machine that becomes free or opens or, past those, an operation that is ready or returns its aid,
 * or an anchor whose latest start has come. */
let events = newHeap(0);
/** By operation: one that is not offered to any machine until this has been taken, or NONE. Empty: there are none. */
export let nextInLine = NO_INTS;
/** By operation: 1 if it is the next in line of another. */
export let inLine = NO_INTS;
// By operation.
let unplacedPreds = NO_INTS;
let ready = NO_INTS;
// By machine.
let idle = NO_INTS;
/** An operation that becomes ready just as the machine becomes free, and so needs no event of its own. */
let handsOver = NO_INTS;
/** The idle machines that may have something new to take. */
let called = NO_INTS;
let isCalled = NO_INTS;

let calledCount = 0;
let placedCount = 0;
let now = 0;

export function openDispatcher(): void {
  events = newHeap(machineCount() + 3 * opCount());
  unplacedPreds = newInts(opCount());
  ready = newInts(opCount());
  idle = newInts(machineCount());
  handsOver = newInts(machineCount());
  called = newInts(machineCount());
  isCalled = newInts(machineCount());
}

function wakeMachine(time: i32, which: i32): void {
  push(events, entryOf(time, which));
}

function wakeOperation(time: i32, op: i32): void {
  push(events, entryOf(time, machineCount() + op));
}

function call(which: i32): void {
  if (isCalled[which]) return;
  isCalled[which] = 1;
  called[calledCount++] = which;
}

function callLane(lane: i32): void {
  for (let i = groupFirst[laneGroup[lane]], last = groupFirst[laneGroup[lane] + 1]; i < last; i++) {
    if (idle[groupMachines[i]]) call(groupMachines[i]);
  }
}

function enqueue(op: i32): void {
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    join(op, option, now);
    callLane(laneOfMode[option]);
  }
}

function free(which: i32): void {
  idle[which] = 1;
  call(which);
  if (handsOver[which] != NONE) enqueue(handsOver[which]);
  handsOver[which] = NONE;
}

function returnAid(op: i32): void {
  const held = aid[mode[op]];
  for (let i = aidLaneFirst[held]; i < aidLaneFirst[held + 1]; i++) if (isWaitedFor(aidLanes[i])) callLane(aidLanes[i]);
}

function wake(op: i32): void {
  if (placed[op]) {
    if (unit[op] != NONE) returnAid(op);
  } else if (!isAnchor(op)) enqueue(op);
  else while (!placed[op]) commit(timeAnchor(op));
}

/** A machine that turns out to be closed is left alone until it opens. */
function isAvailable(which: i32): bool {
  if (!idle[which]) return false;
  const opens = startAtWork(which, workAt(which, now));
  if (opens <= now) return true;
  idle[which] = 0;
  wakeMachine(opens, which);
  return false;
}

function firstLotsReady(op: i32): i32 {
  let time = NEVER;
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    const first = groupFirst[group[option]];
    for (let i = first; i < groupFirst[group[option] + 1]; i++) {
      if (i > first && sameCalendar(groupMachines[i], groupMachines[i - 1])) continue;
      time = min(time, lotsReadyAt(op, option, groupMachines[i]));
    }
  }
  return time;
}

/** Something that `next` waits for has been placed on a machine, which is free again at `freeAt`. */
function unblock(next: i32, on: i32, freeAt: i32): void {
  if (--unplacedPreds[next] > 0 || isAnchor(next)) return;
  ready[next] = readyAt(next);
  const time = overlaps[next] == NONE ? ready[next] : max(ready[next], firstLotsReady(next));
  if (time == freeAt && handsOver[on] == NONE) handsOver[on] = next;
  else wakeOperation(max(time, now), next);
}

function commit(op: i32): void {
  const on = machine[op];
  const freeAt = max(now, end[op]);
  list[placedCount++] = op;
  placed[op] = 1;
  lastOnMachine[on] = op;
  idle[on] = 0;
  wakeMachine(freeAt, on);
  if (unit[op] != NONE) {
    lastOnUnit[unit[op]] = op;
    wakeOperation(freeAt, op);
  }
  for (let arc = succFirst[op]; arc < succFirst[op + 1]; arc++) unblock(succs[arc], on, freeAt);
  if (nextInLine.length > 0 && nextInLine[op] != NONE) unblock(nextInLine[op], on, freeAt);
}

function tryOn(op: i32, option: i32, on: i32): void {
  timeOn(op, option, on, aid[option] == NONE ? NONE : freeUnit(aid[option], now), ready[op]);
}

/** Gives the operation to whichever available machine ends it first; `taker` is one of them. */
function assign(takerMode: i32, taker: i32): void {
  const op = modeOp[takerMode];
  let bestMode = takerMode;
  let best = taker;
  tryOn(op, bestMode, best);
  let bestArrival = arrives[op];
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    if (aid[option] != NONE && freeUnit(aid[option], now) == NONE) continue;
    for (let i = groupFirst[group[option]], last = groupFirst[group[option] + 1]; i < last; i++) {
      const on = groupMachines[i];
      if (!idle[on] || on == taker || !isAvailable(on)) continue;
      tryOn(op, option, on);
      if (arrives[op] > bestArrival || (arrives[op] == bestArrival && on > best)) continue;
      if (anchorCount > 0 && anchorInWayOf(op) != NONE) continue;
      bestArrival = arrives[op];
      bestMode = option;
      best = on;
    }
  }
  if (machine[op] != best) tryOn(op, bestMode, best);
  commit(op);
}

/** The available machine with the most urgent work, among those that may want the aid that `taker` has chosen. */
function rivalOf(taker: i32): i32 {
  const wanted = laneAid[chosenLane];
  let best = chosenValue;
  for (let i = aidLaneFirst[wanted]; i < aidLaneFirst[wanted + 1]; i++) {
    const lane = aidLanes[i];
    if (!isWaitedFor(lane)) continue;
    for (let j = groupFirst[laneGroup[lane]]; j < groupFirst[laneGroup[lane] + 1]; j++) {
      const other = groupMachines[j];
      if (other == taker || !isAvailable(other) || !choose(other, now) || chosenValue >= best) continue;
      best = chosenValue;
      taker = other;
    }
  }
  return taker;
}

function serve(which: i32): void {
  while (idle[which] && choose(which, now) && isAvailable(which)) {
    let taker = which;
    while (laneAid[chosenLane] != NONE) {
      const rival = rivalOf(taker);
      choose(rival, now);
      if (rival == taker) break;
      taker = rival;
    }
    assign(takeChosen(), taker);
  }
}

/** Returns how many operations there are to place. */
function begin(): i32 {
  now = placedCount = 0;
  events[0] = 0;
  clearQueues();
  clearResources();
  rewindAnchors(true);
  idle.fill(1);
  handsOver.fill(NONE);
  let count = 0;
  for (let order = 0; order < orderCount(); order++) {
    if (dormant[order]) continue;
    count += opFirst[order + 1] - opFirst[order];
    for (let op = opFirst[order]; op < opFirst[order + 1]; op++) {
      placed[op] = 0;
      unplacedPreds[op] = predFirst[op + 1] - predFirst[op] + (inLine.length > 0 ? inLine[op] : 0);
      if (isAnchor(op)) wakeOperation(latestStartOf(op), op);
      if (unplacedPreds[op] > 0 || isAnchor(op)) continue;
      ready[op] = release[op];
      if (release[op] == 0) enqueue(op);
      else wakeOperation(release[op], op);
    }
  }
  return count;
}

/** Makes a plan and its times, and returns the length of its list. Work that finds no working time ends at NEVER. */
export function dispatch(): i32 {
  const count = begin();
  const machines = machineCount();
  while (true) {
    while (calledCount > 0) {
      const which = called[--calledCount];
      isCalled[which] = 0;
      serve(which);
    }
    if (placedCount == count) return count;
    // What still waits fits into no machine's remaining time. Placing it anyway shows which machine falls short.
    if (sizeOf(events) == 0) for (let which = 0; which < machines; which++) wakeMachine(NEVER, which);
    now = keyOf(events[TOP]);
    do {
      const id = idOf(events[TOP]);
      remove(events, TOP);
      if (id < machines) free(id);
      else wake(id - machines);
    } while (sizeOf(events) > 0 && keyOf(events[TOP]) == now);
  }
}

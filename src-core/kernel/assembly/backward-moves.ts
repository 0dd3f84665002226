// The changes that the backward annealer tries. Each begins a pass and lifts operations, or returns false.
import { beginPass, latestTurn, lift, placeOf } from './backward';
import { spend } from './best';
import { NEVER } from './calendar';
import { newInts, NONE } from './columns';
import { hasAlternatives } from './moves';
import { end, list, mode } from './plan';
import { below, fraction } from './random';
import { group, opCount, opFirst, order, step } from './shop';

/** A move reaches past this many rivals at most, and takes this many lots along. */
const REACH = 12;
const MOST_LOTS = 8;
/** How far along the list rivals are looked for. */
const FARTHEST = 2000;
/** The shares of moves in which the work that overtakes pulls its components along, and in which machines are chosen anew. */
const PULLING = 0.9;
const CHOOSING = 0.5;

const block = newInts(2 * MOST_LOTS);
const turns = newInts(2 * MOST_LOTS);
let blockLength = 0;

/** From 1 to `most`, and mostly low. */
function aFew(most: i32): i32 {
  return 1 + below(1 + below(most));
}

/** The next operation that wants the same machines: later, with a `direction` of 1, or earlier, with -1. */
function nextRival(op: i32, direction: i32): i32 {
  const stop = max(-1, min(opCount(), placeOf[op] + direction * FARTHEST));
  let at = placeOf[op] + direction;
  while (at != stop && group[mode[list[at]]] != group[mode[op]]) at += direction;
  spend(abs(at - placeOf[op]) >> 3);
  return at == stop ? NONE : list[at];
}

function rivalOf(op: i32, direction: i32): i32 {
  let found = NONE;
  for (let left = aFew(REACH); left > 0 && (op = nextRival(op, direction)) != NONE; left--) found = op;
  return found;
}

function areLots(op: i32, other: i32): bool {
  return step[op] == step[other] && order[op] == order[other];
}

/** Adds `op` and the next few lots of its step and order in that direction, the latest first. */
function addLots(op: i32, direction: i32, count: i32): void {
  const first = blockLength;
  block[blockLength++] = op;
  for (let other = op, left = REACH; left > 0 && blockLength - first < count; left--) {
    if ((other = nextRival(other, direction)) == NONE) break;
    if (areLots(op, other)) block[blockLength++] = other;
  }
  for (let low = first, high = blockLength - 1; direction > 0 && low < high; low++, high--) {
    const lot = block[low];
    block[low] = block[high];
    block[high] = lot;
  }
}

function begin(overtaker: i32): void {
  beginPass(fraction() < PULLING ? order[overtaker] : NONE, fraction() < CHOOSING, NONE);
  blockLength = 0;
}

/** Deals the turns of two runs of lots anew: the earlier run gets the later turns. */
function swapLots(early: i32): bool {
  const late = rivalOf(early, 1);
  if (late == NONE || areLots(early, late)) return false;
  begin(early);
  const takesAll = below(3) == 0;
  addLots(early, -1, takesAll ? MOST_LOTS : aFew(MOST_LOTS));
  const overtakers = blockLength;
  addLots(late, 1, takesAll ? MOST_LOTS : aFew(MOST_LOTS));
  for (let i = 0; i < blockLength; i++) {
    let at = i;
    for (; at > 0 && turns[at - 1] < end[block[i]]; at--) turns[at] = turns[at - 1];
    turns[at] = end[block[i]];
  }
  // The machines may have to stand idle for the overtaking work, which cannot end later than it is wanted.
  const wanted = latestTurn(early);
  for (let i = 0; i < blockLength; i++) {
    lift(block[i], i < overtakers ? turns[i] + overtakers - i : min(turns[i], wanted - 1 - i));
  }
  return true;
}

function shiftLots(op: i32, direction: i32): bool {
  const rival = rivalOf(op, direction);
  if (rival == NONE) return false;
  begin(direction > 0 ? op : rival);
  addLots(op, -direction, aFew(MOST_LOTS));
  for (let i = 0; i < blockLength; i++) lift(block[i], end[rival] + (direction > 0 ? blockLength : -1) - i);
  return true;
}

/** It goes as late as it is wanted, past any number of rivals, and its components follow. */
function catchUp(op: i32): bool {
  if (latestTurn(op) <= end[op]) return false;
  begin(op);
  lift(op, NEVER);
  return true;
}

function leaveMachine(op: i32): bool {
  if (!hasAlternatives(op)) return false;
  beginPass(order[op], true, op);
  lift(op, end[op]);
  return true;
}

export function beginPulling(): void {
  beginPass(NONE, true, NONE);
}

/** Each of the order's operations takes its turn as soon as what follows it has been placed. */
export function pullOrder(which: i32): void {
  for (let op = opFirst[which]; op < opFirst[which + 1]; op++) lift(op, NEVER);
}

export function drawMove(): bool {
  const op = below(opCount());
  const draw = fraction();
  if (draw < 0.3) return swapLots(op);
  if (draw < 0.5) return shiftLots(op, below(2) == 0 ? 1 : -1);
  if (draw < 0.9) return catchUp(op);
  if (draw < 0.97) return leaveMachine(op);
  beginPulling();
  pullOrder(order[op]);
  return true;
}

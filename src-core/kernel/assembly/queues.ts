// The operations that wait, and which of them a machine takes next.
import { anchorCount, anchorInWayOf } from './anchors';
import { NEVER, totalWork, workAt } from './calendar';
import { newFloats, newInts, NO_FLOATS, NO_INTS, NONE } from './columns';
import { entryOf, Heap, idOf, keyOf, newHeap, push, remove, sizeOf, TOP } from './heap';
import { end, placed } from './plan';
import { aid, due, modeOp, opCount, order, run, unitFirst, weight } from './shop';
import { lastOnMachine, lastOnUnit, readyAt, setupAfter, timeOn } from './timing';

// A lane is the queue for one group of machines and one aid.
export let laneOfMode = NO_INTS;
export let laneGroup = NO_INTS;
export let laneAid = NO_INTS;
export let machineLaneFirst = NO_INTS;
export let machineLanes = NO_INTS;
export let aidLaneFirst = NO_INTS;
export let aidLanes = NO_INTS;

export enum Ranking {
  Keys,
  Arrival,
  CriticalRatio,
  TardinessCost,
}

/** By operation: the lowest goes first. For a rule that reads the clock, they preselect from a very long queue. */
export let keys = NO_INTS;
/** By operation, for the rules that read the clock: the time from its start to the end of its order. */
export let tails = NO_FLOATS;

const SETUP_SCAN = 63;
const CLOCK_SCAN = 1023;

let queues = new StaticArray<Heap>(0);
let ranking = Ranking.Keys;
let setupWeight = 0.0;
let slackScale = 1.0;

// What `choose` found.
export let chosenLane = NONE;
export let chosenValue = 0.0;
let chosenPlace = TOP;

export function openQueues(): void {
  keys = newInts(opCount());
  tails = newFloats(opCount());
  const capacities = newInts(laneGroup.length);
  for (let mode = 0; mode < laneOfMode.length; mode++) capacities[laneOfMode[mode]]++;
  queues = new StaticArray<Heap>(capacities.length);
  for (let lane = 0; lane < capacities.length; lane++) queues[lane] = newHeap(capacities[lane]);
}

/** `perSetupSecond` is what a second of setup adds to an operation's value. */
export function rankBy(rule: Ranking, perSetupSecond: f64, slackSeconds: f64): void {
  ranking = rule;
  setupWeight = perSetupSecond;
  slackScale = slackSeconds;
}

export function clearQueues(): void {
  for (let lane = 0; lane < queues.length; lane++) queues[lane][0] = 0;
}

export function join(op: i32, mode: i32, now: i32): void {
  push(queues[laneOfMode[mode]], entryOf(ranking == Ranking.Arrival ? now : keys[op], mode));
}

export function isWaitedFor(lane: i32): bool {
  return sizeOf(queues[lane]) > 0;
}

function freeFrom(unit: i32): i32 {
  return lastOnUnit[unit] == NONE ? 0 : end[lastOnUnit[unit]];
}

/** The unit that has been free the longest, or NONE. */
export function freeUnit(needed: i32, now: i32): i32 {
  let best = unitFirst[needed];
  for (let unit = best + 1; unit < unitFirst[needed + 1]; unit++) if (freeFrom(unit) < freeFrom(best)) best = unit;
  return freeFrom(best) <= now ? best : NONE;
}

function valueByClock(op: i32, now: i32): f64 {
  const left = min(due[order[op]], f64(NEVER)) - now;
  const tail = max(1.0, tails[op]);
  if (ranking == Ranking.CriticalRatio) return left / tail;
  // The negative logarithm of the usual index, which does not underflow for distant due dates.
  return Math.log(tail / max(1e-9, weight[order[op]])) + max(0.0, left - tail) / slackScale;
}

function sparesAnchors(op: i32, mode: i32, machine: i32, now: i32): bool {
  timeOn(op, mode, machine, aid[mode] == NONE ? NONE : freeUnit(aid[mode], now), readyAt(op));
  return anchorInWayOf(op) == NONE;
}

function scan(machine: i32, lane: i32, place: i32, now: i32, workLeft: i32): void {
  const queue = queues[lane];
  const mode = idOf(queue[place]);
  const op = modeOp[mode];
  const byClock = ranking >= Ranking.CriticalRatio;
  // The fraction breaks ties between lanes as the heap does within one.
  const value = byClock ? valueByClock(op, now) : f64(keyOf(queue[place])) + f64(mode) * 2.4e-7;
  // Setup only adds to a key, so nothing below this place can win either.
  if (!byClock && value >= chosenValue) return;
  if (!placed[op]) {
    const seconds = setupAfter(machine, lastOnMachine[machine], op, mode);
    const wins = value + setupWeight * seconds < chosenValue && seconds + run[mode] <= workLeft;
    if (wins && (anchorCount == 0 || sparesAnchors(op, mode, machine, now))) {
      chosenValue = value + setupWeight * seconds;
      chosenLane = lane;
      chosenPlace = place;
    }
  }
  const limit = min(sizeOf(queue), byClock ? CLOCK_SCAN : SETUP_SCAN);
  if (2 * place <= limit) scan(machine, lane, 2 * place, now, workLeft);
  if (2 * place < limit) scan(machine, lane, 2 * place + 1, now, workLeft);
}

/** Finds the most urgent operation that the machine can take now, if there is any. */
export function choose(machine: i32, now: i32): bool {
  chosenLane = NONE;
  chosenValue = Infinity;
  for (let i = machineLaneFirst[machine]; i < machineLaneFirst[machine + 1]; i++) {
    const lane = machineLanes[i];
    const queue = queues[lane];
    // An operation that ran in another mode is still listed here.
    while (sizeOf(queue) > 0 && placed[modeOp[idOf(queue[TOP])]]) remove(queue, TOP);
    if (sizeOf(queue) == 0 || (laneAid[lane] != NONE && freeUnit(laneAid[lane], now) == NONE)) continue;
    scan(machine, lane, TOP, now, now < NEVER ? totalWork[machine] - workAt(machine, now) : 2 * NEVER);
  }
  return chosenLane != NONE;
}

/** Takes what `choose` found out of its queue, and returns its mode. */
export function takeChosen(): i32 {
  const mode = idOf(queues[chosenLane][chosenPlace]);
  remove(queues[chosenLane], chosenPlace);
  return mode;
}

// After a change to the graph, times again only what the change reaches, and keeps the measures in step.
import { anchorCount } from './anchors';
import { spend } from './best';
import { HORIZON } from './calendar';
import { copyInts, Ints, newFloats, newInts, NO_INTS, NONE } from './columns';
import { keepChanges, lastOn, next, position, previous, undoChanges, unitLinks } from './graph';
import { holdBack } from './holds';
import { arrives, doneOf, end, endWork, isFixed, list, machine, setupTime } from './plan';
import { done, flowOf, isAimedAt, measure, Measure, MEASURE_COUNT, measures, tardinessOf } from './score';
import { delivers, machineCount, opCount, order, orderCount, succFirst, succs } from './shop';
import { place, readyAt } from './timing';

const SAVED = 5;

/** The operations whose own links have changed. */
const touched = newInts(256);
let touchedCount = 0;
/** A bit for each place of the list: the operations that have to be timed again. */
let stale = new StaticArray<u64>(0);
let lastStale = 0;
let overruns = false;
/** Each operation that was timed again, with the times that it had. */
let saved = NO_INTS;
let savedLength = 0;
/** Each order whose completion was worked out again, with the one that it had. */
let savedDone = NO_INTS;
let savedDoneLength = 0;
const savedMeasures = newFloats(MEASURE_COUNT);
let fixedOn = NO_INTS;
let fixedEnd = NO_INTS;
let earliest = new StaticArray<Ints>(0);

export function openRetiming(): void {
  stale = new StaticArray<u64>((opCount() >> 6) + 1);
  saved = newInts(SAVED * opCount());
  savedDone = newInts(2 * opCount());
  fixedOn = newInts(opCount());
  fixedEnd = newInts(opCount());
  earliest = [newInts(opCount()), newInts(opCount()), newInts(opCount()), newInts(orderCount())];
}

/** From now on, a fixed operation may neither leave the machine that it has in the plan in hand, nor end later. */
export function noteFixedPlaces(): void {
  copyInts(machine, fixedOn);
  copyInts(end, fixedEnd);
}

function leavesItsPlace(op: i32): bool {
  return isFixed[op] == 1 && (machine[op] != fixedOn[op] || end[op] > fixedEnd[op]);
}

export function touch(op: i32): void {
  if (op != NONE) touched[touchedCount++] = op;
}

function markStale(op: i32): void {
  if (op == NONE) return;
  const at = position[op];
  stale[at >> 6] |= u64(1) << u64(at & 63);
  lastStale = max(lastStale, at);
}

function redeliver(which: i32): void {
  const time = doneOf(which);
  savedDone[savedDoneLength++] = which;
  savedDone[savedDoneLength++] = done[which];
  measures[Measure.Tardiness] += tardinessOf(which, time) - tardinessOf(which, done[which]);
  measures[Measure.Flow] += flowOf(which, time) - flowOf(which, done[which]);
  done[which] = time;
}

/** Returns whether its times have changed. */
function timeAgain(op: i32): bool {
  const at = savedLength;
  savedLength += SAVED;
  saved[at] = op;
  saved[at + 1] = setupTime[op];
  saved[at + 2] = endWork[op];
  saved[at + 3] = end[op];
  saved[at + 4] = arrives[op];
  place(op, previous[op], previous[unitLinks + op], readyAt(op));
  if (end[op] > HORIZON || (anchorCount > 0 && leavesItsPlace(op))) overruns = true;
  if (setupTime[op] != saved[at + 1]) measures[Measure.Setups] += setupTime[op] - saved[at + 1];
  if (delivers[op] && arrives[op] != saved[at + 4]) redeliver(order[op]);
  return end[op] != saved[at + 3] || setupTime[op] != saved[at + 1];
}

function markFollowers(op: i32): void {
  markStale(next[op]);
  markStale(next[unitLinks + op]);
  for (let arc = succFirst[op], last = succFirst[op + 1]; arc < last; arc++) markStale(succs[arc]);
}

function propagate(): void {
  let first = opCount();
  lastStale = 0;
  for (let i = 0; i < touchedCount; i++) {
    first = min(first, position[touched[i]]);
    markStale(touched[i]);
    // Another mode or machine matters to what follows even if the end stays the same.
    markFollowers(touched[i]);
  }
  for (let word = first >> 6; word <= lastStale >> 6; word++) {
    while (stale[word] != 0) {
      const op = list[(word << 6) + i32(ctz(stale[word]))];
      stale[word] &= stale[word] - 1;
      if (timeAgain(op)) markFollowers(op);
    }
  }
  spend((2 * savedLength) / SAVED);
}

/** Measures the plan as it would be held back, and returns to its earliest times. */
export function measureHeld(): void {
  copyInts(endWork, earliest[0]);
  copyInts(end, earliest[1]);
  copyInts(arrives, earliest[2]);
  copyInts(done, earliest[3]);
  holdBack(opCount());
  measure();
  copyInts(earliest[0], endWork);
  copyInts(earliest[1], end);
  copyInts(earliest[2], arrives);
  copyInts(earliest[3], done);
  spend(2 * opCount());
}

/** The operation that ends last, if there is any. */
export function lastToEnd(): i32 {
  let last = NONE;
  for (let on = 0; on < machineCount(); on++) {
    if (lastOn[on] != NONE && (last == NONE || end[lastOn[on]] > end[last])) last = lastOn[on];
  }
  return last;
}

export function beginMove(): void {
  touchedCount = savedLength = savedDoneLength = 0;
  keepChanges();
  for (let i = 0; i < MEASURE_COUNT; i++) savedMeasures[i] = measures[i];
}

/** At the earliest times. False if a pin is broken, or some work runs past the horizon of a machine that closes for good. */
export function timeMove(): bool {
  overruns = false;
  propagate();
  if (overruns) return false;
  if (isAimedAt(Measure.Makespan)) measures[Measure.Makespan] = end[lastToEnd()];
  return true;
}

export function undoMove(): void {
  undoChanges();
  for (let at = 0; at < savedLength; at += SAVED) {
    const op = saved[at];
    setupTime[op] = saved[at + 1];
    endWork[op] = saved[at + 2];
    end[op] = saved[at + 3];
    arrives[op] = saved[at + 4];
  }
  for (let at = savedDoneLength - 2; at >= 0; at -= 2) done[savedDone[at]] = savedDone[at + 1];
  for (let i = 0; i < MEASURE_COUNT; i++) measures[i] = savedMeasures[i];
}

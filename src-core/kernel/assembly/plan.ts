// The plan in hand and its times. "Work" is time on a machine's own clock, which stands still while it is closed.
import { startAtWork } from './calendar';
import { newInts, NO_INTS } from './columns';
import { delivers, opCount, opFirst, orderCount, run, suppliedAt } from './shop';

export let list = NO_INTS;
// By operation.
export let mode = NO_INTS;
export let machine = NO_INTS;
export let unit = NO_INTS;
export let setupTime = NO_INTS;
export let endWork = NO_INTS;
export let end = NO_INTS;
/** When its output has waited and moves on. */
export let arrives = NO_INTS;
/** 1 once it is in the plan that is being made. */
export let placed = NO_INTS;
/** 1 if it is pinned or running: no search may move it. */
export let isFixed = NO_INTS;
/** By order: 1 for one that the dispatcher leaves out, because another lot sizing stands in for it. */
export let dormant = NO_INTS;

export function openPlan(): void {
  const size = opCount();
  list = newInts(size);
  mode = newInts(size);
  machine = newInts(size);
  unit = newInts(size);
  setupTime = newInts(size);
  endWork = newInts(size);
  end = newInts(size);
  arrives = newInts(size);
  placed = newInts(size);
  isFixed = newInts(size);
  dormant = newInts(orderCount());
}

export function startWork(op: i32): i32 {
  return endWork[op] - run[mode[op]];
}

export function startOf(op: i32): i32 {
  return run[mode[op]] == 0 ? end[op] : startAtWork(machine[op], startWork(op));
}

export function doneOf(order: i32): i32 {
  let done = suppliedAt[order];
  for (let op = opFirst[order], last = opFirst[order + 1]; op < last; op++) {
    done = max(done, delivers[op] * arrives[op]);
  }
  return done;
}

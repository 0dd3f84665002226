// Finds the waits that make an order late.
import { spend } from './best';
import { workAt } from './calendar';
import { newInts, NONE } from './columns';
import { previous, unitLinks } from './graph';
import { arrives, end, endWork, machine, setupTime, startWork } from './plan';
import { below, fraction } from './random';
import { done } from './score';
import { delivers, due, modeFirst, opFirst, orderCount, predFirst, preds, weight } from './shop';

const MAX_WAITS = 512;

/** The operations on the last path traced that waited for their machine or their aid. */
export const waiters = newInts(MAX_WAITS);
export let waiterCount = 0;

/** The operation on the same machine or with the same aid that `op` had to wait for, or NONE. */
export function blockerOf(op: i32): i32 {
  const free = startWork(op) - setupTime[op];
  const holder = previous[unitLinks + op];
  if (holder != NONE && workAt(machine[op], end[holder]) >= free) return holder;
  return previous[op] != NONE && endWork[previous[op]] >= free ? previous[op] : NONE;
}

/** The operation whose output `op` had to wait for, or NONE. */
function feederOf(op: i32): i32 {
  let last = NONE;
  for (let arc = predFirst[op]; arc < predFirst[op + 1]; arc++) {
    if (last == NONE || arrives[preds[arc]] > arrives[last]) last = preds[arc];
  }
  return last != NONE && workAt(machine[op], arrives[last]) >= startWork(op) ? last : NONE;
}

/** Walks back from `op` along what it waited for, for at most `steps` operations. */
export function trace(op: i32, steps: i32): void {
  for (waiterCount = 0; op != NONE && steps > 0 && waiterCount < MAX_WAITS; steps--) {
    const blocker = blockerOf(op);
    const feeder = feederOf(op);
    // A step that could run elsewhere may be helped even if it waited for nothing but its input.
    if (blocker != NONE || modeFirst[op + 1] - modeFirst[op] > 1) waiters[waiterCount++] = op;
    op = blocker == NONE || (feeder != NONE && below(2) == 0) ? feeder : blocker;
    spend(1);
  }
}

/** The operation that an order waits for last, or NONE. */
export function lastOf(which: i32): i32 {
  for (let op = opFirst[which + 1] - 1; op >= opFirst[which]; op--) {
    if (delivers[op] && arrives[op] == done[which]) return op;
  }
  return NONE;
}

/** A late order, the heavier the likelier, or NONE if a few draws find none. */
export function drawLateOrder(): i32 {
  let chosen = NONE;
  let total = 0.0;
  for (let draws = 0, found = 0; draws < 200 && found < 3; draws++) {
    const which = below(orderCount());
    if (done[which] <= due[which]) continue;
    found++;
    total += weight[which];
    if (fraction() * total < weight[which]) chosen = which;
  }
  return chosen;
}

// What one simulated run came to.
import { workAt } from './calendar';
import { newFloats, newInts, NO_FLOATS, NO_INTS, NONE } from './columns';
import { plannedRelease, repairs } from './mishaps';
import { arrives, doneOf, end, machine, mode, setupTime, startWork } from './plan';
import { done } from './score';
import {
  delivers,
  due,
  machineCount,
  opCount,
  opFirst,
  order,
  orderCount,
  orderRelease,
  overlaps,
  predFirst,
  preds,
  run,
} from './shop';
import { plannedArrival, plannedStart, thereAt } from './simulator';
import { readyAt } from './timing';

/** From the host, by operation: when its bought material is there, or its order released. */
export let suppliedFrom = NO_INTS;
/** From the host, by order. */
export let plannedDone = NO_INTS;

// By machine, in seconds of working time. It is open until the last operation of the run ends.
export let openSeconds = NO_FLOATS;
export let busySeconds = NO_FLOATS;
export let repairSeconds = NO_FLOATS;
export let queuedSeconds = NO_FLOATS;
/** By order: the machine that added most to its lateness, or the number of machines for its supplies, or NONE. */
export let culprit = NO_INTS;

let lost = NO_INTS;

function openTally(): void {
  openSeconds = newFloats(machineCount());
  busySeconds = newFloats(machineCount());
  repairSeconds = newFloats(machineCount());
  queuedSeconds = newFloats(machineCount());
  culprit = newInts(orderCount());
  lost = newInts(machineCount() + 1);
}

function tallyMachines(): void {
  busySeconds.fill(0);
  repairSeconds.fill(0);
  queuedSeconds.fill(0);
  let last = 0;
  for (let op = 0; op < opCount(); op++) {
    const on = machine[op];
    busySeconds[on] += f64(setupTime[op] + run[mode[op]] - repairs[op]);
    repairSeconds[on] += f64(repairs[op]);
    queuedSeconds[on] += f64(max(0, startWork(op) - setupTime[op] - workAt(on, thereAt[op])));
    last = max(last, end[op]);
  }
  for (let on = 0; on < machineCount(); on++) openSeconds[on] = f64(workAt(on, last));
}

/** The operation whose output `op` got last. NONE if something from outside the shop came later. */
function awaitedBy(op: i32): i32 {
  if (thereAt[op] > readyAt(op)) return overlaps[op];
  for (let arc = predFirst[op]; arc < predFirst[op + 1]; arc++) {
    if (arrives[preds[arc]] == thereAt[op]) return preds[arc];
  }
  return NONE;
}

function waitedForSupplies(op: i32): bool {
  const time = thereAt[op];
  return time > plannedRelease[op] || (time == suppliedFrom[op] && time > orderRelease[order[op]]);
}

/** Along the order's own chain. Where the plan has it on time, only what is lost against the plan counts. */
function culpritOf(which: i32): i32 {
  const supplies = machineCount();
  const wasOnTime = f64(plannedDone[which]) <= due[which];
  let op = opFirst[which + 1] - 1;
  while (op >= opFirst[which] && !(delivers[op] && arrives[op] == done[which])) op--;
  if (op < opFirst[which]) return supplies;
  lost.fill(0);
  // With transfer lots, the next step has what it needs before this one ends.
  let until = arrives[op];
  while (op != NONE) {
    const inherited = wasOnTime ? max(0, thereAt[op] - plannedStart[op]) : thereAt[op];
    lost[machine[op]] += (wasOnTime ? arrives[op] - plannedArrival[op] : until) - inherited;
    if (inherited == 0) break;
    const awaited = awaitedBy(op);
    if (awaited == NONE && waitedForSupplies(op)) lost[supplies] = inherited;
    until = thereAt[op];
    op = awaited;
  }
  let worst = 0;
  for (let cause = 1; cause <= supplies; cause++) if (lost[cause] > lost[worst]) worst = cause;
  return lost[worst] > 0 ? worst : NONE;
}

/** After a run that went on to the end. Also fills the `done` column. */
export function tally(): void {
  if (lost.length == 0) openTally();
  tallyMachines();
  for (let which = 0; which < orderCount(); which++) {
    done[which] = doneOf(which);
    culprit[which] = f64(done[which]) > due[which] ? culpritOf(which) : NONE;
  }
}

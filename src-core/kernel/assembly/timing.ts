// The one place where the rules of a valid schedule become times.
import { endAtWork, NEVER, workAt } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import { arrives, end, endWork, list, machine, mode, setupTime, unit } from './plan';
import {
  changeoverFrom,
  changeovers,
  changeoverSeconds,
  changeoverTo,
  family,
  firstFamily,
  isRunning,
  machineCount,
  overlaps,
  predFirst,
  preds,
  release,
  run,
  setup,
  step,
  unitCount,
  wait,
} from './shop';
import { lotsReadyAt } from './transfer';

/** By machine and by unit of an aid: the operation that was placed there last. */
export let lastOnMachine = NO_INTS;
export let lastOnUnit = NO_INTS;

export function openTiming(): void {
  lastOnMachine = newInts(machineCount());
  lastOnUnit = newInts(unitCount());
}

export function clearResources(): void {
  lastOnMachine.fill(NONE);
  lastOnUnit.fill(NONE);
}

/** The setup of `op` in a mode, when `previous` or NONE ran last on the machine. */
export function setupAfter(on: i32, previous: i32, op: i32, inMode: i32): i32 {
  if (previous != NONE && step[previous] == step[op]) return 0;
  if (changeoverFrom[on] == NONE) return setup[inMode];
  const last = previous == NONE ? firstFamily[on] : family[previous];
  if (last == NONE) return setup[inMode];
  const cell = changeovers[changeoverFrom[on] + last] + changeovers[changeoverTo[on] + family[op]];
  const listed = changeovers[changeoverSeconds[on] + cell];
  return listed == NONE || isRunning[op] ? setup[inMode] : listed;
}

/** When all that `op` waits for is there, but for transfer lots, which depend on its mode and machine. */
export function readyAt(op: i32): i32 {
  let ready = release[op];
  for (let arc = predFirst[op], last = predFirst[op + 1]; arc < last; arc++) {
    const pred = preds[arc];
    if (pred != overlaps[op]) ready = max(ready, arrives[pred]);
  }
  return ready;
}

/** Times `op` in the plan's mode and on its machine, after `previous` there and after `holder` has had its aid. */
export function place(op: i32, previous: i32, holder: i32, ready: i32): void {
  const inMode = mode[op];
  const on = machine[op];
  const seconds = setupAfter(on, previous, op, inMode);
  if (overlaps[op] != NONE) ready = max(ready, lotsReadyAt(op, inMode, on));
  let work = previous == NONE ? 0 : endWork[previous];
  if (holder != NONE) work = max(work, workAt(on, end[holder]));
  work += seconds;
  let time = ready;
  if (run[inMode] > 0) {
    work = min(NEVER, max(work, workAt(on, ready)) + run[inMode]);
    time = endAtWork(on, work);
  } else {
    // A step that takes no time needs no working time either.
    if (previous != NONE) time = max(time, end[previous]);
    if (holder != NONE) time = max(time, end[holder]);
    if (seconds > 0) time = max(time, endAtWork(on, work));
    else if (previous > op && time == end[previous] && sharesMoment(previous, op)) time++;
    work = workAt(on, time);
  }
  setupTime[op] = seconds;
  endWork[op] = work;
  end[op] = time;
  arrives[op] = min(NEVER, time + wait[inMode]);
}

/** A schedule lists operations of one moment by job. Where their true order decides a setup, a second must show it. */
function sharesMoment(previous: i32, op: i32): bool {
  if (run[mode[previous]] + setupTime[previous] > 0) return false;
  return changeoverFrom[machine[op]] != NONE || (step[previous] != step[op] && setup[mode[previous]] > 0);
}

/** Times `op` as the next on that machine and that unit, without placing it. */
export function timeOn(op: i32, inMode: i32, on: i32, held: i32, ready: i32): void {
  mode[op] = inMode;
  machine[op] = on;
  unit[op] = held;
  place(op, lastOnMachine[on], held == NONE ? NONE : lastOnUnit[held], ready);
}

/** Places `op` after everything that has been placed since the resources were cleared. */
export function append(op: i32, ready: i32): void {
  const held = unit[op];
  place(op, lastOnMachine[machine[op]], held == NONE ? NONE : lastOnUnit[held], ready);
  lastOnMachine[machine[op]] = op;
  if (held != NONE) lastOnUnit[held] = op;
}

/** Times the first `count` operations of the list, each as early as it can be. */
export function retime(count: i32): void {
  clearResources();
  for (let i = 0; i < count; i++) append(list[i], readyAt(list[i]));
}

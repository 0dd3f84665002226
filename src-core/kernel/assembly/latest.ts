// Times an operation as late as it can be, before all that has been placed: timing.ts, from the other end.
import { endAtWork, HORIZON, NEVER, startAtWork, totalWork, workAt } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import { holdsAidFrom, latestHandOver } from './holds';
import { end, endWork, machine, mode, setupTime, startOf, startWork, unit } from './plan';
import { aid, group, groupFirst, groupMachines, modeFirst, opCount, release, run, unitFirst, wait } from './shop';
import { lastOnMachine, lastOnUnit, setupAfter } from './timing';

/** By operation: the one that has its aid before it, once that is placed. */
export let holderBefore = NO_INTS;

export function openLatest(): void {
  holderBefore = newInts(opCount());
}

/** Whether `op` can have a setup of that length. Its aid may have been promised away before that was known. */
export function hasTimeToSetUp(op: i32, seconds: i32): bool {
  if (startWork(op) < seconds) return false;
  return unit[op] == NONE || lastOnUnit[unit[op]] == op || end[holderBefore[op]] <= holdsAidFrom(op, seconds);
}

/** Times `op` in the plan's mode, on its machine and with its unit. Returns its start, or NONE if that is too early. */
export function placeLatest(op: i32, wanted: i32): i32 {
  const on = machine[op];
  const seconds = run[mode[op]];
  const next = lastOnMachine[on];
  let latest = min(HORIZON, min(wanted - wait[mode[op]], latestHandOver(op)));
  let latestWork = totalWork[on];
  if (unit[op] != NONE && lastOnUnit[unit[op]] != NONE) {
    const holder = lastOnUnit[unit[op]];
    if (holder != next) latest = min(latest, holdsAidFrom(holder, setupTime[holder]));
  }
  if (next != NONE) {
    const setup = setupAfter(on, op, next, mode[next]);
    if (unit[next] != NONE && !hasTimeToSetUp(next, setup)) return NONE;
    latestWork = startWork(next) - setup;
  }
  if (min(latest, latestWork) < 0) return NONE;
  if (seconds > 0) {
    endWork[op] = min(latestWork, workAt(on, latest));
    if (endWork[op] < seconds) return NONE;
    end[op] = endAtWork(on, endWork[op]);
  } else {
    // As in a hold, it stays a second short of what follows on its machine.
    end[op] = min(min(latest, next == NONE ? NEVER : startOf(next) - 1), startAtWork(on, latestWork));
    if (end[op] < 0) return NONE;
    endWork[op] = workAt(on, end[op]);
  }
  const start = startOf(op);
  return start < release[op] ? NONE : start;
}

/** The unit of an aid that is free for longest. */
function latestUnit(inMode: i32): i32 {
  let best = NONE;
  let bestFrom = NONE;
  if (aid[inMode] == NONE) return NONE;
  for (let held = unitFirst[aid[inMode]]; held < unitFirst[aid[inMode] + 1]; held++) {
    const holder = lastOnUnit[held];
    const from = holder == NONE ? NEVER : holdsAidFrom(holder, setupTime[holder]);
    if (from <= bestFrom) continue;
    best = held;
    bestFrom = from;
  }
  return best;
}

function assign(op: i32, inMode: i32, on: i32, held: i32): void {
  mode[op] = inMode;
  machine[op] = on;
  unit[op] = held;
}

/** As `placeLatest`, on the machine where it starts latest: its own, if no other is better. With `leaves`, on another. */
export function placeAnywhere(op: i32, wanted: i32, leaves: bool): i32 {
  const own = machine[op];
  const ownUnit = unit[op];
  let bestMode = mode[op];
  let best = own;
  let bestUnit = ownUnit;
  let bestStart = leaves ? NONE : placeLatest(op, wanted);
  let bestWork = endWork[op];
  let bestEnd = end[op];
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    const held = latestUnit(option);
    for (let i = groupFirst[group[option]], last = groupFirst[group[option] + 1]; i < last; i++) {
      const on = groupMachines[i];
      if (on == own && (leaves || held == ownUnit)) continue;
      const next = lastOnMachine[on];
      if (min(wanted, next == NONE ? NEVER : startOf(next)) - run[option] <= bestStart) continue;
      assign(op, option, on, held);
      const start = placeLatest(op, wanted);
      if (start <= bestStart) continue;
      bestMode = option;
      best = on;
      bestUnit = held;
      bestStart = start;
      bestWork = endWork[op];
      bestEnd = end[op];
    }
  }
  assign(op, bestMode, best, bestUnit);
  endWork[op] = bestWork;
  end[op] = bestEnd;
  return bestStart;
}

// Works a plan off, event by event. A machine keeps its sequence, but passes over work that keeps it waiting too long,
// and takes that up as soon as it is there. All times come from `place`, as the scheduler's do.
import { clearAgenda, firstEvent, NO_EVENT, setEvent } from './agenda';
import { endAtWork, startAtWork, workAt } from './calendar';
import { copyInts, newInts, NO_INTS, NONE } from './columns';
import { idOf, keyOf } from './heap';
import { drawMishaps, keepPlannedTimes, restorePlannedTimes } from './mishaps';
import { arrives, end, endWork, list, machine, mode, placed, setupTime, startOf, startWork, unit } from './plan';
import { machineCount, opCount, opFirst, order, overlaps, predFirst, release, succFirst, succs } from './shop';
import { append, clearResources, lastOnMachine, lastOnUnit, readyAt, retime, setupAfter } from './timing';
import { lotsReadyAt } from './transfer';

// The plan, by operation.
export let plannedStart = NO_INTS;
export let plannedArrival = NO_INTS;
let plannedWork = NO_INTS;
let position = NO_INTS;
let afterOnMachine = NO_INTS;
let afterOnUnit = NO_INTS;
let beforeOnUnit = NO_INTS;
let firstOnMachine = NO_INTS;
/** The working time before it that goes to orders yet to come. */
let takenBefore = NO_INTS;

/** By operation: when all that it draws is there, once all that it waits for has been placed. */
export let thereAt = NO_INTS;
let unplacedPreds = NO_INTS;
/** Links the work that a machine has passed over and whose arrival is known, in the order of the plan. */
let nextPassed = NO_INTS;

// By machine.
let firstPassed = NO_INTS;
/** The first of its sequence that it has neither begun nor passed over. */
let upNext = NO_INTS;
/** The work that it sets up for while it waits. */
let prepared = NO_INTS;
/** What it begins at its next event. NONE: it passes over what is up next. */
let chosen = NO_INTS;

let patienceSeconds = 0;
let now = 0;

function openSimulator(): void {
  const size = opCount();
  plannedStart = newInts(size);
  plannedArrival = newInts(size);
  plannedWork = newInts(size);
  position = newInts(size);
  afterOnMachine = newInts(size);
  afterOnUnit = newInts(size);
  beforeOnUnit = newInts(size);
  takenBefore = newInts(size);
  thereAt = newInts(size);
  unplacedPreds = newInts(size);
  nextPassed = newInts(size);
  firstOnMachine = newInts(machineCount());
  firstPassed = newInts(machineCount());
  upNext = newInts(machineCount());
  prepared = newInts(machineCount());
  chosen = newInts(machineCount());
}

/**
 * Takes the plan in hand, as it is timed. A machine waits for `patience` seconds of working time.
 * Orders yet to come take the share `taken` of each gap, which then cannot make up for delays.
 */
export function beginSimulation(patience: i32, taken: f64): void {
  if (upNext.length == 0) openSimulator();
  patienceSeconds = patience;
  keepPlannedTimes();
  clearResources();
  for (let at = opCount() - 1; at >= 0; at--) {
    const op = list[at];
    position[op] = at;
    plannedStart[op] = startOf(op);
    plannedWork[op] = startWork(op);
    plannedArrival[op] = arrives[op];
    const next = lastOnMachine[machine[op]];
    takenBefore[op] = 0;
    if (next != NONE) takenBefore[next] = i32(taken * f64(startWork(next) - setupTime[next] - endWork[op]));
    afterOnMachine[op] = next;
    lastOnMachine[machine[op]] = op;
    afterOnUnit[op] = beforeOnUnit[op] = NONE;
    if (unit[op] == NONE) continue;
    afterOnUnit[op] = lastOnUnit[unit[op]];
    if (afterOnUnit[op] != NONE) beforeOnUnit[afterOnUnit[op]] = op;
    lastOnUnit[unit[op]] = op;
  }
  copyInts(lastOnMachine, firstOnMachine);
}

/** Gives the plan its own times back. */
export function endSimulation(): void {
  restorePlannedTimes();
  retime(opCount());
}

/** When its material and its aid are there. */
function availableAt(op: i32): i32 {
  const holder = unit[op] == NONE ? NONE : lastOnUnit[unit[op]];
  return holder == NONE ? thereAt[op] : max(thereAt[op], end[holder]);
}

/** Works out what the machine does next, and when. */
function decide(on: i32): void {
  const last = lastOnMachine[on];
  const free = last == NONE ? now : max(now, end[last]);
  let time = NO_EVENT;
  for (let op = firstPassed[on]; op != NONE && time > free; op = nextPassed[op]) {
    const available = max(free, availableAt(op));
    if (available >= time) continue;
    time = available;
    chosen[on] = op;
  }
  let next = upNext[on];
  if (next != NONE && time > free) {
    const isKnown = unplacedPreds[next] == 0 && (beforeOnUnit[next] == NONE || placed[beforeOnUnit[next]] == 1);
    let available = isKnown ? max(free, availableAt(next)) : NO_EVENT;
    if (available > max(free, plannedStart[next])) {
      const since = max(plannedWork[next], last == NONE ? 0 : endWork[last]);
      const limit = max(free, startAtWork(on, since + patienceSeconds));
      if (available > limit) next = NONE;
      available = min(available, limit);
    }
    if (available < time) chosen[on] = next;
    time = min(time, available);
  }
  setEvent(on, time);
}

function addPassed(op: i32, on: i32): void {
  let before = NONE;
  let after = firstPassed[on];
  for (; after != NONE && position[after] < position[op]; after = nextPassed[after]) before = after;
  nextPassed[op] = after;
  if (before == NONE) firstPassed[on] = op;
  else nextPassed[before] = op;
}

function removePassed(op: i32, on: i32): void {
  let before = NONE;
  for (let each = firstPassed[on]; each != op; each = nextPassed[each]) before = each;
  if (before == NONE) firstPassed[on] = nextPassed[op];
  else nextPassed[before] = nextPassed[op];
}

function passOver(on: i32): void {
  const op = upNext[on];
  upNext[on] = afterOnMachine[op];
  if (unplacedPreds[op] == 0) addPassed(op, on);
}

/** All that `op` waits for has begun. */
function announce(op: i32): void {
  const on = machine[op];
  const next = upNext[on];
  thereAt[op] = overlaps[op] == NONE ? readyAt(op) : max(readyAt(op), lotsReadyAt(op, mode[op], on));
  if (next != NONE && position[op] > position[next]) return;
  if (op != next) addPassed(op, on);
  decide(on);
}

/** When its setup ends, if that cannot follow at once on the machine's last work. Else 0. */
function setUpBy(op: i32, on: i32): i32 {
  const last = lastOnMachine[on];
  if (op == prepared[on] && takenBefore[op] == 0) return 0;
  const setup = setupAfter(on, last, op, mode[op]);
  if (op == prepared[on]) return endAtWork(on, endWork[last] + takenBefore[op] + setup);
  return setup == 0 ? 0 : endAtWork(on, workAt(on, now) + setup);
}

function begin(op: i32, on: i32): void {
  if (op == upNext[on]) upNext[on] = afterOnMachine[op];
  else removePassed(op, on);
  append(op, max(now, setUpBy(op, on)));
  placed[op] = 1;
  prepared[on] = upNext[on];
  for (let arc = succFirst[op], last = succFirst[op + 1]; arc < last; arc++) {
    if (--unplacedPreds[succs[arc]] == 0) announce(succs[arc]);
  }
  if (afterOnUnit[op] != NONE) decide(machine[afterOnUnit[op]]);
}

/** One run, which stops when all of the order `until` has begun. With NONE it goes on to the end. */
export function simulate(seed: i32, runNumber: i32, until: i32, knownFactors: i32): void {
  drawMishaps(seed, runNumber, knownFactors);
  clearResources();
  clearAgenda();
  placed.fill(0);
  firstPassed.fill(NONE);
  copyInts(firstOnMachine, upNext);
  copyInts(firstOnMachine, prepared);
  now = 0;
  for (let op = 0; op < opCount(); op++) {
    unplacedPreds[op] = predFirst[op + 1] - predFirst[op];
    thereAt[op] = release[op];
  }
  for (let on = 0; on < machineCount(); on++) decide(on);
  let left = until == NONE ? opCount() : opFirst[until + 1] - opFirst[until];
  while (left > 0) {
    const on = idOf(firstEvent());
    const op = chosen[on];
    now = keyOf(firstEvent());
    if (op == NONE) passOver(on);
    // Another machine may have taken its aid meanwhile.
    else if (availableAt(op) <= now) {
      begin(op, on);
      if (until == NONE || order[op] == until) left--;
    }
    decide(on);
  }
}

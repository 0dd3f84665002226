// Anchors are the pinned and the running operations, and all that those wait for. They keep their machines and their
// order, and each has a latest start. Other work may go before an anchor only if it leaves time for that.
import { NEVER, workAt } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import { holdUntil } from './holds';
import { end, endWork, isFixed, list, machine, mode, placed, startOf, unit } from './plan';
import { machineCount, opCount, predFirst, preds, run, succFirst, succs, unitCount, wait } from './shop';
import { clearResources, lastOnMachine, lastOnUnit, place, readyAt, setupAfter } from './timing';

class Anchor {
  op: i32 = 0;
  mode: i32 = 0;
  machine: i32 = 0;
  unit: i32 = 0;
  latestStart: i32 = 0;
  latestEnd: i32 = 0;
  // The places of the anchors next to it, or NONE.
  beforeOnMachine: i32 = 0;
  afterOnMachine: i32 = 0;
  beforeOnUnit: i32 = 0;
  afterOnUnit: i32 = 0;
}

export let anchorCount = 0;
const anchors = new Array<Anchor>();
/** By operation: its place among the anchors, or NONE. */
let placeOf = NO_INTS;
// By machine and by unit: the place of the first anchor that is still to be placed there, or NONE.
let comingOnMachine = NO_INTS;
let comingOnUnit = NO_INTS;

export function openAnchors(): void {
  placeOf = newInts(opCount());
  comingOnMachine = newInts(machineCount());
  comingOnUnit = newInts(unitCount());
}

export function isAnchor(op: i32): bool {
  return anchorCount > 0 && placeOf[op] != NONE;
}

export function latestStartOf(op: i32): i32 {
  return anchors[placeOf[op]].latestStart;
}

function holdAnchor(op: i32, next: i32, holder: i32): void {
  let arrival = NEVER;
  for (let arc = succFirst[op]; arc < succFirst[op + 1]; arc++) {
    if (placeOf[succs[arc]] != NONE) arrival = min(arrival, startOf(succs[arc]));
  }
  holdUntil(op, next, holder, arrival - wait[mode[op]], NEVER);
}

/** Makes anchors of the first `count` operations of the list, which are timed as early as they can be. */
export function setAnchors(count: i32): void {
  anchorCount = count;
  while (anchors.length < count) anchors.push(new Anchor());
  placeOf.fill(NONE);
  clearResources();
  for (let at = count - 1; at >= 0; at--) {
    const op = list[at];
    const anchor = anchors[at];
    const next = lastOnMachine[machine[op]];
    const holder = unit[op] == NONE ? NONE : lastOnUnit[unit[op]];
    if (!isFixed[op]) holdAnchor(op, next, holder);
    placeOf[op] = at;
    anchor.op = op;
    anchor.mode = mode[op];
    anchor.machine = machine[op];
    anchor.unit = unit[op];
    anchor.latestStart = startOf(op);
    anchor.latestEnd = end[op];
    anchor.beforeOnMachine = anchor.beforeOnUnit = NONE;
    anchor.afterOnMachine = next == NONE ? NONE : placeOf[next];
    anchor.afterOnUnit = holder == NONE ? NONE : placeOf[holder];
    if (next != NONE) anchors[placeOf[next]].beforeOnMachine = at;
    if (holder != NONE) anchors[placeOf[holder]].beforeOnUnit = at;
    lastOnMachine[machine[op]] = op;
    if (unit[op] != NONE) lastOnUnit[unit[op]] = op;
  }
}

/** Before a plan is made. With `areHeeded` false, no anchor is in any operation's way. */
export function rewindAnchors(areHeeded: bool): void {
  comingOnMachine.fill(NONE);
  comingOnUnit.fill(NONE);
  for (let at = areHeeded ? anchorCount - 1 : -1; at >= 0; at--) {
    const anchor = anchors[at];
    comingOnMachine[anchor.machine] = at;
    if (anchor.unit != NONE) comingOnUnit[anchor.unit] = at;
  }
}

function isOpen(at: i32): bool {
  return at != NONE && !placed[anchors[at].op];
}

/** Whether an anchor keeps its latest start if `op`, as it is timed, is the next on its machine and its unit. */
function leavesTime(op: i32, anchor: Anchor): bool {
  const on = anchor.machine;
  let previous = on == machine[op] ? op : lastOnMachine[on];
  if (isOpen(anchor.beforeOnMachine)) previous = anchors[anchor.beforeOnMachine].op;
  let free = end[op];
  if (isOpen(anchor.beforeOnUnit)) free = max(free, anchors[anchor.beforeOnUnit].latestEnd);
  else if (anchor.unit != NONE && lastOnUnit[anchor.unit] != NONE) free = max(free, end[lastOnUnit[anchor.unit]]);
  const setup = setupAfter(on, previous, anchor.op, anchor.mode);
  // Two steps of no time at one moment may have to be a second apart.
  const margin = i32(run[mode[op]] + run[anchor.mode] == 0);
  if (end[op] + margin > anchor.latestStart || endWork[op] >= NEVER) return false;
  return workAt(on, free) + setup <= workAt(on, anchor.latestStart);
}

/** The anchor that `op`, as it is timed, would make late, or NONE. */
export function anchorInWayOf(op: i32): i32 {
  const onMachine = comingOnMachine[machine[op]];
  if (onMachine != NONE && !leavesTime(op, anchors[onMachine])) return anchors[onMachine].op;
  const onUnit = unit[op] == NONE ? NONE : comingOnUnit[unit[op]];
  return onUnit != NONE && !leavesTime(op, anchors[onUnit]) ? anchors[onUnit].op : NONE;
}

function awaitedBy(anchor: Anchor): i32 {
  if (isOpen(anchor.beforeOnMachine)) return anchors[anchor.beforeOnMachine].op;
  if (isOpen(anchor.beforeOnUnit)) return anchors[anchor.beforeOnUnit].op;
  for (let arc = predFirst[anchor.op]; arc < predFirst[anchor.op + 1]; arc++) {
    if (!placed[preds[arc]]) return preds[arc];
  }
  return NONE;
}

/** Times the anchor `op` or, while that waits for others, the first of those. The caller places what it returns. */
export function timeAnchor(op: i32): i32 {
  for (let awaited = op; awaited != NONE; awaited = awaitedBy(anchors[placeOf[op]])) op = awaited;
  const anchor = anchors[placeOf[op]];
  mode[op] = anchor.mode;
  machine[op] = anchor.machine;
  unit[op] = anchor.unit;
  comingOnMachine[anchor.machine] = anchor.afterOnMachine;
  if (anchor.unit != NONE) comingOnUnit[anchor.unit] = anchor.afterOnUnit;
  place(op, lastOnMachine[anchor.machine], anchor.unit == NONE ? NONE : lastOnUnit[anchor.unit], readyAt(op));
  return op;
}

// The plan as linked sequences that can be changed and changed back. `list` stays in an order that every arc follows.
import { Ints, newInts, NO_INTS, NONE } from './columns';
import { list, machine, unit } from './plan';
import { machineCount, opCount, predFirst, preds, succFirst, succs, unitCount } from './shop';

/** A change that would reorder more operations than this is given up. */
const MAX_REORDERED = 96;
const JOURNAL_LENGTH = 8192;

/** By operation: its place in `list`. */
export let position = NO_INTS;
// By link. An operation's link on its machine has its own number; that on its aid's unit comes after all those.
export let previous = NO_INTS;
export let next = NO_INTS;
// By resource: the machines, and then the units.
export let firstOn = NO_INTS;
export let lastOn = NO_INTS;
export let unitLinks = 0;

let seen = NO_INTS;
let visit = 0;
const reached = newInts(MAX_REORDERED);
const places = newInts(MAX_REORDERED);
let reachedCount = 0;

/** Pairs of an address and the value that it had. */
const journal = newInts(2 * JOURNAL_LENGTH);
let journalLength = 0;

export function openGraph(): void {
  unitLinks = opCount();
  position = newInts(opCount());
  seen = newInts(opCount());
  previous = newInts(2 * opCount());
  next = newInts(2 * opCount());
  firstOn = newInts(machineCount() + unitCount());
  lastOn = newInts(machineCount() + unitCount());
}

export function change(column: Ints, index: i32, value: i32): void {
  journal[journalLength++] = i32(changetype<usize>(column)) + (index << 2);
  journal[journalLength++] = column[index];
  column[index] = value;
}

export function keepChanges(): void {
  journalLength = 0;
}

export function undoChanges(): void {
  for (; journalLength > 0; journalLength -= 2)
    store<i32>(usize(journal[journalLength - 2]), journal[journalLength - 1]);
}

/** Makes `second` follow `first`; either may be NONE. `links` is 0 for a machine and `unitLinks` for a unit. */
function connect(resource: i32, links: i32, first: i32, second: i32): void {
  if (first == NONE) change(firstOn, resource, second);
  else change(next, links + first, second);
  if (second == NONE) change(lastOn, resource, first);
  else change(previous, links + second, first);
}

export function linkIn(resource: i32, links: i32, after: i32, op: i32): void {
  connect(resource, links, op, after == NONE ? firstOn[resource] : next[links + after]);
  connect(resource, links, after, op);
}

export function linkOut(resource: i32, links: i32, op: i32): void {
  connect(resource, links, previous[links + op], next[links + op]);
  change(previous, links + op, NONE);
  change(next, links + op, NONE);
}

/** Links the plan in hand. */
export function linkAll(): void {
  previous.fill(NONE);
  next.fill(NONE);
  firstOn.fill(NONE);
  lastOn.fill(NONE);
  for (let i = 0; i < list.length; i++) {
    const op = list[i];
    position[op] = i;
    linkIn(machine[op], 0, lastOn[machine[op]], op);
    if (unit[op] != NONE) linkIn(machineCount() + unit[op], unitLinks, lastOn[machineCount() + unit[op]], op);
    keepChanges();
  }
}

function reach(op: i32, low: i32, high: i32): void {
  if (op == NONE || position[op] < low || position[op] > high || seen[op] == visit) return;
  seen[op] = visit;
  if (reachedCount < MAX_REORDERED) reached[reachedCount] = op;
  reachedCount++;
}

/** Adds `op` and all that it leads to, or that leads to it, between two places of the list. */
function reachFrom(op: i32, links: Ints, arcFirst: Ints, arcs: Ints, low: i32, high: i32): void {
  let i = reachedCount;
  for (reach(op, low, high); i < reachedCount && reachedCount <= MAX_REORDERED; i++) {
    const from = reached[i];
    reach(links[from], low, high);
    reach(links[unitLinks + from], low, high);
    for (let arc = arcFirst[from]; arc < arcFirst[from + 1]; arc++) reach(arcs[arc], low, high);
  }
}

function sortRange(values: Ints, from: i32, to: i32): void {
  for (let i = from + 1; i < to; i++) {
    const value = values[i];
    let j = i;
    for (; j > from && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}

/** Mends the list for a new arc, after Pearce and Kelly. False if the arc closes a loop. */
export function putBefore(first: i32, second: i32): bool {
  if (first == NONE || second == NONE || position[first] < position[second]) return true;
  const low = position[second];
  const high = position[first];
  visit++;
  reachedCount = 0;
  reachFrom(first, previous, predFirst, preds, low, high);
  if (seen[second] == visit) return false;
  const ancestors = reachedCount;
  reachFrom(second, next, succFirst, succs, low, high);
  if (reachedCount > MAX_REORDERED) return false;

  for (let i = 0; i < reachedCount; i++) places[i] = position[reached[i]];
  sortRange(places, 0, ancestors);
  sortRange(places, ancestors, reachedCount);
  for (let i = 0; i < reachedCount; i++) reached[i] = list[places[i]];
  sortRange(places, 0, reachedCount);
  for (let i = 0; i < reachedCount; i++) {
    change(list, places[i], reached[i]);
    change(position, reached[i], places[i]);
  }
  return true;
}

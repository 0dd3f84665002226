// A plain shop's plan as a disjunctive graph: jobs are chains, machines never close, and nothing needs a setup.
// In place of NONE, its links hold the number after the last operation's, whose times are all zero.
import { spend } from './best';
import { copyInts, Ints, newInts, NO_INTS } from './columns';
import { list, machine, mode } from './plan';
import {
  group,
  groupFirst,
  groupMachines,
  machineCount,
  opCount,
  predFirst,
  preds,
  run,
  succFirst,
  succs,
} from './shop';

export let nobody = 0;
// By operation.
export let jobBefore = NO_INTS;
export let jobAfter = NO_INTS;
export let length = NO_INTS;
/** The longest path that ends with it, and the longest that begins with it. */
export let head = NO_INTS;
export let tail = NO_INTS;
/** Its place in `sequences`. */
export let slot = NO_INTS;
/** Each machine's operations in order, from its first slot up to its end slot, with `nobody` on either side. */
export let sequences = NO_INTS;
export let firstSlot = NO_INTS;
export let endSlot = NO_INTS;
export let makespan = 0;

let before = NO_INTS;
let after = NO_INTS;
let rank = NO_INTS;
let marked = NO_INTS;
let carried = NO_INTS;

export function openChains(): void {
  nobody = opCount();
  jobBefore = newInts(nobody + 1);
  jobAfter = newInts(nobody + 1);
  length = newInts(nobody + 1);
  head = newInts(nobody + 1);
  tail = newInts(nobody + 1);
  slot = newInts(nobody + 1);
  before = newInts(nobody + 1);
  after = newInts(nobody + 1);
  rank = newInts(nobody + 1);
  marked = newInts(nobody + 1);
  carried = newInts(nobody);
  for (let op = 0; op < nobody; op++) {
    jobBefore[op] = predFirst[op] < predFirst[op + 1] ? preds[predFirst[op]] : nobody;
    jobAfter[op] = succFirst[op] < succFirst[op + 1] ? succs[succFirst[op]] : nobody;
  }
  firstSlot = newInts(machineCount());
  endSlot = newInts(machineCount());
  for (let option = 0; option < group.length; option++) {
    for (let i = groupFirst[group[option]]; i < groupFirst[group[option] + 1]; i++) endSlot[groupMachines[i]]++;
  }
  let slots = 1;
  for (let on = 0; on < machineCount(); on++) {
    firstSlot[on] = slots;
    slots += endSlot[on] + 1;
  }
  sequences = newInts(slots);
}

function follow(first: i32, second: i32): void {
  after[first] = second;
  before[second] = first;
}

/** Works out the heads from one place of the list on, and the tails from another back. */
function updatePaths(from: i32, to: i32): void {
  const ops = list;
  const lengths = length;
  let times = head;
  let inJob = jobBefore;
  let onMachine = before;
  for (let i = from, count = nobody; i < count; i++) {
    const op = ops[i];
    times[op] = max(times[inJob[op]], times[onMachine[op]]) + lengths[op];
  }
  times = tail;
  inJob = jobAfter;
  onMachine = after;
  for (let i = to; i >= 0; i--) {
    const op = ops[i];
    times[op] = max(times[inJob[op]], times[onMachine[op]]) + lengths[op];
  }
  makespan = 0;
  for (let on = 0; on < firstSlot.length; on++) makespan = max(makespan, head[sequences[endSlot[on] - 1]]);
  spend((nobody - from + to) >> 4);
}

/** Reads the plan in hand. */
export function loadChains(): void {
  sequences.fill(nobody);
  copyInts(firstSlot, endSlot);
  for (let i = 0; i < nobody; i++) {
    const op = list[i];
    rank[op] = i;
    length[op] = run[mode[op]];
    slot[op] = endSlot[machine[op]]++;
    sequences[slot[op]] = op;
    follow(sequences[slot[op] - 1], op);
    after[op] = nobody;
  }
  updatePaths(0, nobody - 1);
}

/** Carries `op`, and all that is tied to it by the two links, along the list to just past `target`. */
function carry(op: i32, target: i32, direction: i32, inJob: Ints, onMachine: Ints): void {
  let count = 0;
  let free = rank[op];
  for (let i = free, stop = target + direction; i != stop; i += direction) {
    const other = list[i];
    if (other == op || marked[inJob[other]] | marked[onMachine[other]]) {
      marked[other] = 1;
      carried[count++] = other;
    } else {
      list[free] = other;
      rank[other] = free;
      free += direction;
    }
  }
  for (let i = 0; i < count; i++, free += direction) {
    marked[carried[i]] = 0;
    list[free] = carried[i];
    rank[carried[i]] = free;
  }
}

function put(op: i32, at: i32): void {
  sequences[at] = op;
  slot[op] = at;
}

/** Moves `op` so that it has that slot of that machine. It must close no loop. */
export function relocate(op: i32, inMode: i32, on: i32, to: i32): void {
  let at = slot[op];
  const was = rank[op];
  follow(before[op], after[op]);
  if (on != machine[op]) {
    for (const last = --endSlot[machine[op]]; at <= last; at++) put(sequences[at + 1], at);
    at = endSlot[on]++;
  }
  for (; at < to; at++) put(sequences[at + 1], at);
  for (; at > to; at--) put(sequences[at - 1], at);
  put(op, to);
  machine[op] = on;
  mode[op] = inMode;
  length[op] = run[inMode];
  follow(sequences[to - 1], op);
  follow(op, sequences[to + 1]);

  let reach = was;
  if (before[op] != nobody && rank[before[op]] > was) carry(op, (reach = rank[before[op]]), 1, jobBefore, before);
  else if (after[op] != nobody && rank[after[op]] < was) carry(op, (reach = rank[after[op]]), -1, jobAfter, after);
  updatePaths(min(was, reach), max(was, reach));
}

/** True only if no path can lead from `first` to `second`. */
export function cannotLead(first: i32, second: i32): bool {
  if (first == nobody || second == nobody) return true;
  return first != second && (head[second] - length[second] < head[first] || tail[first] - length[first] < tail[second]);
}

// Tabu search for the makespan of a plain shop. On a random critical path it tries the N7 moves of Zhang and others
// within each block, and Mastrolilli and Gambardella's insertions on other machines, judged by heads and tails.
import { effort, saveBest, spend } from './best';
import {
  cannotLead,
  endSlot,
  firstSlot,
  head,
  jobAfter,
  jobBefore,
  length,
  loadChains,
  makespan,
  nobody,
  openChains,
  relocate,
  sequences,
  slot,
  tail,
} from './chains';
import { newInts, NO_INTS, NONE } from './columns';
import { machine, mode } from './plan';
import { below } from './random';
import { group, groupFirst, groupMachines, machineCount, modeFirst, opCount, run } from './shop';

const TABLE_BITS = 16;
/** No operation moves further than this along its machine in one step. */
const MAX_SPAN = 24;
/** A move may not be undone for this many steps, and up to the spread more. */
const TENURE = 4;
const TENURE_SPREAD = 7;

export let bestMakespan = 0;
/** Steps since the best plan was found. */
export let stalled = 0;

/** By a hash of "this before that" or "this on that machine": the step until which no move may bring it back. */
let forbidden = NO_INTS;
let path = NO_INTS;
const starts = newInts(MAX_SPAN + 2);
let steps = 0;
let isFlexible = false;

class Move {
  op: i32 = NONE;
  inMode: i32 = 0;
  on: i32 = 0;
  to: i32 = 0;
  value: i64 = 0;
  ties: i32 = 0;

  /** Among equals, each is as likely to stay. */
  offer(value: i64, op: i32, inMode: i32, on: i32, to: i32): void {
    if (value < this.value) this.ties = 0;
    if (this.ties++ > 0 && below(this.ties) > 0) return;
    this.value = value;
    this.op = op;
    this.inMode = inMode;
    this.on = on;
    this.to = to;
  }

  clear(): void {
    this.op = NONE;
    this.value = i64.MAX_VALUE;
    this.ties = 0;
  }
}

const allowed = new Move();
/** Any tabu move, for when there is no other. */
const fallback = new Move();

function cellOf(first: i32, second: i32): i32 {
  return i32((u32(first) * u32(0x9e3779b1) + u32(second) * u32(0x85ebca6b)) >> (32 - TABLE_BITS));
}

function isTabu(op: i32, on: i32, to: i32): bool {
  if (on != machine[op]) return forbidden[cellOf(op, nobody + on)] > steps;
  for (let at = slot[op] + 1; at <= to; at++) if (forbidden[cellOf(sequences[at], op)] > steps) return true;
  for (let at = to; at < slot[op]; at++) if (forbidden[cellOf(op, sequences[at])] > steps) return true;
  return false;
}

function forbidUndoing(op: i32, on: i32, to: i32): void {
  const until = steps + TENURE + below(TENURE_SPREAD);
  if (on != machine[op]) {
    forbidden[cellOf(op, nobody + machine[op])] = until;
    return;
  }
  for (let at = slot[op] + 1; at <= to; at++) forbidden[cellOf(op, sequences[at])] = until;
  for (let at = to; at < slot[op]; at++) forbidden[cellOf(sequences[at], op)] = until;
}

function consider(estimate: i32, op: i32, inMode: i32, on: i32, to: i32): void {
  // Between equal estimates, the faster machine wins.
  const value = (i64(estimate) << 32) + i64(run[inMode] - length[op]);
  if (value > allowed.value) return;
  if (estimate < bestMakespan || !isTabu(op, on, to)) allowed.offer(value, op, inMode, on, to);
  else if (allowed.op == NONE) fallback.offer(0, op, inMode, on, to);
}

/** The longest path through the operations between two slots, if the first of them went behind the last. */
function estimateLater(from: i32, to: i32): i32 {
  const op = sequences[from];
  let time = head[sequences[from - 1]];
  for (let at = from + 1; at <= to; at++) {
    const other = sequences[at];
    time = max(time, head[jobBefore[other]]);
    starts[at - from] = time;
    time += length[other];
  }
  let rest = max(tail[jobAfter[op]], tail[sequences[to + 1]]) + length[op];
  let longest = max(time, head[jobBefore[op]]) + rest;
  for (let at = to; at > from; at--) {
    const other = sequences[at];
    rest = max(rest, tail[jobAfter[other]]) + length[other];
    longest = max(longest, starts[at - from] + rest);
  }
  return longest;
}

/** The same, if the last of them went ahead of the first. */
function estimateEarlier(from: i32, to: i32): i32 {
  const op = sequences[from];
  const start = max(head[sequences[to - 1]], head[jobBefore[op]]);
  let time = start + length[op];
  for (let at = to; at < from; at++) {
    const other = sequences[at];
    time = max(time, head[jobBefore[other]]);
    starts[at - to] = time;
    time += length[other];
  }
  let rest = tail[sequences[from + 1]];
  let longest = 0;
  for (let at = from - 1; at >= to; at--) {
    const other = sequences[at];
    rest = max(rest, tail[jobAfter[other]]) + length[other];
    longest = max(longest, starts[at - to] + rest);
  }
  return max(longest, start + length[op] + max(rest, tail[jobAfter[op]]));
}

function tryShift(from: i32, to: i32): void {
  const op = sequences[from];
  const span = abs(to - from);
  if (span > MAX_SPAN) return;
  if (!(to > from ? cannotLead(jobAfter[op], sequences[to]) : cannotLead(sequences[to], jobBefore[op]))) return;
  consider(to > from ? estimateLater(from, to) : estimateEarlier(from, to), op, mode[op], machine[op], to);
  spend(1 + (span >> 2));
}

/** Only a change at an end of a block can shorten the path, and none at an end that is the path's own. */
function tryBlock(first: i32, last: i32, opensPath: bool, closesPath: bool): void {
  if (!closesPath) {
    for (let at = first; at < last; at++) tryShift(at, last);
    for (let at = first; at < last - 1; at++) tryShift(last, at);
  }
  if (opensPath || (!closesPath && last == first + 1)) return;
  const inner = closesPath ? last : last - 1;
  for (let at = first + 1; at <= inner; at++) tryShift(at, first);
  for (let at = first + 2; at <= inner; at++) tryShift(first, at);
}

function tryMachine(op: i32, inMode: i32, on: i32): void {
  const ready = head[jobBefore[op]];
  const rest = tail[jobAfter[op]];
  // The best place lies after all that ends by the time it is ready, and before all with no more to follow than it has.
  let at = firstSlot[on];
  for (let count = endSlot[on] - at; count > 0;) {
    const half = (count + 1) >> 1;
    at += head[sequences[at + half - 1]] <= ready ? half : 0;
    count -= half;
  }
  for (; at <= endSlot[on]; at++) {
    const left = sequences[at - 1];
    const right = sequences[at];
    const estimate = max(ready, head[left]) + run[inMode] + max(rest, tail[right]);
    if (cannotLead(jobAfter[op], left) && cannotLead(right, jobBefore[op])) consider(estimate, op, inMode, on, at);
    if (tail[right] <= rest) break;
  }
  spend(1);
}

function tryOtherMachines(op: i32): void {
  for (let option = modeFirst[op]; option < modeFirst[op + 1]; option++) {
    for (let i = groupFirst[group[option]]; i < groupFirst[group[option] + 1]; i++) {
      if (groupMachines[i] != machine[op]) tryMachine(op, option, groupMachines[i]);
    }
  }
}

/** Fills `path` from its end to its start, and returns its length. */
function traceCriticalPath(): i32 {
  let op = nobody;
  for (let on = 0, ties = 0; on < endSlot.length; on++) {
    const last = sequences[endSlot[on] - 1];
    if (last != nobody && head[last] == makespan && below(++ties) == 0) op = last;
  }
  let count = 0;
  while (op != nobody) {
    path[count++] = op;
    const inJob = jobBefore[op];
    const onMachine = sequences[slot[op] - 1];
    op = head[inJob] > head[onMachine] || (head[inJob] == head[onMachine] && below(2) == 0) ? inJob : onMachine;
  }
  return count;
}

function takeStep(): void {
  const count = traceCriticalPath();
  allowed.clear();
  fallback.clear();
  for (let i = 0, blockEnd = 0; i < count; i++) {
    if (i + 1 < count && slot[path[i + 1]] == slot[path[i]] - 1) continue;
    const whole = blockEnd == 0 && i + 1 == count;
    if (i > blockEnd && !whole) tryBlock(slot[path[i]], slot[path[blockEnd]], i + 1 == count, blockEnd == 0);
    blockEnd = i + 1;
  }
  if (isFlexible) for (let i = 0; i < count; i++) tryOtherMachines(path[i]);
  const move = allowed.op == NONE ? fallback : allowed;
  spend(4 + (count >> 2));
  steps++;
  stalled++;
  if (move.op == NONE) return;
  forbidUndoing(move.op, move.on, move.to);
  relocate(move.op, move.inMode, move.on, move.to);
  if (makespan >= bestMakespan) return;
  bestMakespan = makespan;
  stalled = 0;
  saveBest();
}

/** Starts from the plan in hand. */
export function beginTabu(): void {
  if (forbidden.length == 0) {
    openChains();
    forbidden = newInts(1 << TABLE_BITS);
    path = newInts(opCount());
    isFlexible = sequences.length > opCount() + machineCount() + 1;
  }
  forbidden.fill(0);
  loadChains();
  steps = stalled = 0;
  bestMakespan = makespan;
  saveBest();
}

/** Takes steps for about that much effort, or until it has stalled for `stallLimit` steps or reached `goal`. */
export function searchTabu(amount: i32, stallLimit: i32, goal: i32): void {
  for (spend(-effort); effort < amount && stalled < stallLimit && bestMakespan > goal;) takeStep();
}

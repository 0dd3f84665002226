// Simulated annealing on the sequences of any shop, for any aims.
import { effort, saveBest, spend } from './best';
import { NONE } from './columns';
import { blockerOf, drawLateOrder, lastOf, trace, waiterCount, waiters } from './critical';
import { linkAll, openGraph, position, previous } from './graph';
import { isHolding } from './holds';
import { claimAid, exchange, hasAlternatives, joinLike, reassign, shift } from './moves';
import { setupTime, unit } from './plan';
import { below, fraction } from './random';
import { beginMove, lastToEnd, measureHeld, noteFixedPlaces, openRetiming, timeMove, undoMove } from './retiming';
import { firstWeights, isAimedAt, measure, Measure, measures, thenWeights, weighted } from './score';
import { opCount, orderCount } from './shop';

/** Differences in a score below this are rounding. */
const DUST = 1e-11;
const MOVE_EFFORT = 10;
/** A late order's critical path is followed back this far at most: further back, a gain seldom reaches the order. */
const TRACE_STEPS = 40;

export let bestFirst = 0.0;
export let bestThen = 0.0;
let first = 0.0;
let then = 0.0;

/** Brings the measures in step with the plan in hand, and leaves that at its earliest times. */
export function remeasure(): void {
  measure();
  if (isHolding() && position.length > 0) measureHeld();
}

/** Starts from the plan in hand, which must be timed. */
export function beginAnnealing(): void {
  if (position.length == 0) {
    openGraph();
    openRetiming();
  }
  linkAll();
  noteFixedPlaces();
  remeasure();
  bestFirst = first = weighted(firstWeights);
  bestThen = then = weighted(thenWeights);
  saveBest();
}

/** An operation whose waiting costs something, or NONE. */
function drawWaiter(): i32 {
  if (firstWeights[Measure.Makespan] > 0 && below(4) > 0) trace(lastToEnd(), opCount());
  else {
    const late = isAimedAt(Measure.Tardiness) && measures[Measure.Tardiness] > 0 ? drawLateOrder() : NONE;
    trace(lastOf(late == NONE ? below(orderCount()) : late), 1 + below(TRACE_STEPS));
  }
  return waiterCount == 0 ? NONE : waiters[below(waiterCount)];
}

/** Moves `op` ahead, or what it waits for out of its way. */
function hasten(op: i32): bool {
  const blocker = blockerOf(op);
  if (blocker != NONE && blocker != previous[op] && below(2) == 0) return claimAid(op);
  const target = blocker != NONE && below(2) == 0 ? blocker : op;
  const earlier = target == op;
  const draw = fraction();
  if (draw < 0.15 && setupTime[target] > 0) return joinLike(target);
  if (draw < 0.45 || !hasAlternatives(target)) return shift(target, (earlier ? -1 : 1) * (1 + below(1 + below(4))));
  return draw < 0.7 ? reassign(target, earlier) : exchange(target, earlier);
}

/** Any move of `op`. */
function stir(op: i32): bool {
  const draw = below(8);
  if (draw < 2 && setupTime[op] > 0) return joinLike(op);
  if (draw == 2 && unit[op] != NONE) return claimAid(op);
  if (draw < 4 || !hasAlternatives(op)) return shift(op, (below(2) == 0 ? -1 : 1) * (1 + below(1 + below(4))));
  return draw < 6 ? reassign(op, below(2) == 0) : exchange(op, below(2) == 0);
}

function holdsChangeFirst(): bool {
  return firstWeights[Measure.Holding] + firstWeights[Measure.Deviation] + firstWeights[Measure.Makespan] > 0;
}

function tryMove(firstHeat: f64, thenHeat: f64, focus: f64): void {
  spend(MOVE_EFFORT);
  beginMove();
  const waiter = fraction() < focus ? drawWaiter() : NONE;
  if (!(waiter == NONE ? stir(below(opCount())) : hasten(waiter))) return undoMove();
  if (!timeMove()) return undoMove();
  const luck = -Math.log(fraction());
  if (isHolding()) {
    // Holding back takes a pass over the whole plan, which a move that already costs too much is not worth.
    if (!holdsChangeFirst() && weighted(firstWeights) - first > luck * firstHeat + DUST) return undoMove();
    measureHeld();
  }
  const newFirst = weighted(firstWeights);
  const newThen = weighted(thenWeights);
  const level = abs(newFirst - first) <= DUST;
  if (level ? newThen - then > luck * thenHeat + DUST : newFirst - first > luck * firstHeat) return undoMove();
  first = newFirst;
  then = newThen;
  if (first < bestFirst - DUST || (first <= bestFirst + DUST && then <= bestThen + DUST)) {
    bestFirst = first;
    bestThen = then;
    saveBest();
  }
}

/** Tries moves for about that much effort. `focus` is the share that goes to critical paths. */
export function anneal(amount: i32, firstHeat: f64, thenHeat: f64, focus: f64): void {
  for (spend(-effort); effort < amount;) tryMove(firstHeat, thenHeat, focus);
}

// Simulated annealing for the least holding cost, on plans in which all work is as late as its deadlines allow.
import { costChange, keepPass, openBackward, runPass, undoPass } from './backward';
import { drawMove } from './backward-moves';
import { effort, spend } from './best';
import { holdBack } from './holds';
import { fraction } from './random';
import { holdingCost, measure } from './score';
import { opCount } from './shop';

const MOVE_EFFORT = 10;

/** The holding cost of the plan in hand, if every order is delivered at the deadline that it had at the beginning. */
export let heldCost = 0.0;

/** Starts from the plan in hand, which is timed as early as it can be. */
export function beginBackward(): void {
  holdBack(opCount());
  measure();
  heldCost = holdingCost();
  openBackward();
}

function keepsWithin(allowance: f64): bool {
  if (!runPass() || costChange > allowance) {
    undoPass();
    return false;
  }
  keepPass();
  heldCost += costChange;
  return true;
}

/** Runs the pass that `beginPulling` began, and keeps it unless it costs more. */
export function endPulling(): bool {
  spend(-effort);
  return keepsWithin(0);
}

/** Tries moves for about that much effort. */
export function annealBackward(amount: i32, heat: f64): void {
  for (spend(-effort); effort < amount; spend(MOVE_EFFORT)) {
    if (drawMove()) keepsWithin(-heat * Math.log(fraction()));
  }
}

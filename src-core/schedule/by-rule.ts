import { netOrders, plainRecipe, type Recipe } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { buildCatalogue, type Catalogue } from '../shop/catalogue';
import { boundsOf } from './bounds/bounds';
import { recipeOf } from './following/from-schedule';
import { requireWorkingTime } from './horizon';
import { dispatchByRule } from './rules';
import type { Schedule } from './schedule';
import { AIMS_OF_GOAL, type Goal, type Rule } from './settings';
import { toSchedule } from './to-schedule';
import { Workload } from './workload';

/** The workload has the rule's plan in hand. Stock is shared out as it was in `earlier` if a pin depends on that. */
export function planByRule(
  catalogue: Catalogue,
  rule: Rule,
  earlier?: Schedule,
): { workload: Workload; recipe: Recipe } {
  const { plant } = catalogue;
  function planWith(recipe: Recipe): { workload: Workload; recipe: Recipe } {
    const workload = new Workload(catalogue, netOrders(plant, recipe), earlier);
    dispatchByRule(workload.kernel, rule);
    return { workload, recipe };
  }
  let best = planWith(plainRecipe(plant));
  const missed = best.workload.missedPins().length;
  if (earlier && missed > 0) {
    const other = planWith({ ...recipeOf(plant, earlier), jobLimits: best.recipe.jobLimits, lots: undefined });
    if (other.workload.missedPins().length < missed) best = other;
  }
  requireWorkingTime(best.workload);
  return best;
}

/**
 * Throws an InputError when the plant cannot be planned. `splitLots` says what the bounds have to allow for.
 * `earlier` only helps to keep the pins.
 */
export function scheduleByRule(
  plant: Plant,
  rule: Rule,
  goal: Goal = 'due-dates',
  splitLots = true,
  earlier?: Schedule,
): Schedule {
  const catalogue = buildCatalogue(plant);
  const { workload, recipe } = planByRule(catalogue, rule, earlier);
  const bounds = boundsOf(catalogue, splitLots);
  return toSchedule(workload, recipe, { method: rule, goal, aims: AIMS_OF_GOAL[goal], bounds });
}

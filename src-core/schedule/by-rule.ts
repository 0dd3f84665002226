import { netOrders, plainRecipe } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { buildCatalogue } from '../shop/catalogue';
import { boundsOf } from './bounds';
import { requireWorkingTime } from './horizon';
import { dispatchByRule } from './rules';
import type { Schedule } from './schedule';
import { AIMS_OF_GOAL, type Goal, type Rule } from './settings';
import { toSchedule } from './to-schedule';
import { Workload } from './workload';

/** Throws an InputError when the plant cannot be planned. `splitLots` says what the bounds have to allow for. */
export function scheduleByRule(plant: Plant, rule: Rule, goal: Goal = 'due-dates', splitLots = true): Schedule {
  const [catalogue, recipe] = [buildCatalogue(plant), plainRecipe(plant)];
  const workload = new Workload(catalogue, netOrders(plant, recipe));
  dispatchByRule(workload.kernel, rule);
  requireWorkingTime(workload);
  const bounds = boundsOf(catalogue, splitLots);
  return toSchedule(workload, recipe, { method: rule, goal, aims: AIMS_OF_GOAL[goal], bounds });
}

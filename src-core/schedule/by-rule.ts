import { byDue } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { buildCatalogue } from '../shop/catalogue';
import { Dispatcher } from '../shop/dispatcher';
import { buildWorkload } from '../shop/workload';
import { boundsOf } from './bounds';
import { prioritiesOf } from './rules';
import type { Schedule } from './schedule';
import { AIMS_OF_GOAL, type Goal, type Rule } from './settings';
import { requireWorkingTime, toSchedule } from './to-schedule';

/** Throws an InputError when the plant cannot be planned. */
export function scheduleByRule(plant: Plant, rule: Rule, goal: Goal = 'due-dates'): Schedule {
  const catalogue = buildCatalogue(plant);
  const workload = buildWorkload(catalogue, byDue(plant));
  const dispatcher = new Dispatcher(workload.shop);
  dispatcher.dispatch(prioritiesOf(workload.shop, rule));
  requireWorkingTime(workload, dispatcher.timeline);
  const heading = { method: rule, goal, aims: AIMS_OF_GOAL[goal], bounds: boundsOf(catalogue) };
  return toSchedule(workload, dispatcher.timeline, heading);
}

// Nets a plant for a plan that it already has.
import { netOrders, type Recipe } from '../../netting/net-orders';
import { type NetOrder } from '../../netting/netted';
import type { Plant } from '../../plant/model';
import type { Schedule } from '../schedule';
import { isSearch } from '../settings';
import { counterparts, recipeOf } from './from-schedule';

/**
 * Purchases that have been placed become receipts, and those go to the orders in their turns. But each was timed for
 * one draw. Where the turns would keep a search's work waiting, bought items go by the plan's times instead.
 * A `recipe` with other turns than the plan's is meant to take material from others, and is left as it is.
 */
export function netAsPlanned(
  plant: Plant,
  schedule: Schedule,
  recipe: Recipe = recipeOf(plant, schedule),
): { recipe: Recipe; netting: NetOrder[] } {
  const netting = netOrders(plant, recipe);
  const hasReceipts = plant.items.some(({ kind, receipts }) => kind === 'bought' && receipts.length > 0);
  if (!isSearch(schedule.method) || !hasReceipts) return { recipe, netting };
  const starts = Float64Array.from(counterparts(plant, netting, schedule), (was) => was?.start ?? Infinity);
  const materialAt = netting.flatMap(({ jobs }) => jobs.flatMap((job) => job.materialAt));
  if (materialAt.every((time, op) => time <= Math.max(0, starts[op]))) return { recipe, netting };
  const keepsTurns = recipeOf(plant, schedule).stockTurns.every((order, turn) => order === recipe.stockTurns[turn]);
  if (!keepsTurns) return { recipe, netting };
  const timed = { ...recipe, starts };
  return { recipe: timed, netting: netOrders(plant, timed) };
}

// Cutting the longest jobs shortens the time for which everything under them is held.
import { variableSeconds } from '../netting/lots';
import { netOrders, plainRecipe, type Recipe } from '../netting/net-orders';
import type { Solution } from '../optimiser/problem';
import type { Searcher } from '../optimiser/searcher';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { dispatchByRule } from '../schedule/rules';

/** A recipe leaves this share of the jobs whole, and cuts the others to the length of the longest of those. */
const WHOLE_SHARES = [0.85, 0.55];
/** With more operations than this, no search has the time to try other lots. */
const LARGEST = 20_000;

/** None where no job can be cut. */
export function smallerLotRecipes(plant: Plant, { recipe, plan }: Solution): Recipe[] {
  // Other lots would not fit the times by which bought items are shared out.
  if (plan.list.length > LARGEST || recipe.starts) return [];
  const whole = netOrders(plant, { ...recipe, jobLimits: plainRecipe(plant).jobLimits, lots: undefined });
  const lengths = whole.map(({ jobs }) =>
    jobs.some(({ name }) => name !== null)
      ? []
      : jobs.flatMap(({ item, quantity }) => (quantity > 1 ? variableSeconds(item, quantity) : [])),
  );
  const sorted = Float64Array.from(lengths.flat()).sort();
  const limits = new Set(WHOLE_SHARES.map((share) => Math.ceil(sorted[Math.floor(share * (sorted.length - 1))])));
  return [...limits].flatMap((limit) => {
    const jobLimits = recipe.jobLimits.map((own, order) =>
      limit > 0 && lengths[order].some((seconds) => seconds > limit) ? Math.min(own, limit) : own,
    );
    return jobLimits.some((own, order) => own !== recipe.jobLimits[order]) ? { ...recipe, jobLimits } : [];
  });
}

/** By due date. Nothing if the smaller lots take the plant past the limit on operations. */
export function firstPlanOf({ workloads }: Searcher, recipe: Recipe): Solution | undefined {
  try {
    const workload = workloads.of(recipe);
    dispatchByRule(workload.kernel, 'edd');
    return workload.solutionOf(recipe, workload.kernel.readPlan());
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

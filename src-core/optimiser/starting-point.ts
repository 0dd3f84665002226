// The plan that a search starts from, and the problem that it works on.
import type { Measures } from '../kernel/exports';
import { plainRecipe } from '../netting/net-orders';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { boundsOf } from '../schedule/bounds/bounds';
import { planByRule } from '../schedule/by-rule';
import { strictPlans } from '../schedule/following/follow';
import { recipeOf } from '../schedule/following/from-schedule';
import { netAsPlanned } from '../schedule/following/net-as-planned';
import { refit } from '../schedule/refit';
import type { Bounds, Schedule } from '../schedule/schedule';
import { AIMS, AIMS_OF_GOAL, type SolveSettings } from '../schedule/settings';
import { toSchedule, type Heading } from '../schedule/to-schedule';
import { buildCatalogue } from '../shop/catalogue';
import { bestOf, buildObjective } from './objective';
import type { Problem, Solution } from './problem';
import { WorkloadCache } from './workload-cache';

export interface EarlierPlans {
  /** The search starts from this plan, and ends with none that is worse. */
  current?: Schedule;
  /** The plan that the `stay-close` aim stays close to. */
  published?: Schedule;
  /** Plans of other tables or aims. The search starts from the machines and sequences of one if that is better. */
  offered?: Schedule[];
}

export interface StartingPoint {
  problem: Problem;
  start: Solution;
  bounds: Bounds;
  /** Of the due-date rule's plan, which the aims are weighed by. */
  reference: Measures;
  toSchedule(solution: Solution): Schedule;
}

/** The schedule's machines and sequences, as solutions of today's problem. */
export function resume(workloads: WorkloadCache, schedule: Schedule): Solution[] {
  const { plant, splitLots } = workloads.problem;
  const own = recipeOf(plant, schedule);
  if (!splitLots) [own.jobLimits, own.lots] = [plainRecipe(plant).jobLimits, undefined];
  const { recipe, netting } = netAsPlanned(plant, schedule, own);
  const workload = workloads.of(recipe, netting);
  return strictPlans(workload, workload.courseOf(schedule)).map((plan) => workload.solutionOf(recipe, plan));
}

/** Apart from `startingPoint`, so that it keeps none of that function's shops in memory. */
export function scheduleMaker(workloads: WorkloadCache, heading: Heading): StartingPoint['toSchedule'] {
  return ({ recipe, plan }) => {
    const workload = workloads.of(recipe);
    workload.solutionOf(recipe, plan);
    return toSchedule(workload, recipe, heading);
  };
}

/** Throws an InputError when the plant cannot be planned. */
export function startingPoint(plant: Plant, settings: SolveSettings, earlier: EarlierPlans): StartingPoint {
  const { goal, aims = AIMS_OF_GOAL[goal], splitLots = true } = settings;
  if (!earlier.published && AIMS.every((aim) => (aims[aim] === 'first') === (aim === 'stay-close'))) {
    throw new InputError('No plan has been published, so staying close to it cannot be the only first aim.');
  }
  const catalogue = buildCatalogue(plant);
  const { workload: byRule, recipe } = planByRule(catalogue, 'edd', earlier.current);

  const bounds = boundsOf(catalogue, splitLots);
  const reference = { ...byRule.kernel.measure(), holding: byRule.kernel.call.holdingCost() };
  const objective = buildObjective(aims, goal, reference, byRule.shop.size, bounds);
  const published = (aims['stay-close'] !== 'ignore' && earlier.published) || null;
  const problem: Problem = {
    plant,
    objective,
    splitLots,
    published,
    earlier: (byRule.fixtures.length > 0 && earlier.current) || null,
    hopelessPins: new Set(byRule.missedPins().map(operationKey)),
  };
  const workloads = new WorkloadCache(problem, catalogue);

  // An offered plan is tried as it is, and with its delayed work giving way.
  const offered = earlier.offered?.flatMap((other) => [other, refit(plant, other)]) ?? [];
  const candidates = [earlier.current, published, ...offered].flatMap((schedule) =>
    schedule ? resume(workloads, schedule) : [],
  );
  candidates.push(workloads.of(recipe, byRule.netting).solutionOf(recipe, byRule.kernel.readPlan()));
  return {
    problem,
    bounds,
    reference,
    start: bestOf(candidates),
    toSchedule: scheduleMaker(workloads, { method: 'optimise', goal, aims, bounds }),
  };
}

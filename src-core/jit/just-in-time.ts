// Plans just in time: forward until no order is later than it must be, and then backward for the least stock.
import { bestOf, buildObjective, isBetter, meetsBound } from '../optimiser/objective';
import { optimise, type SearchResult, type Supervision, type Thread } from '../optimiser/optimise';
import type { Problem, Solution } from '../optimiser/problem';
import {
  resume,
  scheduleMaker,
  startingPoint,
  type EarlierPlans,
  type StartingPoint,
} from '../optimiser/starting-point';
import { WorkloadCache } from '../optimiser/workload-cache';
import type { Plant } from '../plant/model';
import { boundsOf } from '../schedule/bounds/bounds';
import { JUST_IN_TIME_AIMS, ON_TIME_ONLY, type SolveSettings } from '../schedule/settings';
import { buildCatalogue } from '../shop/catalogue';
import { safetySeconds } from './safety';

/** The most of what is left of the budget that goes to meeting the due dates, and then to the safety time. */
const FOR_DUE_DATES = 0.7;
const FOR_SAFETY = 0.5;
/** While safety time is sought, a late order's time counts this many times that of the others. */
const LATE_WEIGHT = 100;

export class JustInTime {
  readonly problem: Problem;
  readonly start: Solution;
  readonly toSchedule: StartingPoint['toSchedule'];
  /** The optimiser's, for the due dates alone. */
  private readonly forward: StartingPoint;
  private readonly workloads: WorkloadCache;

  /** Throws an InputError when the plant cannot be planned. */
  constructor(
    plant: Plant,
    private readonly settings: SolveSettings,
    { current, offered = [] }: EarlierPlans,
  ) {
    const { safetyHours = 0 } = settings;
    this.forward = startingPoint(plant, { ...settings, aims: ON_TIME_ONLY }, { current, offered });
    const { problem, start, bounds, reference } = this.forward;
    const objective = buildObjective(JUST_IN_TIME_AIMS, 'due-dates', reference, start.plan.list.length, bounds);
    // No bound is known on the stock, so the search goes on when the dates are met.
    this.problem = { ...problem, objective: { ...objective, bound: -Infinity }, justInTime: { safetyHours } };
    this.workloads = new WorkloadCache(this.problem, buildCatalogue(plant));
    const earlier = [current ?? [], offered].flat().flatMap((schedule) => resume(this.workloads, schedule));
    this.start = bestOf([...earlier, this.heldBack(start)]);
    this.toSchedule = scheduleMaker(this.workloads, {
      method: 'jit',
      goal: 'due-dates',
      aims: JUST_IN_TIME_AIMS,
      bounds,
      safetyHours,
    });
  }

  async search(threads: Thread[], supervision: Supervision): Promise<SearchResult> {
    const { settings, problem, forward } = this;
    const beganAt = Date.now();
    const elapsed = (): number => (Date.now() - beganAt) / 1000;
    let [best, left] = [this.start, 1];

    const stage = async (point: Pick<StartingPoint, 'problem' | 'start'>, share: number): Promise<SearchResult> => {
      const seconds = Math.max(0, settings.seconds - elapsed());
      const budget =
        settings.iterations === undefined
          ? { seconds: share * seconds }
          : { seconds, iterations: Math.round(share * left * settings.iterations) };
      const onBetter = (found: Solution): void => {
        const solution = point.problem === problem ? found : this.heldBack(found);
        if (isBetter(solution.score, best.score)) supervision.onBetter((best = solution), elapsed());
      };
      const result = await optimise(point, { ...settings, ...budget }, threads, { ...supervision, onBetter });
      left *= 1 - share * result.spent;
      return { ...result, best, seconds: elapsed(), spent: 1 - left };
    };

    let result = meetsBound(forward.problem.objective, best.score) ? null : await stage(forward, FOR_DUE_DATES);
    if (result?.ending !== 'stopped' && best.score.tieBreak > 0)
      result = await stage(this.aimedEarlier(best), FOR_SAFETY);
    return result?.ending === 'stopped' ? result : stage({ problem, start: best }, 1);
  }

  private heldBack({ recipe, plan }: Solution): Solution {
    return this.workloads.of(recipe).solutionOf(recipe, plan);
  }

  /** The forward problem with every order due its safety time earlier, but for the late ones, which are to get no later. */
  private aimedEarlier({ recipe: own, plan }: Solution): Pick<StartingPoint, 'problem' | 'start'> {
    // The optimiser changes the lots, which those times are for.
    const recipe = { ...own, starts: undefined };
    const { problem: onTime, reference } = this.forward;
    const safety = safetySeconds(this.settings.safetyHours!);
    const { kernel } = this.workloads.of(own);
    kernel.loadPlan(plan);
    const orders = onTime.plant.orders.map((order) => {
      const done = kernel.call.doneOf(order.index);
      return done > order.due
        ? { ...order, due: done, weight: LATE_WEIGHT * order.weight }
        : { ...order, due: order.due - safety };
    });
    const catalogue = buildCatalogue({ ...onTime.plant, orders });
    const bounds = boundsOf(catalogue, onTime.splitLots);
    const objective = buildObjective(ON_TIME_ONLY, 'due-dates', reference, plan.list.length, bounds);
    const problem = { ...onTime, plant: catalogue.plant, objective };
    return { problem, start: new WorkloadCache(problem, catalogue).of(recipe).solutionOf(recipe, plan) };
  }
}

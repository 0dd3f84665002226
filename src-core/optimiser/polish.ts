// Anneals single operations of the best plan: their order, their machines and their aids.
import { columnMean } from '../common/lists';
import { MEASURES, type Measures } from '../kernel/exports';
import type { Shop } from '../shop/shop';
import { isBetter, meetsBound, type Score } from './objective';
import type { Solution } from './problem';
import type { Clock, Searcher, Steps } from './searcher';

const STEP_EFFORT = 50_000;
/** The heat, as a share of what a mean run adds to the score by delaying one order. Small shops can bear more. */
const HEAT = 0.1;
const SMALL_SHOP = 300;
/** The share of moves that are drawn from a critical chain, for the first aims and for the others. */
const FOCUS = 0.8;
const FOCUS_WHEN_TIDYING = 0.2;
/** From here on, a thread that has fallen behind goes on from the best plan of all. */
const REGROUP_AT = [0.3, 0.55, 0.75, 0.9];

/** What it does to a score if one thing gets worse by a mean run. */
function unitOf(shop: Shop, weights: Measures, holding: number): number {
  const [run, setup, weight] = [shop.run, shop.setup, shop.weight].map(columnMean);
  const steps: Measures = {
    tardiness: weight * run,
    setups: Math.max(setup, run / 20),
    flow: 0.3 * run,
    makespan: 0.3 * run,
    holding: (0.3 * holding) / shop.size,
    deviation: run,
  };
  return MEASURES.reduce((sum, name) => sum + weights[name] * steps[name], 0);
}

interface Manner {
  /** No move may cost the first aims anything. */
  tidyOnly?: boolean;
  /** A plan of its own, which it keeps to even if a better one is known. */
  start?: Solution;
  /** A factor on the first aims' usual heat. */
  hotter?: number;
}

export function* polish(searcher: Searcher, clock: Clock, manner: Manner): Steps {
  const { tidyOnly = false, start, hotter = 1 } = manner;
  const { objective } = searcher.problem;
  const { recipe, plan } = start && start.score.first < Infinity ? start : searcher.best;
  const workload = searcher.workloads.of(recipe);
  const { kernel, shop } = workload;
  if (shop.size === 0) return;
  kernel.call.seed(searcher.random.below(2 ** 31));
  kernel.loadPlan(plan);
  const heat = HEAT * (1 + Math.sqrt(SMALL_SHOP / shop.size));
  const { holding } = kernel.measure();
  const [firstHeat, thenHeat] = [objective.first, objective.then].map(
    (weights) => heat * unitOf(shop, weights, holding),
  );
  kernel.call.beginAnnealing();
  yield 4 * shop.size;

  const tieBreak = workload.tieBreak();
  const regroupings = REGROUP_AT.filter((share) => share > clock());
  while (clock() < 1) {
    const warmth = 1 - clock();
    const isTidying = tidyOnly || meetsBound(objective, searcher.bestScore);
    const effort = Math.min(STEP_EFFORT, 100 * shop.size);
    kernel.call.anneal(
      effort,
      isTidying ? 0 : hotter * firstHeat * warmth,
      thenHeat * warmth,
      isTidying ? FOCUS_WHEN_TIDYING : FOCUS,
    );
    const score: Score = { first: kernel.scalar('bestFirst'), tieBreak, then: kernel.scalar('bestThen') };
    if (isBetter(score, searcher.bestScore)) {
      const best = kernel.readBest();
      searcher.offer(score, () => workload.aside(() => workload.solutionOf(recipe, best)));
    }
    yield kernel.scalar('effort');
    if (clock() < (regroupings[0] ?? 1)) continue;
    regroupings.shift();
    if (!start && isBetter(searcher.bestScore, score)) return yield* polish(searcher, clock, manner);
  }
}

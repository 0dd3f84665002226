// The makespan of a plain shop: tabu searches from starts between the members of a pool that the threads share.
import { MEASURES } from '../../kernel/exports';
import type { Kernel } from '../../kernel/kernel';
import type { Recipe } from '../../netting/net-orders';
import { toKey } from '../../schedule/rules';
import { NONE, type Shop } from '../../shop/shop';
import { tailsOf } from '../../shop/tails';
import { hasThenAims, isBetter, type Objective } from '../objective';
import type { Clock, Searcher, Steps } from '../searcher';
import { sameRecipe } from '../workload-cache';
import { ElitePool, type Elite } from './elite-pool';

const POOL_SIZE = 8;
const STALL_STEPS = 5_000;
const STEP_EFFORT = 50_000;

/** Only the makespan counts; jobs are chains; and no calendar, setup, wait, aid, release or transfer lot applies. */
export function isPlain(shop: Shop, objective: Objective): boolean {
  const isZero = (value: number): boolean => value === 0;
  const isChain = (arcFirst: Int32Array): boolean =>
    arcFirst.every((arc, op) => op === 0 || arc - arcFirst[op - 1] <= 1);
  return (
    MEASURES.every((name) => objective.first[name] > 0 === (name === 'makespan')) &&
    !hasThenAims(objective) &&
    shop.calendars.every((calendar) => calendar.alwaysOpen) &&
    shop.changeovers.every((table) => table === null) &&
    [shop.setup, shop.wait, shop.release].every((column) => column.every(isZero)) &&
    [shop.aid, shop.overlaps].every((column) => column.every((value) => value === NONE)) &&
    [shop.predFirst, shop.succFirst].every(isChain)
  );
}

/** Most work remaining first, with each order's work misjudged by up to `noise`. */
function dispatchAtRandom(searcher: Searcher, kernel: Kernel, tails: Float64Array, noise: number): void {
  const factors = kernel.shop.due.map(() => 1 + noise * (searcher.random.fraction() - 0.5));
  kernel.ints('keys').set(kernel.shop.order.map((order, op) => toKey(-tails[op] * factors[order])));
  kernel.rankBy('keys');
  kernel.call.dispatch();
}

function* descend(searcher: Searcher, recipe: Recipe, clock: Clock): Steps<Elite> {
  const workload = searcher.workloads.of(recipe);
  const { kernel, shop } = workload;
  const { first, bound } = searcher.problem.objective;
  const [goal, stallLimit] = [Math.round(bound / first.makespan), Math.min(STALL_STEPS, 100 * shop.size)];
  kernel.call.beginTabu();
  let makespan;
  do {
    kernel.call.searchTabu(STEP_EFFORT, stallLimit, goal);
    makespan = kernel.scalar('bestMakespan');
    if (makespan * first.makespan < searcher.bestScore.first) {
      // The kernel's own plan must stay in hand while the search goes on.
      const plan = kernel.readBest();
      searcher.offer({ first: makespan * first.makespan, tieBreak: 0, then: 0 }, () =>
        workload.aside(() => workload.solutionOf(recipe, plan)),
      );
    }
    yield kernel.scalar('effort') + shop.size / 10;
  } while (kernel.scalar('stalled') < stallLimit && makespan > goal && clock() < 1);
  const plan = kernel.readBest();
  kernel.loadPlan(plan);
  return { plan, makespan, end: kernel.ints('end').slice() };
}

export function* searchPlain(searcher: Searcher, recipe: Recipe, clock: Clock): Steps {
  const workload = searcher.workloads.of(recipe);
  const { kernel, shop } = workload;
  const [pool, tails] = [new ElitePool(shop, POOL_SIZE), tailsOf(shop)];
  kernel.call.seed(searcher.random.below(2 ** 31));
  for (let runs = 0; clock() < 1; runs++) {
    if (pool.isFull) kernel.loadPlan(pool.blend(searcher.random));
    else dispatchAtRandom(searcher, kernel, tails, runs === 0 ? 0.01 : 0.5);
    if (runs === 0 && sameRecipe(recipe, searcher.best.recipe) && isBetter(searcher.bestScore, workload.settle())) {
      kernel.loadPlan(searcher.best.plan);
    }
    const elite = yield* descend(searcher, recipe, clock);
    searcher.elitesFound.push(elite);
    for (const one of [...searcher.elitesHeard.splice(0), elite]) pool.add(one, clock());
    yield 20 * shop.size;
  }
}

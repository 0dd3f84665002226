// What a thread does with its budget in the search for the least stock.
import { isBetter, isBetterFirst } from '../optimiser/objective';
import type { Solution } from '../optimiser/problem';
import { until, type Clock, type Searcher, type Steps } from '../optimiser/searcher';
import { BackwardCourse } from './backward-course';
import { firstPlanOf, smallerLotRecipes } from './smaller-lots';

/** More effort than this gains a shop of that size less than a fresh start does. */
const effortOfCourse = (operations: number): number => 50_000 + 150 * operations ** 2;
/** The search ends after this many fresh starts in a row that find nothing better. */
const PATIENCE = 25;
/** Where there is time for only one course, the threads compare their plans at these shares of it. */
const REGROUP_AT = [0.3, 0.5, 0.7, 0.85, 0.95];

/** The share of the budget, or of a course, in which one size of lots is tried. */
const LOT_TRIAL = 0.06;
/** Twice the operations have to save this share of the holding cost, to be worth their setups and their paperwork. */
const SPLIT_CHARGE = 0.1;
const BUILD_EFFORT = 100;

/** Ends with that share of the budget or of a course, whichever comes first. */
function clockFor(searcher: Searcher, share: number, operations: number): Clock {
  const [begun, effort] = [searcher.effort, share * effortOfCourse(operations)];
  const byBudget = until(() => searcher.progress, Math.min(1, searcher.progress + share));
  return () => Math.max(byBudget(), (searcher.effort - begun) / effort);
}

function* tryOut(searcher: Searcher, start: Solution, isPublic: boolean): Steps<Solution> {
  const course = new BackwardCourse(searcher, start, isPublic);
  yield* course.run(clockFor(searcher, LOT_TRIAL, start.plan.list.length));
  void searcher.best;
  return course.solution();
}

/** A plan with the sizes of lots that do best in a short trial. */
function* chooseLots(searcher: Searcher): Steps<Solution> {
  const { best, problem } = searcher;
  const recipes = problem.splitLots ? smallerLotRecipes(problem.plant, best) : [];
  if (recipes.length === 0) return best;
  const charged = ({ score, plan }: Solution): Solution['score'] => ({
    ...score,
    then: score.then * (1 + (SPLIT_CHARGE * plan.list.length) / best.plan.list.length),
  });
  let chosen = yield* tryOut(searcher, best, true);
  for (const recipe of recipes) {
    const start = firstPlanOf(searcher, recipe);
    yield BUILD_EFFORT * best.plan.list.length;
    if (!start || isBetterFirst(chosen.score, start.score)) break;
    const tried = yield* tryOut(searcher, start, false);
    if (!isBetter(charged(tried), charged(chosen))) break;
    chosen = tried;
  }
  return chosen;
}

export function* searchBackward(searcher: Searcher): Steps {
  const start = yield* chooseLots(searcher);
  const operations = start.plan.list.length;
  const regroupAt = searcher.expectedEffort < 2 * effortOfCourse(operations) ? REGROUP_AT : [];
  for (let fruitless = 0; fruitless < PATIENCE && searcher.progress < 1; fruitless++) {
    const before = searcher.bestScore;
    const from = fruitless % 2 === 0 ? start : searcher.best;
    yield* new BackwardCourse(searcher, from, true).run(clockFor(searcher, 1, operations), regroupAt);
    if (isBetter(searcher.bestScore, before)) fruitless = -1;
  }
}

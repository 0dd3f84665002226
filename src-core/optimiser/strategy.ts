// Which searches a thread runs, and for what share of its budget.
import type { Recipe } from '../netting/net-orders';
import { hasThenAims, keepsLots } from './objective';
import { polish } from './polish';
import { searchPriorities } from './priorities/priority-search';
import { until, type Clock, type Searcher, type Steps } from './searcher';
import { isPlain, searchPlain } from './tabu/plain-search';

/** Moving single operations pays less the larger the plant is. */
const priorityShare = ({ bestSize }: Searcher): number => (bestSize > 40_000 ? 0.9 : 0.55);
/** The last of a course goes to the aims that come second: more of it for stock, whose moves take longer to judge. */
const tidyShare = ({ problem }: Searcher): number => (problem.objective.then.holding > 0 ? 0.25 : 0.03);

/** More effort than this gains a shop of that size less than a fresh start does. */
const effortOfCourse = (operations: number): number => 200_000 + 200 * operations ** 2;

/** Repeated courses anneal at up to this many times the usual heat, since the best one differs from shop to shop. */
const HOTTEST = 20;
/** The share of the whole search that follows repeated courses: the best of them may have had little tidying. */
const FINAL_TIDYING = 0.12;

/** With `isFresh`, it polishes what its own priorities gave, even if a better plan is known. */
function* course(searcher: Searcher, recipe: Recipe, clock: Clock, isFresh = false, hotter = 1): Steps {
  const own = yield* searchPriorities(searcher, recipe, until(clock, priorityShare(searcher)));
  yield* polish(searcher, until(clock, 1 - tidyShare(searcher)), { start: isFresh ? own : undefined, hotter });
  yield* polish(searcher, until(clock, 1), { tidyOnly: true });
}

/** The best plan's recipe with all stock going by turns, and without its splits if the search is free to choose them anew. */
function wholeLots({ best, problem }: Searcher): Recipe {
  const recipe = { ...best.recipe, starts: undefined };
  return keepsLots(problem.objective)
    ? recipe
    : { ...recipe, jobLimits: recipe.jobLimits.map(() => Infinity), lots: undefined };
}

/** Gives one order an earlier turn for stock. */
function reshuffled(searcher: Searcher, turns: readonly number[]): number[] {
  const result = turns.slice();
  const from = searcher.random.below(result.length);
  result.splice(searcher.random.below(from), 0, ...result.splice(from, 1));
  return result;
}

export function* improve(searcher: Searcher): Steps {
  const { plant, objective, splitLots } = searcher.problem;
  const whole = wholeLots(searcher);
  const overall: Clock = () => searcher.progress;
  const { shop, fixtures } = searcher.workloads.of(whole);
  const isFixed =
    (!splitLots || shop.quantity.every((quantity) => quantity <= 1)) &&
    plant.items.every((item) => item.stock === 0 && item.receipts.length === 0);
  if (fixtures.length === 0 && isPlain(shop, objective)) {
    // Lot sizes and stock are not the tabu search's to choose.
    yield* searchPlain(searcher, whole, until(overall, isFixed ? 1 : 0.4));
  }

  const effort = effortOfCourse(shop.size);
  if (searcher.expectedEffort < 2 * effort) return yield* course(searcher, whole, until(overall, 1));
  const repeating = until(overall, hasThenAims(objective) ? 1 - FINAL_TIDYING : 1);
  for (let first = true; repeating() < 1; first = false) {
    const begun = searcher.effort;
    const stockTurns =
      first || keepsLots(objective) ? whole.stockTurns : reshuffled(searcher, searcher.best.recipe.stockTurns);
    const clock: Clock = () => (repeating() < 1 ? (searcher.effort - begun) / effort : 1);
    const hotter = first ? 1 : HOTTEST ** searcher.random.fraction();
    yield* course(searcher, { ...whole, stockTurns }, clock, searcher.random.below(3) > 0, hotter);
  }
  yield* polish(searcher, until(overall, 1), { tidyOnly: true });
}

/** For when the first aims have met their bound. */
export function* tidy(searcher: Searcher): Steps {
  const overall: Clock = () => searcher.progress;
  yield* searchPriorities(searcher, wholeLots(searcher), until(overall, 0.3));
  yield* polish(searcher, until(overall, 1), { tidyOnly: true });
}

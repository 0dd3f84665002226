// Searches over whole orders: when each is aimed to be done, its lot sizes and its turn for stock. The dispatcher
// turns each such choice into a plan.
import type { Recipe } from '../../netting/net-orders';
import { isBetter, keepsLots } from '../objective';
import type { Solution } from '../problem';
import { until, type Clock, type Searcher, type Steps } from '../searcher';
import { lotChoices, type LotChoices } from './lot-choices';
import { orderFacts, pathOf, type OrderFacts } from './order-facts';
import { runTrial, type Outcome, type Trial } from './trials';

/** Dispatching an operation takes about this many times as long as timing it. */
const DISPATCH_EFFORT = 14;
const BUILD_EFFORT = 80;
const BUILD_OVERHEAD = 50_000;

/** The first guesses, which the search then varies. A second of setup weighs as a stride's share of a mean run. */
const TAIL_SHARE = 1.3;
const SETUP_WEIGHT = 5;

/** The least share of the search that goes to moving all orders at once. */
const LEAST_PUSHING = 0.25;
// In strides: the first step of that, and how far an order moves in a step of one.
const PUSH_STEP = 0.2;
const PUSH_WHEN_JUST_LATE = 0.1;
const YIELD_WHEN_EARLY = 0.08;
/** Drawing targets toward what is reached keeps them on one scale with the paths that keys subtract. */
const PULL_TO_REACHED = 0.12;

/** The share of single changes that try another lot size. */
const RESIZING = 0.3;
/** As a share of what the mean order adds to the score, and at least as a share of the score. */
const HEAT = 0.3;
const LEAST_HEAT = 0.003;
/** What splitting every order would have to gain, as a share of the score, so that idle splits die out. */
const SPLIT_CHARGE = 0.1;

const better = (a: Outcome, b: Outcome): Outcome => (isBetter(b.score, a.score) ? b : a);

class PrioritySearch {
  private readonly facts: OrderFacts;
  /** By order: its due time, less all the pushing ahead that it has needed. Stock goes to the lowest. */
  private readonly urgency: Float64Array;
  /** By order: how many times too long its path is. Null if no order may be split. */
  private readonly needs: Float64Array | null;
  private found?: Solution;

  constructor(
    private readonly searcher: Searcher,
    private readonly recipe: Recipe,
  ) {
    const { objective, splitLots } = searcher.problem;
    const { first } = objective;
    const facts = (this.facts = orderFacts(searcher.workloads.of(recipe).shop, objective, searcher.best));
    const maySplit =
      splitLots && !keepsLots(objective) && first.tardiness + first.makespan + first.flow + first.holding > 0;
    this.needs = maySplit ? facts.path.map((path, order) => path / facts.longPath[order]) : null;
    this.urgency = facts.due.slice();
  }

  *run(clock: Clock): Steps<Solution> {
    const { plant, objective } = this.searcher.problem;
    let best = yield* this.firstTrials();
    const orders = this.facts.due.length;
    // Single changes only pay where there is time for many of them for each order.
    const trials = this.searcher.expectedEffort / (DISPATCH_EFFORT * this.searcher.bestSize);
    const pushing = Math.min(1, Math.max(LEAST_PUSHING, orders / trials));
    best = yield* this.pushLateOrders(best, until(clock, pushing * 0.6), 1);
    const hasStock = plant.items.some((item) => item.stock > 0 || item.receipts.length > 0);
    const restocked = hasStock && !keepsLots(objective) ? yield* this.restock(best) : best;
    best = better(best, yield* this.pushLateOrders(restocked, until(clock, pushing), 0.5));
    yield* this.anneal(best, until(clock, 1));
    return this.found!;
  }

  private *choicesFor(recipe: Recipe): Steps<LotChoices> {
    this.searcher.workloads.forget();
    const choices = lotChoices(this.searcher.workloads, recipe, this.needs);
    yield BUILD_EFFORT * choices.workload.shop.size + BUILD_OVERHEAD;
    return choices;
  }

  private *evaluate(trial: Trial): Steps<Outcome> {
    const outcome = runTrial(trial);
    const { choices, levels, score } = outcome;
    if (!this.found || isBetter(score, this.found.score)) {
      const solution = (this.found = { ...choices.extract(levels), score, kpis: choices.workload.kpis() });
      this.searcher.offer(score, () => solution);
    }
    yield DISPATCH_EFFORT * outcome.operations + 100;
    return outcome;
  }

  /** Finds out roughly what suits this plant: whole or smaller lots, and how much a setup should weigh. */
  private *firstTrials(): Steps<Outcome> {
    const { due, longPath, stride, meanRun } = this.facts;
    const choices = yield* this.choicesFor(this.recipe);
    const levelsFor = (allowance: number): Int32Array =>
      Int32Array.from(choices.sizings, (own, order) => {
        const fits = own.findIndex(
          ({ entry }) => pathOf(choices.workload.shop, choices.tails, entry) <= allowance * longPath[order],
        );
        return fits < 0 ? own.length - 1 : fits;
      });
    const setupWeight = (SETUP_WEIGHT * stride) / meanRun;
    let best = yield* this.evaluate({
      choices,
      levels: levelsFor(Infinity),
      targets: due,
      tailShare: TAIL_SHARE,
      setupWeight,
      rope: Infinity,
    });
    for (const allowance of this.needs ? [1, 1.4] : []) {
      best = better(best, yield* this.evaluate({ ...best, levels: levelsFor(allowance) }));
    }
    const { first, then } = this.searcher.problem.objective;
    for (const rope of first.holding + then.holding > 0 ? [5, 3, 2, 1.4] : []) {
      best = better(best, yield* this.evaluate({ ...best, rope }));
    }
    for (const factor of [2, 1 / 2]) {
      for (let tries = 0, previous; tries < 12 && previous !== best; tries++) {
        previous = best;
        best = better(best, yield* this.evaluate({ ...best, setupWeight: best.setupWeight * factor }));
      }
    }
    return best;
  }

  /** Moves every order at once: the late ones ahead, the more the weightier, and the early ones back. */
  private *pushLateOrders(start: Outcome, clock: Clock, force: number): Steps<Outcome> {
    const { due, push, stride } = this.facts;
    let [best, last] = [start, start];
    while (clock() < 1) {
      const step = force * PUSH_STEP * (1 - clock()) * (0.5 + this.searcher.random.fraction());
      const { done } = last;
      const targets = last.targets.map((target, order) => {
        const late = (done[order] - due[order]) / stride;
        const ahead =
          late > 0 ? push[order] * Math.min(1, PUSH_WHEN_JUST_LATE + late) : -YIELD_WHEN_EARLY * Math.min(1, -late);
        this.urgency[order] -= step * stride * ahead;
        return target - step * stride * ahead + step * PULL_TO_REACHED * (done[order] - target);
      });
      last = yield* this.evaluate({ ...last, targets });
      best = better(best, last);
    }
    return best;
  }

  /** Gives stock to the orders that have pushed hardest, and lets the late ones buy rather than wait. */
  private *restock(start: Outcome): Steps<Outcome> {
    const { due, push } = this.facts;
    const claims = this.urgency.map(
      (time, order) => time - 0.5 * push[order] * Math.max(0, start.done[order] - due[order]),
    );
    const stockTurns = this.recipe.stockTurns.toSorted((a, b) => claims[a] - claims[b]);
    const { shop } = start.choices.workload;
    const buysAhead = start.choices.sizings.map(([{ entry }], order) => start.done[order] > shop.due[entry]);
    const choices = yield* this.choicesFor({ ...this.recipe, stockTurns, buysAhead });
    const levels = start.levels.map((level, order) => Math.min(level, choices.sizings[order].length - 1));
    return yield* this.evaluate({ ...start, choices, levels });
  }

  private mutate(from: Outcome): Trial {
    const { random } = this.searcher;
    const { due, stride } = this.facts;
    const draw = random.fraction();
    if (draw < 0.02) return { ...from, setupWeight: from.setupWeight * Math.exp(random.bell() / 3) };
    if (draw < 0.03) return { ...from, tailShare: from.tailShare + random.bell() / 5 };
    if (draw < 0.04 && from.rope < Infinity) return { ...from, rope: from.rope * Math.exp(random.bell() / 5) };
    const [levels, targets] = [from.levels.slice(), from.targets.slice()];
    for (let changes = 1 + random.below(2); changes > 0; changes--) {
      let order = random.below(due.length);
      // Late orders get more of the tries.
      if (from.done[order] <= due[order]) order = random.below(due.length);
      const sizings = from.choices.sizings[order].length;
      if (sizings > 1 && random.fraction() < RESIZING) {
        levels[order] = Math.abs(levels[order] + (levels[order] === sizings - 1 || random.below(2) ? -1 : 1));
      } else targets[order] += 1.2 * stride * random.bell() * Math.exp(random.bell() / 2);
    }
    return { ...from, levels, targets };
  }

  private *anneal(start: Outcome, clock: Clock): Steps {
    const heat = Math.max(LEAST_HEAT, HEAT / start.levels.length);
    for (let current = start; clock() < 1;) {
      const next = yield* this.evaluate(this.mutate(current));
      const leeway = 1 - heat * (1 - clock()) * Math.log(this.searcher.random.fraction());
      const { first, tieBreak, then } = current.score;
      const charge = (SPLIT_CHARGE * (next.score.tieBreak - tieBreak)) / this.searcher.bestSize;
      const isTied = next.score.first === first;
      if (!isBetter({ first: isTied ? first : first * (leeway - charge), tieBreak, then: then * leeway }, next.score))
        current = next;
    }
  }
}

/** `recipe` gives the first turns for stock, and the lot sizes of the orders that are not split further. */
export const searchPriorities = (searcher: Searcher, recipe: Recipe, clock: Clock): Steps<Solution> =>
  new PrioritySearch(searcher, recipe).run(clock);

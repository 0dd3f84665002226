// Searches over whole orders: when each is aimed to be done, its lot sizes and its turn for stock. The dispatcher
// turns each such choice into a plan.
import { RANKINGS } from '../kernel/exports';
import type { Recipe } from '../netting/net-orders';
import { HORIZON } from '../plant/time';
import { toKey } from '../schedule/rules';
import { ENV } from './env';
import { lotChoices, type LotChoices } from './lot-choices';
import { isBetter, keepsLots, type Score } from './objective';
import { orderFacts, pathOf, type OrderFacts } from './order-facts';
import type { Solution } from './problem';
import { until, type Clock, type Searcher, type Steps } from './searcher';

/** Dispatching an operation takes about this many times as long as timing it. */
const DISPATCH_EFFORT = 14;
const BUILD_EFFORT = 80;
const BUILD_OVERHEAD = 50_000;

interface Trial {
  choices: LotChoices;
  // By order.
  levels: Int32Array;
  targets: Float64Array;
  /** An operation's key is its order's target less this share of the path that lies ahead of it. */
  tailShare: number;
  setupWeight: number;
  /** No job starts sooner before its order's target than this many times its path, which keeps stock low. */
  rope: number;
}

interface Outcome extends Trial {
  score: Score;
  done: Float64Array;
}

const better = (a: Outcome, b: Outcome): Outcome => (isBetter(b.score, a.score) ? b : a);

function dispatchOnRope({ choices, levels, targets, rope }: Trial): number {
  const { kernel, shop } = choices.workload;
  const release = kernel.ints('release');
  choices.sizings.forEach((own, order) => {
    const { entry } = own[levels[order]];
    for (let op = shop.opFirst[entry]; op < shop.opFirst[entry + 1]; op++) {
      release[op] = Math.max(release[op], Math.min(HORIZON / 2, targets[order] - rope * choices.tails[op]));
    }
  });
  const count = kernel.call.dispatch();
  // The rope only shapes the sequences. The aims decide how far each operation is held back.
  release.set(shop.release);
  kernel.call.retime(count);
  return count;
}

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
    const maySplit = splitLots && !keepsLots(objective) && first.tardiness + first.makespan + first.flow > 0;
    this.needs = maySplit ? facts.path.map((path, order) => path / facts.longPath[order]) : null;
    this.urgency = facts.due.slice();
  }

  *run(clock: Clock): Steps<Solution> {
    const { plant, objective } = this.searcher.problem;
    let best = yield* this.firstTrials();
    const orders = this.facts.due.length;
    // Single changes only pay where there is time for many of them for each order.
    const trials = this.searcher.expectedEffort / (DISPATCH_EFFORT * this.searcher.bestSize);
    const pushing = Math.min(1, Math.max(ENV('F1', 0.25), (ENV('F1N', 1) * orders) / trials));
    best = yield* this.pushLateOrders(best, until(clock, pushing * 0.6), 1);
    const hasStock = plant.items.some((item) => item.stock > 0 || item.receipts.length > 0);
    const restocked = hasStock && !keepsLots(objective) ? yield* this.restock(best) : best;
    best = better(best, yield* this.pushLateOrders(restocked, until(clock, pushing), ENV('P2', 0.5)));
    yield* this.anneal(best, until(clock, 1));
    return this.found!;
  }

  private *choicesFor(recipe: Recipe): Steps<LotChoices> {
    const choices = lotChoices(this.searcher.workloads, recipe, this.needs);
    yield BUILD_EFFORT * choices.workload.shop.size + BUILD_OVERHEAD;
    return choices;
  }

  private *evaluate(trial: Trial): Steps<Outcome> {
    const { choices, levels, targets, tailShare } = trial;
    const { workload, sizings, tails } = choices;
    const { kernel, shop } = workload;
    const [keys, dormant] = [kernel.ints('keys'), kernel.ints('dormant').fill(1)];
    for (let order = 0; order < levels.length; order++) {
      const { entry } = sizings[order][levels[order]];
      dormant[entry] = 0;
      for (let op = shop.opFirst[entry]; op < shop.opFirst[entry + 1]; op++) {
        keys[op] = toKey(targets[order] - tailShare * tails[op]);
      }
    }
    kernel.call.rankBy(RANKINGS.indexOf('keys'), trial.setupWeight, 1);
    const count = trial.rope < Infinity ? dispatchOnRope(trial) : kernel.call.dispatch();
    const score = workload.settle(count);
    const all = kernel.ints('done');
    const done = targets.map((_, order) => all[sizings[order][levels[order]].entry]);
    if (!this.found || isBetter(score, this.found.score)) {
      const solution = (this.found = { ...choices.extract(levels), score, kpis: workload.kpis() });
      this.searcher.offer(score, () => solution);
    }
    yield DISPATCH_EFFORT * count + 100;
    return { ...trial, score, done };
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
    const setupWeight = (ENV('SW', 5) * stride) / meanRun;
    let best = yield* this.evaluate({
      choices,
      levels: levelsFor(Infinity),
      targets: due,
      tailShare: ENV('TF', 1),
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
      const step = force * ENV('ETA', 0.2) * (1 - clock()) * (0.5 + this.searcher.random.fraction());
      const { done } = last;
      const targets = last.targets.map((target, order) => {
        const late = (done[order] - due[order]) / stride;
        const ahead =
          late > 0
            ? push[order] * Math.min(1, ENV('L0', 0.3) + ENV('LS', 4) * late)
            : -ENV('UP', 0.2) * Math.min(1, -late);
        this.urgency[order] -= step * stride * ahead;
        // Drawing targets toward what is reached keeps them on one scale with the paths that keys subtract.
        return target - step * stride * ahead + step * ENV('PULLD', 0.15) * (done[order] - target);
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
      (time, order) => time - ENV('XI', 0.5) * push[order] * Math.max(0, start.done[order] - due[order]),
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
    for (let changes = 1 + random.below(ENV('K', 2)); changes > 0; changes--) {
      let order = random.below(due.length);
      for (let i = 0; i < ENV('BIAS', 1) && from.done[order] <= due[order]; i++) order = random.below(due.length);
      const sizings = from.choices.sizings[order].length;
      if (sizings > 1 && random.fraction() < ENV('PS', 0.2)) {
        levels[order] = Math.abs(levels[order] + (levels[order] === sizings - 1 || random.below(2) ? -1 : 1));
      } else targets[order] += ENV('S', 1.2) * stride * random.bell() * Math.exp(random.bell() * ENV('SX', 0.5));
    }
    return { ...from, levels, targets };
  }

  private *anneal(start: Outcome, clock: Clock): Steps {
    for (let current = start; clock() < 1;) {
      const next = yield* this.evaluate(this.mutate(current));
      const leeway = 1 - ENV('TEMP', 0.003) * (1 - clock()) * Math.log(this.searcher.random.fraction());
      const { first, split, then } = current.score;
      // Charging for splits here lets those that gain nothing die out.
      const charge = (ENV('KS', 0) * (next.score.split - split)) / this.searcher.bestSize;
      const isTied = next.score.first === first;
      if (!isBetter({ first: isTied ? first : first * (leeway - charge), split, then: then * leeway }, next.score))
        current = next;
    }
  }
}

/** `recipe` gives the first turns for stock, and the lot sizes of the orders that are not split further. */
export const searchPriorities = (searcher: Searcher, recipe: Recipe, clock: Clock): Steps<Solution> =>
  new PrioritySearch(searcher, recipe).run(clock);

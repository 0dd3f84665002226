// One annealing of a held-back plan, in the kernel.
import type { AimedWorkload } from '../optimiser/aimed-workload';
import { isBetter, isBetterFirst, type Score } from '../optimiser/objective';
import type { Solution } from '../optimiser/problem';
import { until, type Clock, type Searcher, type Steps } from '../optimiser/searcher';

/** The heat falls between these shares of what the mean order costs to hold. */
const HOT = 0.03;
const COLD = 0.0002;
/** The most of a course that goes to pulling whole orders. */
const PULLING = 0.6;
const STEP_EFFORT = 20_000;
/** By operation: timing a plan forward, holding it back and sorting it. */
const BEGIN_EFFORT = 10;

export class BackwardCourse {
  private workload!: AimedWorkload;
  /** The plan in hand as it was when it was last timed forward. */
  private timed!: Solution;

  /** The searcher hears of its plans only if it `isPublic`. */
  constructor(
    private readonly searcher: Searcher,
    start: Solution,
    private readonly isPublic: boolean,
  ) {
    // An offer that is still to be worked out needs the kernel.
    void searcher.best;
    this.takeUp(start);
    this.workload.kernel.call.seed(searcher.random.below(2 ** 31));
  }

  /** The plan in hand, with its true figures. An order that has gained on a missed date keeps that gain from now on. */
  solution(): Solution {
    this.takeUp({ ...this.timed, plan: this.workload.kernel.readPlan() });
    return this.timed;
  }

  /** At the shares `regroupAt` of the clock, it goes on from the best plan of all threads. */
  *run(clock: Clock, regroupAt: number[] = []): Steps {
    const { searcher } = this;
    if (this.workload.shop.size === 0) return;
    yield* this.pullOrders(until(clock, PULLING));
    const [cooling, regroupings] = [until(clock, 1), regroupAt.slice()];
    while (cooling() < 1) {
      const { kernel, shop } = this.workload;
      const heat = (HOT * (COLD / HOT) ** cooling() * Math.abs(kernel.scalar('heldCost'))) / shop.due.length;
      kernel.call.annealBackward(Math.max(shop.size, Math.min(STEP_EFFORT, 30 * shop.size)), heat);
      this.offer();
      yield kernel.scalar('effort');
      // No saving in stock makes up for a plan that is later than the best.
      const isLater = isBetterFirst(searcher.bestScore, this.score);
      const regroups = cooling() >= (regroupings[0] ?? 1) && regroupings.shift() !== undefined;
      if (this.isPublic && (isLater || (regroups && isBetter(searcher.bestScore, this.score))))
        this.takeUp(searcher.best);
    }
  }

  /** Of the plan in hand, unless an order can now be done sooner than its deadline allowed for. */
  private get score(): Score {
    const cost = this.workload.kernel.scalar('heldCost');
    return { ...this.timed.score, then: cost * this.searcher.problem.objective.then.holding };
  }

  /** Lays the orders out backward from their deadlines: all at once if that fits, or else half by half. */
  private *pullOrders(clock: Clock): Steps {
    const { kernel, shop } = this.workload;
    const done = kernel.ints('done').slice();
    const waiting = [Array.from(shop.due.keys()).sort((a, b) => done[a] - done[b])];
    for (let orders = waiting.pop(); orders && clock() < 1; orders = waiting.pop()) {
      kernel.call.beginPulling();
      for (const order of orders) kernel.call.pullOrder(order);
      const half = orders.length >> 1;
      if (kernel.call.endPulling()) this.offer();
      else if (half > 0) waiting.push(orders.slice(0, half), orders.slice(half));
      yield kernel.scalar('effort') + orders.length;
    }
  }

  private takeUp({ recipe, plan }: Solution): void {
    const { kernel } = (this.workload = this.searcher.workloads.of(recipe));
    this.timed = this.workload.solutionOf(recipe, plan);
    kernel.loadPlan(plan);
    kernel.call.beginBackward();
    this.searcher.effort += BEGIN_EFFORT * plan.list.length;
  }

  private offer(): void {
    const { searcher, workload, score, timed } = this;
    if (!this.isPublic || !isBetter(score, searcher.bestScore)) return;
    const plan = workload.kernel.readPlan();
    searcher.offer(score, () => {
      const inHand = workload.kernel.readPlan();
      const best = workload.solutionOf(timed.recipe, plan);
      this.takeUp({ ...timed, plan: inHand });
      return best;
    });
  }
}

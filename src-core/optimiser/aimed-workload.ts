import { holdUntilDue } from '../jit/follow-late';
import { safetySeconds, wantedBy } from '../jit/safety';
import { MEASURES } from '../kernel/exports';
import type { Columns } from '../kernel/pack';
import { type Recipe } from '../netting/net-orders';
import { type NetOrder } from '../netting/netted';
import { machineNumbers, operationKey } from '../plant/look-ups';
import { HORIZON } from '../plant/time';
import { counterparts } from '../schedule/following/from-schedule';
import { IMPORTANCES, type Aim } from '../schedule/settings';
import { Workload } from '../schedule/workload';
import type { Catalogue } from '../shop/catalogue';
import { NONE, type Plan } from '../shop/shop';
import { scoreOf, type Score } from './objective';
import type { Problem, Solution } from './problem';

const onHorizon = (time: number): number => Math.max(0, Math.min(HORIZON, time));

/** Where the aims want operations later than they could be: for less stock, or to stay where they were published. */
function holdColumns(workload: Workload, { objective, published }: Problem): Columns {
  const { shop, plant } = workload;
  const rank = (aim: Aim): number => IMPORTANCES.indexOf(objective.aims[aim]);
  const lessStock = objective.aims['less-stock'] !== 'ignore';
  if (!lessStock && !published) return {};

  const was = published ? counterparts(plant, workload.netting, published) : [];
  const staying = published !== null && rank('stay-close') <= rank('less-stock');
  const wishes = shop.order.map((_, op) => onHorizon(was[op]?.start ?? (lessStock ? HORIZON : 0)));
  const patience = Int32Array.from(shop.due, (due, order) => {
    const dated = wantedBy(due, 0);
    if (!staying || !was[shop.opFirst[order]]) return rank('finish-early') <= rank('less-stock') ? 0 : dated;
    if (rank('finish-early') < rank('stay-close')) return 0;
    return rank('on-time') <= rank('stay-close') ? onHorizon(due) : HORIZON;
  });
  if (!published) return { wishes, patience };
  const machines = machineNumbers(plant);
  const publishedMachine = shop.order.map((_, op) => machines.get(was[op]?.machine ?? '') ?? NONE);
  const publishedStart = wishes.slice();
  return { wishes: staying ? wishes : wishes.fill(HORIZON), patience, publishedMachine, publishedStart };
}

/** A workload whose kernel knows the aims. */
export class AimedWorkload extends Workload {
  constructor(
    readonly problem: Problem,
    catalogue: Catalogue,
    netting: NetOrder[],
  ) {
    super(catalogue, netting, problem.earlier);
    const { first, then, ceilings } = problem.objective;
    this.kernel.provide({
      firstWeights: Float64Array.from(MEASURES, (name) => first[name]),
      thenWeights: Float64Array.from(MEASURES, (name) => then[name]),
      ceilings: Float64Array.from(MEASURES, (name) => ceilings[name]),
    });
    if (problem.justInTime) holdUntilDue(this, problem.justInTime.safetyHours);
    else this.kernel.provide(holdColumns(this, problem));
  }

  /** Holds back the plan in hand, which has `count` operations at their earliest times, and scores it. */
  settle(count = this.shop.size): Score {
    this.kernel.call.holdBack(count);
    const score = scoreOf(this.problem.objective, this.kernel.measure(), this.tieBreak());
    const breaksPin = this.missedPins().some((pin) => !this.problem.hopelessPins.has(operationKey(pin)));
    return breaksPin ? { ...score, first: Infinity } : score;
  }

  /** Of the plan in hand, once it is measured. */
  tieBreak(): number {
    const [dormant, { opFirst, due, weight }] = [this.kernel.ints('dormant'), this.shop];
    if (this.problem.justInTime) {
      const safety = safetySeconds(this.problem.justInTime.safetyHours);
      return this.kernel
        .ints('done')
        .reduce((sum, done, i) => sum + weight[i] * Math.max(0, Math.min(safety, done + safety - due[i])), 0);
    }
    return this.netting.reduce(
      (sum, { isSplit }, i) => sum + (isSplit && !dormant[i] ? opFirst[i + 1] - opFirst[i] : 0),
      0,
    );
  }

  /** Returns to the plan in hand afterwards, so that a local search that is under way can go on. */
  aside<Value>(work: () => Value): Value {
    const plan = this.kernel.readPlan();
    const value = work();
    this.kernel.loadPlan(plan);
    this.kernel.call.remeasure();
    return value;
  }

  /** Takes the plan in hand, with its final times. */
  solutionOf(recipe: Recipe, plan: Plan): Solution {
    this.kernel.loadPlan(plan);
    return { recipe, plan, score: this.settle(), kpis: this.kpis() };
  }
}

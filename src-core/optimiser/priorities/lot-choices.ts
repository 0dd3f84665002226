// One shop that holds each order in several lot sizings, of which the dispatcher runs one: trying another costs nothing.
import { variableSeconds } from '../../netting/lots';
import { netOrders, type Recipe } from '../../netting/net-orders';
import { type NetOrder } from '../../netting/netted';
import { InputError } from '../../plant/problems';
import { emptyPlan, type Plan } from '../../shop/shop';
import { tailsOf } from '../../shop/tails';
import { AimedWorkload } from '../aimed-workload';
import { type WorkloadCache } from '../workload-cache';

/** An order's longest job may be cut into this many, and its other jobs into pieces no longer than those. */
const CUTS = [2, 3, 5];
/** With more operations than this there is no time to try sizings one by one, so only the likely one is offered. */
const LARGE = 20_000;

const cutsFor = (need: number): number => (need <= 1 ? 1 : (CUTS.find((cuts) => cuts >= need ** 2) ?? CUTS.at(-1)!));

export interface Sizing {
  /** Its place among the shop's orders. */
  entry: number;
  jobLimit: number;
}

const sizeOf = ({ jobs }: NetOrder): number => jobs.reduce((sum, job) => sum + job.item.steps.length, 0);
const longestJob = ({ jobs }: NetOrder): number =>
  jobs.reduce((longest, job) => Math.max(longest, variableSeconds(job.item, job.quantity)), 1);

export class LotChoices {
  readonly workload: AimedWorkload;
  /** By order, from the largest lots to the smallest. */
  readonly sizings: Sizing[][];
  readonly tails: Float64Array;

  /** `needs` says by order how many times too long its path is; null if no order may be split. */
  constructor(
    { problem, catalogue }: WorkloadCache,
    readonly recipe: Recipe,
    needs: Float64Array | null,
  ) {
    const whole = netOrders(problem.plant, recipe);
    const entries = whole.map((netted) => [{ netted, jobLimit: recipe.jobLimits[netted.order.index] }]);
    const isLarge = whole.reduce((sum, netted) => sum + sizeOf(netted), 0) > LARGE;
    const layers = !needs ? [] : isLarge ? [needs.map(cutsFor)] : CUTS.map((cuts) => needs.map(() => cuts));
    for (const cuts of layers) {
      const jobLimits = whole.map((netted, order) =>
        cuts[order] > 1 ? Math.ceil(longestJob(netted) / cuts[order]) : Infinity,
      );
      netOrders(problem.plant, { ...recipe, jobLimits }).forEach((netted, order) => {
        const own = entries[order];
        if (netted.jobs.some(({ name }) => name !== null)) return;
        if (netted.jobs.length > own.at(-1)!.netted.jobs.length) own.push({ netted, jobLimit: jobLimits[order] });
      });
    }
    const netting: NetOrder[] = [];
    this.sizings = entries.map((own) =>
      own.map(({ netted, jobLimit }) => ({ entry: netting.push(netted) - 1, jobLimit })),
    );
    this.workload = new AimedWorkload(problem, catalogue, netting);
    this.tails = tailsOf(this.workload.shop);
  }

  /** The plan in hand, for the shop that has only the sizings of those levels. */
  extract(levels: Int32Array): { recipe: Recipe; plan: Plan } {
    const { shop, kernel } = this.workload;
    const [list, mode, machine, unit] = (['list', 'mode', 'machine', 'unit'] as const).map((name) => kernel.ints(name));
    const chosen = this.sizings.map((own, order) => own[levels[order]]);
    const plan = emptyPlan(chosen.reduce((sum, { entry }) => sum + shop.opFirst[entry + 1] - shop.opFirst[entry], 0));
    const numbers = new Int32Array(shop.size);
    let [next, modes] = [0, 0];
    for (const { entry } of chosen) {
      for (let op = shop.opFirst[entry]; op < shop.opFirst[entry + 1]; op++, next++) {
        numbers[op] = next;
        plan.mode[next] = modes + mode[op] - shop.modeFirst[op];
        plan.machine[next] = machine[op];
        plan.unit[next] = unit[op];
        modes += shop.modeFirst[op + 1] - shop.modeFirst[op];
      }
    }
    for (let i = 0; i < next; i++) plan.list[i] = numbers[list[i]];
    return { recipe: { ...this.recipe, jobLimits: chosen.map((sizing) => sizing.jobLimit) }, plan };
  }
}

export function lotChoices(workloads: WorkloadCache, recipe: Recipe, needs: Float64Array | null): LotChoices {
  try {
    return new LotChoices(workloads, recipe, needs);
  } catch (error) {
    // The smaller lots would take the plant past the limit on operations.
    if (needs && error instanceof InputError) return new LotChoices(workloads, recipe, null);
    throw error;
  }
}

// One shop that holds each order in several lot sizings, of which the dispatcher runs one: trying another costs nothing.
import { variableSeconds } from '../netting/lots';
import { netOrders, type NetOrder, type Recipe } from '../netting/net-orders';
import { emptyPlan, type Plan } from '../shop/shop';
import { tailsOf } from '../shop/tails';
import { AimedWorkload, type WorkloadCache } from './aimed-workload';
import { ENV } from './env';

/** An order's longest job may be cut into this many, and its other jobs into pieces no longer than those. */
const CUTS = [2, 3, 5];
/** More operations than this make the dispatcher slow, so a large plant's orders are offered fewer sizings. */
const ROOM = 250_000;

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

  /** `wanted` lists the orders that may be split, those that need it most first. */
  constructor(
    { problem, catalogue }: WorkloadCache,
    readonly recipe: Recipe,
    wanted: number[],
  ) {
    const whole = netOrders(problem.plant, recipe);
    const entries = whole.map((netted) => [{ netted, jobLimit: recipe.jobLimits[netted.order.index] }]);
    let room = ROOM - whole.reduce((sum, netted) => sum + sizeOf(netted), 0);
    const split = wanted.filter((order) => (room -= sizeOf(whole[order]) * ENV('RM', 8)) > 0);
    for (const cuts of split.length > 0 ? CUTS : []) {
      const jobLimits = recipe.jobLimits.slice();
      for (const order of split) jobLimits[order] = Math.ceil(longestJob(whole[order]) / cuts);
      const cut = netOrders(problem.plant, { ...recipe, jobLimits });
      for (const order of split) {
        const [own, netted] = [entries[order], cut[order]];
        if (netted.jobs.length > own.at(-1)!.netted.jobs.length) own.push({ netted, jobLimit: jobLimits[order] });
      }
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

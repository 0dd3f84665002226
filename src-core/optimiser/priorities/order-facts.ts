// What the priority search needs to know of each order, to aim its steps.
import { columnMean } from '../../common/lists';
import type { Shop } from '../../shop/shop';
import { tailsOf } from '../../shop/tails';
import type { Objective } from '../objective';
import type { Solution } from '../problem';

export interface OrderFacts {
  /** The time that it should be done by: its Due, or what stands in for one under other aims. */
  due: Float64Array;
  /** How hard it pushes ahead while it is late: its weight for the scarce capacity that it takes. */
  push: Float64Array;
  /** A path longer than this is worth shortening by smaller lots. */
  longPath: Float64Array;
  path: Float64Array;
  /** The scale of a step, in seconds: about a day in a plant whose orders take a week. */
  stride: number;
  meanRun: number;
}

const MAX_PUSH = 6;
/** A path is long if it passes the mean path by this factor, or takes this share of the time until it is due. */
const LONG_BESIDE_MEAN = 1.1;
const LONG_BESIDE_DUE = 0.8;

export function pathOf(shop: Shop, tails: Float64Array, order: number): number {
  return tails.subarray(shop.opFirst[order], shop.opFirst[order + 1]).reduce((a, b) => Math.max(a, b), 0);
}

/** Each order's work, in which the busiest machines count by far the most. */
function scarceWork(shop: Shop): Float64Array {
  const [load, work] = [new Float64Array(shop.groups.length), new Float64Array(shop.due.length)];
  const share = (mode: number, op: number): number => shop.run[mode] / (shop.modeFirst[op + 1] - shop.modeFirst[op]);
  shop.modeOp.forEach((op, mode) => (load[shop.group[mode]] += share(mode, op)));
  const busy = load.map(
    (seconds, group) => seconds / shop.groups[group].reduce((sum, m) => sum + shop.calendars[m].total, 1),
  );
  const busiest = busy.reduce((a, b) => Math.max(a, b), 1e-12);
  const prices = busy.map((value, group) => (value / busiest) ** 4 / shop.groups[group].length);
  shop.modeOp.forEach((op, mode) => (work[shop.order[op]] += share(mode, op) * prices[shop.group[mode]]));
  return work;
}

export function orderFacts(shop: Shop, { first }: Objective, { kpis }: Solution): OrderFacts {
  const [tails, work, makespan] = [tailsOf(shop), scarceWork(shop), kpis.makespanMinutes * 60];
  const path = shop.due.map((_, order) => pathOf(shop, tails, order));
  const byMakespan = first.tardiness === 0 && first.makespan > 0;
  const byFlow = first.tardiness === 0 && first.flow > 0;
  const due = shop.due.map((time, order) => {
    if (byMakespan) return 0.85 * makespan;
    return byFlow ? shop.orderRelease[order] + path[order] : Math.max(-makespan, Math.min(time, 2 * makespan));
  });
  const [meanPath, meanWork, meanWeight] = [columnMean(path), columnMean(work) || 1, columnMean(shop.weight) || 1];
  const push = work.map((own, order) => {
    const weight = first.tardiness > 0 ? (1.8 * shop.weight[order]) / meanWeight : 1;
    return byMakespan ? 1 : Math.min(MAX_PUSH, (weight * meanWork) / (own + meanWork / 10));
  });
  const longPath = due.map((time, order) =>
    Math.min(LONG_BESIDE_MEAN * meanPath, LONG_BESIDE_DUE * Math.max(1, time - shop.orderRelease[order])),
  );
  const stride = Math.max(1, meanPath / 4, (kpis.meanFlowMinutes * 60) / 40);
  return { due, push, longPath, path, stride, meanRun: Math.max(1, columnMean(shop.run)) };
}

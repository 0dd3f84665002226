import { MINUTE } from '../plant/time';
import type { Holding } from '../shop/holding';
import type { Timeline } from '../shop/timeline';
import type { Kpis } from './schedule';

export function holdingCostOf(timeline: Timeline, { perStart, perDelivery, constant }: Holding): number {
  const { size, due } = timeline.shop;
  let cost = constant;
  for (let op = 0; op < size; op++) if (perStart[op] !== 0) cost += perStart[op] * timeline.start(op);
  for (let order = 0; order < due.length; order++) {
    cost += perDelivery[order] * Math.max(timeline.done(order), due[order] === Infinity ? 0 : due[order]);
  }
  return Math.max(0, cost);
}

export function kpisOf(timeline: Timeline, holding: Holding): Kpis {
  const { size, due, weight, orderRelease } = timeline.shop;
  let [makespan, setup, lateOrders, tardiness, flow] = [0, 0, 0, 0, 0];
  for (let op = 0; op < size; op++) {
    makespan = Math.max(makespan, timeline.end[op]);
    setup += timeline.setup[op];
  }
  for (let order = 0; order < due.length; order++) {
    const done = timeline.done(order);
    flow += Math.max(0, done - orderRelease[order]);
    if (done <= due[order]) continue;
    lateOrders++;
    tardiness += weight[order] * (done - due[order]);
  }
  return {
    makespanMinutes: makespan / MINUTE,
    lateOrders,
    weightedTardinessMinutes: tardiness / MINUTE,
    setupMinutes: setup / MINUTE,
    holdingCost: holdingCostOf(timeline, holding),
    meanFlowMinutes: flow / Math.max(1, due.length) / MINUTE,
  };
}

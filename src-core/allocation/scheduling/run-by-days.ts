// Dispatches the whole shop by an allocation's days. Those allow for no setup, component or later step, so where an
// order would be late for that, work is let in sooner, though never before its Days early allow.
import type { NetJob } from '../../netting/netted';
import { firstOperations } from '../../netting/netted';
import { HORIZON } from '../../plant/time';
import { dispatchByRule, toKey } from '../../schedule/rules';
import type { Workload } from '../../schedule/workload';
import type { Plan } from '../../shop/shop';
import { dueDayOf } from '../ask';
import { startOfDay } from '../free-work';

export interface PlacedJob {
  job: NetJob;
  day: number;
  isShort: boolean;
}

/** In days, one after another. */
const ADVANCES = [1, 1, 1, 2, 2, 4, 8, 16, 32];

/** An allocated step goes by its day. Components go by the order's first day, and later steps by its Due. */
function rank({ plant, shop, kernel }: Workload, placed: PlacedJob[], firsts: Map<NetJob, number>): void {
  const keys = shop.order.map((order) => toKey(shop.due[order]));
  for (const [order, own] of Map.groupBy(placed, ({ job }) => job.order)) {
    const firstDay = own.reduce((first, { day }) => Math.min(first, day), Infinity);
    keys.fill(startOfDay(plant, firstDay), shop.opFirst[order.index], firsts.get(own[0].job));
  }
  const byDay = Map.groupBy(placed, ({ job, day }) => `${day} ${job.firstMachine!.index}`);
  for (const own of byDay.values()) {
    // An item's jobs follow each other, which saves setups, and the item that is due first leads.
    own.sort((a, b) => Number(a.isShort) - Number(b.isShort) || a.job.order.due - b.job.order.due || 0);
    [...Map.groupBy(own, ({ job, isShort }) => (isShort ? job : job.item)).values()]
      .flat()
      .forEach(({ job, day }, turn) => (keys[firsts.get(job)!] = startOfDay(plant, day) + turn));
  }
  kernel.ints('keys').set(keys);
  kernel.rankBy('keys');
}

/** Those of late orders, and the jobs that run before them on their machines without a break. */
function holdingUp({ shop, kernel }: Workload, placed: PlacedJob[], firsts: Map<NetJob, number>): PlacedJob[] {
  const [done, endWork, setupTime, mode] = (['done', 'endWork', 'setupTime', 'mode'] as const).map((name) =>
    kernel.ints(name),
  );
  const short = new Set(placed.flatMap(({ job, isShort }) => (isShort ? job.order : [])));
  const workAtEnd = ({ job }: PlacedJob): number => endWork[firsts.get(job)!];
  return [...Map.groupBy(placed, ({ job }) => job.firstMachine).values()].flatMap((own) => {
    let waitingFrom = Infinity;
    return own
      .sort((a, b) => workAtEnd(b) - workAtEnd(a))
      .filter(({ job }) => {
        const [op, { order }] = [firsts.get(job)!, job];
        const isAtFault = endWork[op] >= waitingFrom || (done[order.index] > order.due && !short.has(order));
        waitingFrom = isAtFault ? endWork[op] - shop.run[mode[op]] - setupTime[op] : Infinity;
        return isAtFault;
      });
  });
}

/** Leaves the plan in the kernel's hand. `days` is the allocation's number of them. */
export function runByDays(workload: Workload, placed: PlacedJob[], days: number): void {
  const { plant, kernel } = workload;
  const [firsts, least] = [firstOperations(workload.netting), kernel.ints('release').slice()];
  const from = new Map(placed.map((each) => [each, each.day]));
  let best: { plan: Plan; release: Int32Array; tardiness: number } | undefined;
  rank(workload, placed, firsts);

  function dispatch(): void {
    const release = least.slice();
    for (const [{ job }, day] of from)
      release[firsts.get(job)!] = Math.max(least[firsts.get(job)!], Math.min(HORIZON, startOfDay(plant, day)));
    kernel.ints('release').set(release);
    kernel.call.dispatch();
    keepIfBetter(release);
  }
  function keepIfBetter(release: Int32Array): void {
    const { tardiness } = kernel.measure();
    if (!best || tardiness < best.tardiness) best = { plan: kernel.readPlan(), release, tardiness };
  }
  const firstAllowed = ({ job: { order } }: PlacedJob): number =>
    Math.max(0, dueDayOf(plant, order, days) - Math.floor(order.item.daysEarly));

  dispatch();
  for (const advance of ADVANCES) {
    const movable = holdingUp(workload, placed, firsts).filter(
      (each) => !each.isShort && from.get(each)! > firstAllowed(each),
    );
    if (movable.length === 0) break;
    for (const each of movable) from.set(each, Math.max(firstAllowed(each), from.get(each)! - advance));
    dispatch();
  }
  // Where the other steps decide who is late, the days may be the wrong order to work in.
  if (best!.tardiness > 0 && !placed.some(({ isShort }) => isShort)) {
    dispatchByRule(kernel, 'edd');
    keepIfBetter(kernel.ints('release').slice());
  }
  kernel.ints('release').set(best!.release);
  kernel.loadPlan(best!.plan);
}

// The rope as lists: what to buy, which jobs to start, and when each order is through.
import { dustOf, quantityOf, tidy } from '../../common/quantities';
import { takeFrom } from '../../netting/supplies';
import type { Calendar } from '../../plant/calendar';
import type { Item, Order, Receipt } from '../../plant/model';
import type { JobRelease, MaterialRelease, OrderLine, Release } from '../analysis';
import { isPulled, type Network } from '../drum/network';
import { deadlineOf, isGateway, type Rope } from '../drum/rope';
import type { Quantities } from '../drum/trim';
import { minuteOf } from '../drum/working-time';

function releaseOf(item: Item, order: Order, quantity: number, calendar: Calendar, time: number): Release {
  const minute = minuteOf(calendar, time);
  return { item: item.id, order: order.id, quantity: tidy(quantity), minute, at: Math.max(0, time), late: time < 0 };
}

const earliestFirst = (a: Release, b: Release): number => a.at - b.at || a.minute - b.minute;

/** Bought items, less stock and the receipts that come in time. `calendar` counts the minutes where no step does. */
export function materialReleases(network: Network, rope: Rope, horizon: number, calendar: Calendar): MaterialRelease[] {
  const { netting, shop, tasks } = network;
  const [supplies, releases] = [new Map<Item, Receipt[]>(), [] as MaterialRelease[]];
  function pull(item: Item, order: Order, quantity: number, on: Calendar, time: number): void {
    if (item.kind === 'phantom')
      for (const draw of item.draws) pull(draw.item, order, quantity * draw.quantity, on, time);
    if (item.kind !== 'bought') return;
    if (!supplies.has(item)) supplies.set(item, [{ time: 0, quantity: item.stock }, ...structuredClone(item.receipts)]);
    const inTime = supplies.get(item)!.filter((parcel) => parcel.time <= Math.max(0, time));
    const rest = quantity - quantityOf(takeFrom(inTime, quantity));
    if (rest <= dustOf(quantity)) return;
    const orderBy = time - item.leadSeconds;
    releases.push({ ...releaseOf(item, order, rest, on, time), late: orderBy < 0, orderBy: Math.max(0, orderBy) });
  }
  netting.forEach(({ order }, index) => {
    for (let op = shop.opFirst[index]; op < shop.opFirst[index + 1]; op++) {
      const { job, position, calendar: own } = tasks[op];
      for (const { item, quantity, stepPosition } of job.item.draws)
        if (stepPosition === position) pull(item, order, quantity * job.quantity, own, rope.materialDue[op]);
    }
    pull(order.item, order, order.quantity, calendar, deadlineOf(order.due, horizon));
  });
  return releases.sort(earliestFirst);
}

/** Without the jobs that start on the drum, which has its own list, and those that have begun. */
export function jobReleases(network: Network, { start }: Rope): JobRelease[] {
  const releases = network.tasks.flatMap((task, op) => {
    const { job, center, calendar } = task;
    const hasBegun = job.item !== network.plant.items[job.item.index];
    if (!isPulled(task) || !isGateway(network, op) || hasBegun) return [];
    return { ...releaseOf(job.item, job.order, job.quantity, calendar, start[op]), resource: center };
  });
  return releases.sort(earliestFirst);
}

export function orderLines(network: Network, rope: Rope, scheduled: Quantities, calendar: Calendar): OrderLine[] {
  const spans = new Map<number, { from: number; to: number }>();
  network.tasks.forEach(({ job }, op) => {
    const { from, to } = spans.get(job.order.index) ?? { from: Infinity, to: -Infinity };
    spans.set(job.order.index, { from: Math.min(from, rope.materialDue[op]), to: Math.max(to, rope.arrives[op]) });
  });
  return [...scheduled].map(([{ index, id, item, quantity, due }, own]) => {
    const { from, to } = spans.get(index) ?? { from: 0, to: 0 };
    return {
      order: id,
      item: item.id,
      quantity,
      scheduled: own,
      due: due === Infinity ? null : due,
      ships: own > 0 ? Math.max(0, to) : null,
      leadMinutes: own > 0 ? minuteOf(calendar, to) - minuteOf(calendar, from) : null,
    };
  });
}

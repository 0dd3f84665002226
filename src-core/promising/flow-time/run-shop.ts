// Takes an instance's orders through the shop, and notes what was estimated for each and what came of it.
import { correctedFifoFlowTime, eddFlowTime, fifoFlowTime, type AllowanceRange } from './estimators';
import { dueDateOf, type Instance } from './instances';
import { OneStageShop, workOf, type ShopOrder, type ShopRule } from './one-stage-shop';
import { planRelease, type ReleasePlan } from './release-timing';

/** Its id is the place of its enquiry in the instance. */
export interface OrderRecord extends ShopOrder, ReleasePlan {
  arrival: number;
  /** Infinity until its last lot starts. */
  completion: number;
  /** The other orders' lots that waited when it arrived. */
  lotsWaiting: number;
  /** Of its flow time, if it is released on arrival. */
  estimates: { fifo: number; correctedFifo: number; edd: number };
}

export interface RunOptions {
  /** Without it, every order is released on arrival. */
  timesReleases?: boolean;
  /** By id. Without them, each due date follows from the queue that the order finds in this run. */
  dueDates?: readonly number[];
  /** Sees the shop just after the order has joined its queue, and must not change it. */
  onRelease?: (order: OrderRecord, shop: OneStageShop) => void;
}

function allowancesOf(orders: readonly OrderRecord[]): AllowanceRange {
  const range = { shortest: Infinity, longest: -Infinity };
  for (const { arrival, due } of orders) {
    range.shortest = Math.min(range.shortest, due - arrival);
    range.longest = Math.max(range.longest, due - arrival);
  }
  return range;
}

const workDueBy = (orders: readonly ShopOrder[], due: number): number =>
  orders.reduce((sum, order) => (order.due <= due ? sum + workOf(order) : sum), 0);

export function runShop(instance: Instance, rule: ShopRule, options: RunOptions = {}): OrderRecord[] {
  const { machines } = instance;
  const records: OrderRecord[] = [];
  const shop = new OneStageShop(machines, rule, (id, completion) => (records[id].completion = completion));
  /** In the order of their releases. */
  const held: OrderRecord[] = [];
  let unfinished: OrderRecord[] = [];

  function runUntil(time: number): void {
    while (held.length > 0 && held[0].release <= time) {
      const order = held.shift()!;
      shop.release(order, order.release);
      options.onRelease?.(order, shop);
    }
    shop.runUntil(time);
  }

  for (const [id, enquiry] of instance.enquiries.entries()) {
    const { arrival, lots, lotTime } = enquiry;
    runUntil(arrival);
    unfinished = unfinished.filter((order) => order.completion > arrival);
    const { waitingWork, waitingLots: lotsWaiting } = shop;
    const due = options.dueDates?.[id] ?? dueDateOf(enquiry, machines, waitingWork);
    const workAhead = shop.waitingWorkDueBy(due);
    const allowances = allowancesOf(unfinished);
    // As in the paper, nothing is taken off for the work that will be done before the release.
    const estimators: Record<ShopRule, (release: number, joining: readonly OrderRecord[]) => number> = {
      fifo: (_release, joining) => fifoFlowTime(machines, enquiry, waitingWork + workDueBy(joining, Infinity)),
      edd: (release, joining) =>
        eddFlowTime(instance, enquiry, workAhead + workDueBy(joining, due), due - release, allowances),
    };
    const estimates = {
      fifo: estimators.fifo(arrival, []),
      correctedFifo: correctedFifoFlowTime(machines, enquiry, waitingWork, shop.runningWorkAt(arrival)),
      edd: estimators.edd(arrival, []),
    };
    const { release, promise } = options.timesReleases
      ? planRelease({ arrival, due }, held, estimators[rule])
      : { release: arrival, promise: arrival + estimates[rule] };
    const order = { id, lots, lotTime, arrival, due, release, promise, completion: Infinity, lotsWaiting, estimates };
    records.push(order);
    unfinished.push(order);
    held.splice(held.findLastIndex((other) => other.release <= release) + 1, 0, order);
  }
  runUntil(Infinity);
  return records;
}

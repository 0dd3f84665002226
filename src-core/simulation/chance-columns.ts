// What may go otherwise than planned, as the kernel's simulator reads it.
// A key names a thing in any plan of any what-if, and decides its random numbers.
import type { Need } from '../netting/netted';
import { firstOperations } from '../netting/netted';
import type { Item } from '../plant/model';
import { purchasesOf } from '../schedule/to-schedule';
import type { Workload } from '../schedule/workload';
import type { Punctuality, Variation } from './variation';

function combined(key: number, part: number): number {
  const mixed = Math.imul(key ^ part, 0x2c1b3c6d) + 0x297a2d39;
  return Math.imul(mixed ^ (mixed >>> 15), 0x7feb352d) ^ (mixed >>> 17);
}

function keyOf(text: string): number {
  let key = text.length;
  for (let at = 0; at < text.length; at++) key = combined(key, text.charCodeAt(at));
  return key;
}

const [WORK, PURCHASE, RECEIPT] = [1, 2, 3];

/** By operation: from its order, its item, which lot of that it is, and its step. */
function workKeys({ plant, netting, shop }: Workload, itemKeys: number[]): Int32Array {
  const stepKeys = plant.steps.map(({ item, number }) => combined(itemKeys[item.index], keyOf(String(number))));
  const keys = new Int32Array(shop.size);
  let op = 0;
  for (const { order, jobs } of netting) {
    const [orderKey, lots] = [combined(WORK, keyOf(order.id)), new Map<number, number>()];
    for (const { item } of jobs) {
      const lot = lots.get(item.index) ?? 0;
      lots.set(item.index, lot + 1);
      for (const step of item.steps) keys[op++] = combined(combined(orderKey, lot), stepKeys[step.index]);
    }
  }
  return keys;
}

interface Delivery extends Punctuality {
  /** When it is expected. */
  at: number;
  /** The operations that draw it; for an order that takes it itself, the complement of its index. */
  takers: number[];
}

/** By key. A purchase is expected when the plan first draws it, which is what the purchase list asks for. */
function deliveriesOf(workload: Workload, variation: Variation, itemKeys: number[]): Map<number, Delivery> {
  const { plant, netting, kernel } = workload;
  const deliveries = new Map<number, Delivery>();
  const punctualities = plant.items.map(({ id }) => variation.punctualityOf(id));
  const mayBeLate = ({ index }: Item): boolean =>
    punctualities[index].lateShare * punctualities[index].delaySeconds > 0;
  if (!plant.items.some(mayBeLate)) return deliveries;
  const firsts = firstOperations(netting);

  function add(key: number, item: Item, at: number, takers: number[]): void {
    if (!deliveries.has(key)) deliveries.set(key, { ...punctualities[item.index], at, takers: [] });
    for (const taker of takers) deliveries.get(key)!.takers.push(taker);
  }
  for (const net of netting) {
    const { order, purchases, awaited } = net;
    const takerOf = ({ job, stepPosition }: Need): number => (job ? firsts.get(job)! + stepPosition : ~order.index);
    const orderKey = combined(PURCHASE, keyOf(order.id));
    purchasesOf(kernel, net, firsts).forEach(({ arrives }, at) => {
      const { item, feeds } = purchases[at];
      if (mayBeLate(item)) add(combined(orderKey, itemKeys[item.index]), item, arrives, feeds.map(takerOf));
    });
    for (const { item, need, time } of awaited.filter(({ item }) => mayBeLate(item))) {
      // By its place among the item's, so that a receipt that is moved keeps its luck.
      const receipt = item.receipts.findIndex((each) => each.time === time);
      if (receipt >= 0) add(combined(combined(RECEIPT, receipt), itemKeys[item.index]), item, time, [takerOf(need)]);
    }
  }
  return deliveries;
}

/** For the plan that the workload's kernel has in hand. `varies` is false if every run would be that plan. */
export function chanceColumns(workload: Workload, variation: Variation) {
  const { plant, kernel } = workload;
  const itemKeys = plant.items.map(({ id }) => keyOf(id));
  const machines = plant.machines.map((machine) => variation.reliabilityOf(machine));
  const keyed = deliveriesOf(workload, variation, itemKeys);
  const deliveries = [...keyed.values()];
  const takerFirst = new Int32Array(deliveries.length + 1);
  deliveries.forEach(({ takers }, at) => (takerFirst[at + 1] = takerFirst[at] + takers.length));
  const strays = machines.map(({ variation, failures, repairSeconds }) => variation + failures * repairSeconds > 0);
  const columns = {
    workKey: workKeys(workload, itemKeys),
    // By machine. A run time is lognormal, and its spread is the standard deviation of its logarithm.
    runSpread: Float64Array.from(machines, ({ variation }) => Math.sqrt(Math.log1p(variation ** 2))),
    failureRate: Float64Array.from(machines, ({ failures }) => failures),
    meanRepair: Float64Array.from(machines, ({ repairSeconds }) => repairSeconds),
    // By delivery.
    deliveryKey: Int32Array.from(keyed.keys()),
    deliveryAt: Int32Array.from(deliveries, ({ at }) => at),
    lateShare: Float64Array.from(deliveries, ({ lateShare }) => lateShare),
    meanDelay: Float64Array.from(deliveries, ({ delaySeconds }) => delaySeconds),
    takerFirst,
    takers: Int32Array.from(deliveries.flatMap(({ takers }) => takers)),
  };
  return { columns, varies: deliveries.length > 0 || kernel.ints('machine').some((machine) => strays[machine]) };
}

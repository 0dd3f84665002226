// What no plan can beat. Both bounds grant every order all the stock, and count no setup that could be avoided.
import { addTo, columnSum } from '../../common/lists';
import { netAtBest } from '../../netting/net-orders';
import { workAt } from '../../plant/calendar';
import { HORIZON, MINUTE, NEVER } from '../../plant/time';
import { buildShop } from '../../shop/build-shop';
import type { Catalogue } from '../../shop/catalogue';
import { shortestRuns, type Shop } from '../../shop/shop';
import type { Bounds } from '../schedule';
import { leastSetup, unhindered, type Unhindered } from './unhindered';

const TIME_SLICES = 200;

type Times = Unhindered & { runs: Int32Array };

/** Machines, and operations that can run on no others. */
interface Pool {
  machines: number[];
  ops: number[];
}

function poolsOf(shop: Shop): Pool[] {
  const pools = shop.groups.map((machines): Pool => ({ machines, ops: [] }));
  const centerOf = shop.calendars.map((_, machine) => machine);
  shop.groups.forEach((machines, group) => machines.forEach((machine) => (centerOf[machine] = group)));
  const plant: Pool = { machines: [...shop.calendars.keys()], ops: [] };
  for (let op = 0; op < shop.size; op++) {
    const [first, last] = [shop.modeFirst[op], shop.modeFirst[op + 1]];
    const center = centerOf[shop.groups[shop.group[first]][0]];
    const inCenter = (group: number): boolean => centerOf[shop.groups[group][0]] === center;
    if (last - first === 1) pools[shop.group[first]].ops.push(op);
    if (last - first === 1 ? center !== shop.group[first] : shop.group.subarray(first, last).every(inCenter)) {
      pools[center].ops.push(op);
    }
    plant.ops.push(op);
  }
  return [...pools, plant].filter((pool) => pool.ops.length > 0);
}

/** The working time of a pool's machines up to a time. */
function capacityOf(shop: Shop, { machines }: Pool): (time: number) => number {
  const shared = [...Map.groupBy(machines, (machine) => shop.calendars[machine])];
  return (time) => shared.reduce((sum, [calendar, users]) => sum + users.length * workAt(calendar, time), 0);
}

function timeToWork(capacity: (time: number) => number, from: number, work: number): number {
  const needed = capacity(from) + work;
  let [low, high] = [from, HORIZON];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (capacity(middle) >= needed) high = middle;
    else low = middle + 1;
  }
  return low;
}

function setupsOf(shop: Shop, { ops }: Pool): number {
  const byStep = new Map<number, number>();
  for (const op of ops) {
    if (shop.setup[shop.modeFirst[op]] === 0 || byStep.has(shop.step[op])) continue;
    let least = Infinity;
    for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
      for (const machine of shop.groups[shop.group[mode]]) least = Math.min(least, leastSetup(shop, mode, machine));
    }
    byStep.set(shop.step[op], least);
  }
  return [...byStep.values()].reduce((sum, seconds) => sum + seconds, 0);
}

/** The operations that cannot start before some time still need all their work, and then the shortest of their tails. */
function makespanBound(shop: Shop, pools: Pool[], { runs, head, end, tail }: Times): number {
  let bound = end.reduce((latest, time) => Math.max(latest, time), 0);
  for (const pool of pools) {
    const capacity = capacityOf(shop, pool);
    const ops = pool.ops.toSorted((a, b) => head[b] - head[a]);
    const stride = Math.ceil(ops.length / TIME_SLICES);
    let [work, shortestTail] = [0, Infinity];
    ops.forEach((op, i) => {
      work += runs[op];
      shortestTail = Math.min(shortestTail, tail[op]);
      if ((ops.length - 1 - i) % stride > 0 || capacity(bound - shortestTail) - capacity(head[op]) >= work) return;
      bound = Math.max(bound, timeToWork(capacity, head[op], work) + shortestTail);
    });
    // A setup may come before the material, so setups count only from the plan start.
    bound = Math.max(bound, timeToWork(capacity, 0, work + setupsOf(shop, pool)) + shortestTail);
  }
  return bound;
}

/**
 * An order is late at least until it could be done alone. Beyond that, at any moment the orders that are done must
 * have fitted into each pool: the least weight that has to be left out is late at that moment.
 */
function tardinessBound(shop: Shop, pools: Pool[], { runs, head, tail, done }: Times): number {
  const { due, weight } = shop;
  const dated = [...due.keys()].filter((order) => due[order] < HORIZON);
  const alone = dated.reduce((sum, order) => sum + weight[order] * Math.max(0, done[order] - due[order]), 0);
  const countsFrom = (order: number): number => Math.max(due[order], done[order]);
  const last = dated.reduce((latest, order) => Math.max(latest, countsFrom(order)), 0);
  const slice = Math.max(1, Math.ceil((2 * last) / TIME_SLICES));
  const leftOut = new Float64Array(TIME_SLICES);

  for (const pool of pools) {
    const work = new Map<number, number>();
    let [from, margin] = [NEVER, Infinity];
    for (const op of pool.ops) {
      if (due[shop.order[op]] < HORIZON) addTo(work, shop.order[op], runs[op]);
      [from, margin] = [Math.min(from, head[op]), Math.min(margin, tail[op])];
    }
    const orders = [...work]
      .filter(([, seconds]) => seconds > 0)
      .map(([order, seconds]) => ({ seconds, weight: weight[order], from: countsFrom(order) }))
      .sort((a, b) => b.weight / b.seconds - a.weight / a.seconds);
    const fallingDue = new Float64Array(TIME_SLICES);
    for (const order of orders) fallingDue[Math.max(0, Math.ceil(order.from / slice))] += order.seconds;
    const capacity = capacityOf(shop, pool);
    for (let i = 0, allDue = 0; i < TIME_SLICES; i++) {
      let [room, late] = [Math.max(0, capacity((i + 1) * slice - margin) - capacity(from)), 0];
      if ((allDue += fallingDue[i]) <= room) continue;
      for (const order of orders) {
        if (order.from > i * slice) continue;
        if (room < order.seconds) late += order.weight * (1 - Math.max(0, room) / order.seconds);
        room -= order.seconds;
      }
      leftOut[i] = Math.max(leftOut[i], late);
    }
  }
  return alone + Math.floor(slice * columnSum(leftOut));
}

/** With `splitLots`, the bounds hold however jobs are cut into whole units. */
export function boundsOf(catalogue: Catalogue, splitLots: boolean): Bounds {
  const netting = netAtBest(catalogue.plant);
  const shop = buildShop(catalogue, netting);
  // A step that is running spares the next of its kind the setup.
  if (netting.some(({ jobs }) => jobs.some(({ running }) => running.length > 0))) shop.setup.fill(0);
  const pools = poolsOf(shop);
  // Issued jobs keep their sizes, whatever the settings.
  const maySplit = splitLots || catalogue.plant.jobNumbers.size > 0;
  const times = { ...unhindered(catalogue.plant, netting, shop, maySplit), runs: shortestRuns(shop) };
  return {
    makespanMinutes: makespanBound(shop, pools, times) / MINUTE,
    weightedTardinessMinutes: tardinessBound(shop, pools, times) / MINUTE,
  };
}

// Turns orders into jobs and purchases, each pegged to the one order that it serves.
import { LIMITS, withCommas } from '../plant/limits';
import type { Item, Machine, Order, Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { HORIZON } from '../plant/time';
import { lotCount, lotSizes, tidy } from './lots';
import { dustOf, Supplies } from './supplies';

/** A quantity that a step of a job draws or, with no job, that the order itself takes. */
export interface Need {
  job: NetJob | null;
  stepPosition: number;
  quantity: number;
}

/** A step that has begun. It needs no setup. */
export interface Running {
  stepPosition: number;
  /** Null: it is not known. */
  machine: Machine | null;
  /** What is left to do. */
  quantity: number;
}

export interface NetJob {
  /** Its number, if it has been issued. */
  name: string | null;
  order: Order;
  /** For a job that has begun, a copy with only the steps and the draws that are left. */
  item: Item;
  /** What it is expected to yield. */
  quantity: number;
  running: readonly Running[];
  /** For each step, when the stock, receipts and purchases that it draws are there. */
  materialAt: number[];
  feeds: Need[];
}

export interface NetPurchase {
  item: Item;
  quantity: number;
  feeds: Need[];
}

export interface NetOrder {
  order: Order;
  /** A component's jobs come before those that draw it. */
  jobs: NetJob[];
  purchases: NetPurchase[];
  /** When the part of it that is not made is there. */
  suppliedAt: number;
  /** It was netted under a job limit. */
  isSplit: boolean;
}

/** How far each item lies above the bottom of its BOM: an item is netted after all that draw it. */
function heightsOf(plant: Plant): Int32Array {
  const heights = new Int32Array(plant.items.length).fill(-1);
  function heightOf(item: Item): number {
    if (heights[item.index] < 0) {
      heights[item.index] = item.draws.reduce((height, draw) => Math.max(height, heightOf(draw.item) + 1), 0);
    }
    return heights[item.index];
  }
  plant.items.forEach(heightOf);
  return heights;
}

/** The first lots go to the first needs. */
function peg(jobs: NetJob[], needs: Need[]): void {
  let [position, left] = [0, jobs[0].quantity];
  for (const need of needs) {
    for (let missing = need.quantity; ;) {
      if (left <= dustOf(jobs[position].quantity) && position + 1 < jobs.length) left = jobs[++position].quantity;
      const taken = Math.min(missing, left);
      jobs[position].feeds.push(need);
      [missing, left] = [missing - taken, left - taken];
      if (missing <= dustOf(need.quantity) || position + 1 === jobs.length) break;
    }
  }
}

class Netter {
  private readonly heights: Int32Array;
  private operations = 0;

  constructor(plant: Plant) {
    this.heights = heightsOf(plant);
  }

  net(order: Order, supplies: Pick<Supplies, 'take'>, jobLimit = Infinity, buysAhead = false): NetOrder {
    const result: NetOrder = { order, jobs: [], purchases: [], suppliedAt: 0, isSplit: jobLimit < Infinity };
    const levels: (Map<Item, Need[]> | undefined)[] = [];
    const want = (item: Item, need: Need): void => {
      const level = (levels[this.heights[item.index]] ??= new Map());
      if (!level.get(item)?.push(need)) level.set(item, [need]);
    };
    const waitUntil = ({ job, stepPosition }: Need, time: number): void => {
      if (job) job.materialAt[stepPosition] = Math.max(job.materialAt[stepPosition], time);
      else result.suppliedAt = Math.max(result.suppliedAt, time);
    };

    want(order.item, { job: null, stepPosition: 0, quantity: order.quantity });
    for (let height = levels.length - 1; height >= 0; height--) {
      for (const [item, needs] of levels[height] ?? []) {
        for (const need of needs) {
          const latest = buysAhead && item.kind === 'bought' ? item.leadSeconds : HORIZON;
          const { missing, arrives } = supplies.take(item, need.quantity, latest);
          need.quantity = missing;
          waitUntil(need, arrives);
        }
        const feeds = needs.filter((need) => need.quantity > 0);
        if (feeds.length === 0) continue;
        const quantity = tidy(feeds.reduce((total, need) => total + need.quantity, 0));
        if (item.kind === 'bought') {
          result.purchases.push({ item, quantity, feeds });
          for (const need of feeds) waitUntil(need, item.leadSeconds);
          continue;
        }
        // Only an order can name a phantom, which then takes the components themselves.
        const jobs = item.kind === 'phantom' ? [null] : this.makeJobs(result, item, quantity, jobLimit, feeds);
        for (const job of jobs) {
          for (const draw of item.draws) {
            const drawn = draw.quantity * (job?.quantity ?? quantity);
            want(draw.item, { job, stepPosition: draw.stepPosition, quantity: drawn });
          }
        }
        for (const job of jobs.toReversed()) if (job) result.jobs.push(job);
      }
    }
    result.jobs.reverse();
    return result;
  }

  private makeJobs(
    { order, jobs: earlier }: NetOrder,
    item: Item,
    quantity: number,
    jobLimit: number,
    needs: Need[],
  ): NetJob[] {
    function refuse(cause: string): never {
      const message = `${cause} It needs ${quantity} of ${item.id}: check the quantities and that item's Max lot.`;
      throw new InputError([{ table: 'orders', index: order.index, column: 'Quantity', message }]);
    }
    const lots = lotCount(item, quantity, jobLimit);
    this.operations += lots * item.steps.length;
    // Lots that the optimiser cuts are not the order's fault.
    if (jobLimit === Infinity && !(earlier.length + lots <= LIMITS.jobsOfOrder))
      refuse(`Order ${order.id} would need more than the limit of ${withCommas(LIMITS.jobsOfOrder)} jobs.`);
    if (!(this.operations <= LIMITS.operations))
      refuse(`With order ${order.id}, the plan would pass the limit of ${withCommas(LIMITS.operations)} operations.`);
    const jobs = lotSizes(item, quantity, jobLimit).map((size): NetJob => ({
      name: null,
      order,
      item,
      quantity: size,
      running: [],
      materialAt: item.steps.map(() => 0),
      feeds: [],
    }));
    peg(jobs, needs);
    return jobs;
  }
}

/** The choices that netting leaves open. */
export interface Recipe {
  /** The orders' positions, in the order in which they get stock and then receipts. */
  stockTurns: readonly number[];
  /** By order: a job that would run for more seconds than this is split. Infinity: only Max lot splits jobs. */
  jobLimits: readonly number[];
  /** By order: it buys an item rather than wait for a receipt that comes later than a purchase would. */
  buysAhead: readonly boolean[];
}

/** That of the dispatching rules: stock goes to the earliest Due, and lots are as large as they may be. */
export function plainRecipe({ orders }: Plant): Recipe {
  const stockTurns = orders.toSorted((a, b) => a.due - b.due || 0).map((order) => order.index);
  return { stockTurns, jobLimits: orders.map(() => Infinity), buysAhead: orders.map(() => false) };
}

/** The result is in the order of the plant's orders. */
export function netOrders(plant: Plant, { stockTurns, jobLimits, buysAhead }: Recipe): NetOrder[] {
  const [netter, supplies] = [new Netter(plant), new Supplies()];
  const result = new Array<NetOrder>(plant.orders.length);
  for (const index of stockTurns) {
    result[index] = netter.net(plant.orders[index], supplies, jobLimits[index], buysAhead[index]);
  }
  return result;
}

/** Grants every order all the stock, and each receipt as soon as anything could replace it: no order can fare better. */
export function netAtBest(plant: Plant): NetOrder[] {
  const netter = new Netter(plant);
  return plant.orders.map((order) => {
    const supplies = new Supplies();
    return netter.net(order, {
      take(item, quantity, latest) {
        const { missing, arrives } = supplies.take(item, quantity, latest);
        return { missing, arrives: Math.min(arrives, item.kind === 'bought' ? item.leadSeconds : 0) };
      },
    });
  });
}

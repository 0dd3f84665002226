// What keeps a just-in-time plan from meeting its dates. Its own queues tell nothing: the search uses up all slack, at
// idle work centers too. So an order is first timed as if it were alone, and then the load on its route is looked at.
import { materialAt } from '../explanation/material';
import { resourcesOf } from '../insight/load';
import type { NetOrder } from '../netting/net-orders';
import { workAt } from '../plant/calendar';
import type { Order, Plant } from '../plant/model';
import { counterparts } from '../schedule/from-schedule';
import type { Operation, Schedule } from '../schedule/schedule';
import { unhindered, type Unhindered } from '../schedule/unhindered';
import { buildShop } from '../shop/build-shop';
import { buildCatalogue } from '../shop/catalogue';
import { NONE, type Shop } from '../shop/shop';
import { netAsPlanned } from './net-as-planned';

/** `capacity`: it could be on time if it were alone. `work`: its own work takes longer than the time that there is. */
export type LateCause = 'capacity' | 'work' | 'material' | 'release' | 'pin' | 'overdue';

export interface LateOrder {
  order: string;
  lateSeconds: number;
  cause: LateCause;
  /** For `capacity` and `work`. */
  workCenter: string | null;
  /** For `capacity`: how full it is, from when the order could first be there until it has left. */
  busyShare: number | null;
  /** For `material`. */
  item: string | null;
}

export interface Lateness {
  /** The latest first. */
  orders: LateOrder[];
  /** The one that is at fault for the most orders first. */
  workCenters: { workCenter: string; orders: string[] }[];
}

type Blame = Pick<LateOrder, 'cause'> & Partial<LateOrder>;

const largest = <T>(list: T[], sizeOf: (entry: T) => number): T =>
  list.reduce((best, other) => (sizeOf(other) > sizeOf(best) ? other : best));

/** How full each work center is between two times. */
function busyShares(plant: Plant, schedule: Schedule): (workCenter: string, from: number, to: number) => number {
  const queues = Map.groupBy(schedule.operations, ({ machine }) => machine);
  const centers = new Map(resourcesOf(plant, 'work-center').map(({ name, machines }) => [name, machines]));
  return (workCenter, from, to) => {
    let [busy, open] = [0, 0];
    for (const { id, calendar } of centers.get(workCenter)!) {
      open += workAt(calendar, to) - workAt(calendar, from);
      for (const { setupStart, end } of queues.get(id) ?? []) {
        if (end > from && setupStart < to)
          busy += workAt(calendar, Math.min(to, end)) - workAt(calendar, Math.max(from, setupStart));
      }
    }
    return open > 0 ? Math.min(1, busy / open) : 0;
  };
}

class Inquiry {
  private readonly netting: NetOrder[];
  private readonly shop: Shop;
  private readonly alone: Unhindered;
  /** By operation of the shop. */
  private readonly planned: Operation[];
  private readonly centers: Map<string, string>;
  private readonly busyShare: ReturnType<typeof busyShares>;

  constructor(
    private readonly plant: Plant,
    schedule: Schedule,
  ) {
    this.netting = netAsPlanned(plant, schedule).netting;
    this.shop = buildShop(buildCatalogue(plant), this.netting);
    this.alone = unhindered(plant, this.netting, this.shop, false);
    this.planned = counterparts(plant, this.netting, schedule) as Operation[];
    this.centers = new Map(plant.machines.map(({ id, workCenter }) => [id, workCenter]));
    this.busyShare = busyShares(plant, schedule);
  }

  blame(order: Order): Blame {
    const { shop, alone, planned } = this;
    if (order.due <= 0) return { cause: 'overdue' };
    const [first, last] = shop.opFirst.subarray(order.index);
    const ops = Array.from({ length: last - first }, (_, i) => first + i);
    if (alone.done[order.index] > order.due) return this.blameAlone(order, ops);
    if (ops.some((op) => this.isPinned(op) && planned[op].end + alone.tail[op] > order.due)) return { cause: 'pin' };
    const visits = [...Map.groupBy(ops, (op) => this.centerOf(op))].map(([workCenter, own]) => {
      const [from, to] = [largest(own, (op) => -alone.head[op]), largest(own, (op) => planned[op].end)];
      return { workCenter, busyShare: this.busyShare(workCenter, alone.head[from], planned[to].end) };
    });
    return { cause: 'capacity', ...largest(visits, ({ busyShare }) => busyShare) };
  }

  /** Follows the order's longest path back to its beginning. */
  private blameAlone(order: Order, ops: number[]): Blame {
    const { shop, alone } = this;
    const net = this.netting[order.index];
    if (net.suppliedAt > order.due) return this.material(materialAt(net, null, 0, net.suppliedAt));
    const seconds = new Map<string, number>();
    let op = largest(ops, (each) => shop.delivers[each] * (1 + alone.end[each]));
    for (let before = op; before !== NONE;) {
      op = before;
      seconds.set(this.centerOf(op), (seconds.get(this.centerOf(op)) ?? 0) + alone.end[op] - alone.head[op]);
      const preds = [...shop.preds.subarray(shop.predFirst[op], shop.predFirst[op + 1])];
      before = preds.length > 0 && alone.head[op] > shop.release[op] ? largest(preds, (pred) => alone.end[pred]) : NONE;
    }
    const begins = shop.release[op];
    if (alone.done[order.index] - begins > order.due)
      return { cause: 'work', workCenter: largest([...seconds], ([, time]) => time)[0] };
    if (begins === order.release) return { cause: 'release' };
    const steps = net.jobs.flatMap((job) => job.item.steps.map((_, position) => ({ job, position })));
    const { job, position } = steps[op - ops[0]];
    return this.material(materialAt(net, job, position, begins), op);
  }

  /** With no purchase or receipt, it waits out the Wait min of work that is reported as finished. */
  private material(cause: ReturnType<typeof materialAt>, op = NONE): Blame {
    if (cause?.kind === 'material') return { cause: 'material', item: cause.item };
    return { cause: 'material', item: op === NONE ? null : this.plant.steps[this.shop.step[op]].item.id };
  }

  private centerOf(op: number): string {
    return this.centers.get(this.planned[op].machine)!;
  }

  private isPinned(op: number): boolean {
    const { job, step } = this.planned[op];
    return this.plant.pins.get(job)?.some((pin) => pin.step === step) ?? false;
  }
}

/** The schedule must be one of that plant. */
export function latenessOf(plant: Plant, schedule: Schedule): Lateness {
  const late = plant.orders.filter(({ index, due }) => schedule.orders[index].done > due);
  if (late.length === 0) return { orders: [], workCenters: [] };
  const inquiry = new Inquiry(plant, schedule);
  const orders = late
    .map((order): LateOrder => {
      const { cause, workCenter = null, busyShare = null, item = null } = inquiry.blame(order);
      const lateSeconds = schedule.orders[order.index].done - order.due;
      return { order: order.id, lateSeconds, cause, workCenter, busyShare, item };
    })
    .sort((a, b) => b.lateSeconds - a.lateSeconds);
  const workCenters = [...Map.groupBy(orders, ({ workCenter }) => workCenter)]
    .flatMap(([workCenter, own]) => (workCenter === null ? [] : { workCenter, orders: own.map(({ order }) => order) }))
    .sort((a, b) => b.orders.length - a.orders.length);
  return { orders, workCenters };
}

export function describeLateCause({ cause, workCenter, busyShare, item }: LateOrder): string {
  return {
    capacity: `${workCenter} is ${Math.round(100 * (busyShare ?? 0))}% full until the order has passed it`,
    work: `Its own work takes too long, most of all at ${workCenter}`,
    material: `It waits for ${item ?? 'its material'}`,
    release: 'Its Release leaves too little time',
    pin: 'A pin holds it',
    overdue: 'It was due before the plan start',
  }[cause];
}

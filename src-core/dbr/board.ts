// Buffer management: whether each lot's material can still reach the drum in time, and what holds it up.
import type { NetJob } from '../netting/netted';
import { runningAt } from '../plant/look-ups';
import type { Machine } from '../plant/model';
import { MINUTE } from '../plant/time';
import { NONE } from '../shop/shop';
import type { BufferLine, BufferStatus, HoldUp, HoleCause } from './analysis';
import type { Network } from './drum/network';
import { after, workUntil } from './drum/working-time';

export interface Appointment {
  op: number;
  machine: Machine;
  setupStart: number;
}

/** What a plan has settled of the work before the drum. */
export interface Names {
  jobOf: (job: NetJob) => string | null;
  machineOf: (op: number) => string | undefined;
}

function statusOf(slackSeconds: number, bufferSeconds: number): BufferStatus {
  if (slackSeconds < 0) return 'black';
  return 3 * slackSeconds >= 2 * bufferSeconds ? 'green' : 3 * slackSeconds >= bufferSeconds ? 'yellow' : 'red';
}

/** There is a gap in the buffer where its material should be. */
export const isHole = (status: BufferStatus): boolean => status !== 'arrived' && status !== 'green';

/** Runs all that is left to do from now on, at the rope's times and with no queues. */
export class BufferWatch {
  // By operation.
  private readonly ready: Float64Array;
  /** What it waits for longest, or NONE for material from outside. */
  private readonly awaits: Int32Array;
  /** By arc among the shop's `preds`: when the output of that operation is there. */
  private readonly arrivals: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly bufferSeconds: number,
  ) {
    const { shop, tasks } = network;
    [this.ready, this.awaits] = [new Float64Array(shop.size), new Int32Array(shop.size).fill(NONE)];
    this.arrivals = new Float64Array(shop.preds.length);
    tasks.forEach(({ job, position }, op) => {
      const crowding = network.crowdingAt(op);
      this.ready[op] = job.materialAt[position];
      network.predsOf(op).forEach((pred, place) => {
        const { calendar, seconds, waitSeconds } = tasks[pred];
        const start = Math.max(this.ready[pred], shop.release[pred]);
        const arrival = after(calendar, start, seconds + crowding(pred)) + waitSeconds;
        this.arrivals[shop.predFirst[op] + place] = arrival;
        if (arrival >= this.ready[op]) [this.ready[op], this.awaits[op]] = [arrival, pred];
      });
    });
  }

  lineOf({ op, machine, setupStart }: Appointment, names: Names): BufferLine {
    const { job, step } = this.network.tasks[op];
    const hasArrived = this.hasArrived(op);
    const slack = workUntil(machine.calendar, setupStart) - workUntil(machine.calendar, this.ready[op]);
    return {
      job: names.jobOf(job),
      item: job.item.id,
      step: step.number,
      order: job.order.id,
      quantity: job.quantity,
      machine: machine.id,
      setupStart,
      status: hasArrived ? 'arrived' : statusOf(slack, this.bufferSeconds),
      slackMinutes: hasArrived ? null : slack / MINUTE,
      holdUp: hasArrived ? null : this.holdUpOf(op, names),
    };
  }

  /** For the lots, and for the work that feeds them by how much time it has to spare itself. */
  statuses(lots: Appointment[]): Map<number, BufferStatus> {
    const { shop, tasks } = this.network;
    const [slacks, statuses] = [new Float64Array(shop.size).fill(Infinity), new Map<number, BufferStatus>()];
    const byOp = new Map(lots.map((lot) => [lot.op, lot]));
    for (let op = shop.size - 1; op >= 0; op--) {
      const lot = byOp.get(op);
      const { calendar } = lot?.machine ?? tasks[op];
      const start = workUntil(calendar, this.ready[op]);
      if (lot) slacks[op] = workUntil(calendar, lot.setupStart) - start;
      if (slacks[op] === Infinity) continue;
      statuses.set(op, lot && this.hasArrived(op) ? 'arrived' : statusOf(slacks[op], this.bufferSeconds));
      this.network.predsOf(op).forEach((pred, place) => {
        const spare = start - workUntil(calendar, this.arrivals[shop.predFirst[op] + place]);
        slacks[pred] = Math.min(slacks[pred], slacks[op] + spare);
      });
    }
    return statuses;
  }

  private hasArrived(op: number): boolean {
    return this.network.shop.isRunning[op] === 1 || (this.awaits[op] === NONE && this.ready[op] === 0);
  }

  private holdUpOf(lot: number, { jobOf, machineOf }: Names): HoldUp {
    const { netting, shop, tasks } = this.network;
    let op = lot;
    while (this.awaits[op] !== NONE) op = this.awaits[op];
    const [{ job, position, step, center }, time] = [tasks[op], this.ready[op]];
    const { awaited, purchases } = netting[shop.order[op]];
    const delivery =
      awaited.find((each) => each.need.job === job && each.time === time) ??
      purchases.find(
        ({ item, feeds }) => time > 0 && item.leadSeconds === time && feeds.some((need) => need.job === job),
      );
    if (delivery || op === lot || shop.release[op] > time)
      return { item: (delivery ?? job).item.id, step: null, resource: null, job: jobOf(job) };
    const running = runningAt(job.running, position)?.machine?.id;
    return { item: job.item.id, step: step.number, resource: running ?? machineOf(op) ?? center, job: jobOf(job) };
  }
}

export function causesOf(lines: BufferLine[]): HoleCause[] {
  const holes = lines.filter(({ status }) => isHole(status));
  return [...Map.groupBy(holes, ({ holdUp }) => holdUp!.resource)]
    .map(([resource, own]) => ({ resource, holes: own.length }))
    .sort((a, b) => b.holes - a.holes);
}

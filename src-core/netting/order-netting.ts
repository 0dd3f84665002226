// One order while it is being netted: the needs that are open, and the jobs made so far.
import { appendTo } from '../common/lists';
import type { IssuedJob, Item, Order, Running } from '../plant/model';
import { drawnBy } from '../progress/job-state';
import type { ChosenLots } from './lots';
import type { Need, NetJob, NetOrder } from './netted';

/** An order with its part of the recipe. */
export interface Turn {
  order: Order;
  jobLimit: number;
  buysAhead: boolean;
  lots?: ChosenLots[];
}

const NOT_RUNNING: readonly Running[] = [];

export class OrderNetting {
  readonly result: NetOrder;
  /** By height. */
  readonly levels: (Map<Item, Need[]> | undefined)[] = [];
  /** Null if it has no issued jobs. */
  readonly issued: Map<Item, IssuedJob[]> | null;
  /** The needs that begun steps have met already. */
  readonly past: Set<Need> | null;

  constructor(
    readonly turn: Turn,
    issued: IssuedJob[],
    private readonly heights: Int32Array,
  ) {
    const { order, jobLimit } = turn;
    this.result = { order, jobs: [], purchases: [], awaited: [], suppliedAt: 0, isSplit: jobLimit < Infinity };
    this.issued = issued.length > 0 ? Map.groupBy(issued, (job) => job.item) : null;
    this.past = this.issued && new Set();
    this.want(order.item, { job: null, stepPosition: 0, quantity: order.quantity });
    // A begun job goes on even when nothing needs it any more.
    for (const item of this.issued?.keys() ?? []) this.levels[heights[item.index]] ??= new Map();
  }

  want(item: Item, need: Need): void {
    const level = (this.levels[this.heights[item.index]] ??= new Map());
    appendTo(level, item, need);
  }

  /** The items of that height, with their needs. Those that have only issued jobs come last. */
  level(height: number): Map<Item, Need[]> | undefined {
    const level = this.levels[height];
    if (!level || !this.issued) return level;
    for (const item of this.issued.keys())
      if (this.heights[item.index] === height && !level.has(item)) level.set(item, []);
    return level;
  }

  waitUntil({ job, stepPosition }: Need, time: number): void {
    if (job) job.materialAt[stepPosition] = Math.max(job.materialAt[stepPosition], time);
    else this.result.suppliedAt = Math.max(this.result.suppliedAt, time);
  }

  awaitSupply(need: Need, item: Item, time: number): void {
    if (time <= 0) return;
    this.result.awaited.push({ need, item, time });
    this.waitUntil(need, time);
  }

  /** Wants the components of that much of an item: for a job or, with none, for the order itself. */
  wantComponents(item: Item, quantity: number, job: NetJob | null): void {
    for (const draw of item.draws) {
      this.want(draw.item, { job, stepPosition: draw.stepPosition, quantity: draw.quantity * quantity });
    }
  }

  /** Makes a job, and wants its components. */
  start(item: Item, quantity: number, issued?: IssuedJob): NetJob {
    const job: NetJob = {
      name: issued?.name ?? null,
      order: this.turn.order,
      item,
      quantity,
      running: issued?.running ?? NOT_RUNNING,
      materialAt: item.steps.map(() => 0),
      feeds: [],
    };
    if (issued) job.materialAt[0] = issued.readyAt;
    this.wantComponents(item, quantity, job);
    return job;
  }

  /** Notes what an issued job has drawn of made items. */
  recall(job: IssuedJob): void {
    for (const draw of job.item.draws) {
      if (draw.stepPosition >= job.stepsDrawn || !this.issued?.has(draw.item)) continue;
      const need = { job: null, stepPosition: 0, quantity: drawnBy(job, draw) };
      this.past!.add(need);
      this.want(draw.item, need);
    }
  }
}

// Dispatches the whole shop by a drum. The rope's times allow for no queue, so its length is then fitted order by order.
import { HORIZON, HOUR } from '../../plant/time';
import { withAncestors } from '../../schedule/anchors/anchoring';
import { toKey } from '../../schedule/rules';
import type { Workload } from '../../schedule/workload';
import { NONE, type Plan } from '../../shop/shop';
import type { Lot } from '../drum/drum';
import { isPulled, type Network } from '../drum/network';
import { deadlineOf, isGateway, tieRope } from '../drum/rope';

export interface Drum {
  lots: Lot[];
  bufferSeconds: number;
  horizon: number;
  /** False: the drum is only the busiest work center, where a lot that is there need not wait for one that is not. */
  hasConstraint: boolean;
  /** By order: its place by margin, which decides between orders that are due together. */
  places: number[];
}

/** For queues: all work is let in sooner by one of these after another. */
const ALLOWANCES = [6, 6, 12, 24, 24, 24, 48, 48].map((hours) => hours * HOUR);
const [LENGTHENINGS, SHORTENINGS] = [8, 6];
/** A late order's work is let in this many times its lateness sooner. */
const LENGTHENING = 1.5;
/** Work is let in later by this share of the time that it lay idle, and by less in each further try. */
const [SHORTENING, CAUTION] = [0.5, 0.8];
const IDLE_TIME_KEPT = 12 * HOUR;
/** Where stock has a cost, a rope should hold less than this share of the stock of letting everything in at once. */
const STOCK_WORTH_A_ROPE = 0.92;
/** Lateness and stock are traded share for share. Added for each order, this keeps a few late minutes from deciding. */
const LATENESS_IGNORED = HOUR;

interface Try {
  plan: Plan;
  release: Int32Array;
  excessStock: number;
  cost: number;
}

class RopedShop {
  private readonly least: Int32Array;
  /** By operation: 1 on the drum and before it. */
  private readonly leadsToDrum: Uint8Array;
  private readonly anchors: Set<number>;
  private readonly gateways: number[];
  private readonly stockLimit: number;
  private best?: Try;

  constructor(
    private readonly workload: Workload,
    private readonly network: Network,
    private readonly drum: Drum,
  ) {
    const [{ kernel, shop, fixtures }, { tasks }] = [workload, network];
    this.anchors = new Set(withAncestors(shop, fixtures));
    this.gateways = tasks.flatMap((task, op) =>
      isPulled(task) && isGateway(network, op) && !this.anchors.has(op) ? op : [],
    );
    this.leadsToDrum = Uint8Array.from(tasks, ({ isOnDrum }) => Number(isOnDrum));
    for (let op = shop.size - 1; op >= 0; op--)
      if (this.leadsToDrum[op]) for (const pred of network.predsOf(op)) this.leadsToDrum[pred] = 1;
    this.least = kernel.ints('release').slice();

    kernel.ints('keys').set(shop.order.map((order) => toKey(shop.due[order]) + drum.places[order]));
    kernel.rankBy('keys');
    kernel.call.dispatch();
    kernel.measure();
    this.stockLimit = workload.hasHoldingCosts ? STOCK_WORTH_A_ROPE * kernel.call.holdingCost() : Infinity;
  }

  run(): void {
    const { lots, bufferSeconds, horizon, hasConstraint } = this.drum;
    const { kernel } = this.workload;
    if (hasConstraint) this.keepDrumOrder();
    const { start } = tieRope(this.network, lots, bufferSeconds, horizon);
    const [release, keys] = [kernel.ints('release'), kernel.ints('keys')];
    for (const op of this.gateways) release[op] = Math.max(release[op], Math.min(HORIZON, start[op]));
    // What a constraint waits for is expedited, by when the rope wants it.
    this.leadsToDrum.forEach((leads, op) => leads && hasConstraint && (keys[op] = toKey(start[op])));
    this.dispatch();
    for (const seconds of ALLOWANCES) if (this.lengthen(() => seconds)) this.dispatch();
    this.restoreBest();
    const byLateness = (late: number): number => (late > 0 ? LENGTHENING * late + bufferSeconds : 0);
    for (let round = 0; round < LENGTHENINGS && this.lengthen(byLateness); round++) this.dispatch();
    for (let round = 0; round < SHORTENINGS; round++) {
      this.restoreBest();
      if (this.shorten(SHORTENING * CAUTION ** round, IDLE_TIME_KEPT)) this.dispatch();
    }
    this.restoreBest();
    // These build on each other, even where one is a step back.
    for (let round = 0; round < SHORTENINGS && this.best!.excessStock > 0 && this.shorten(SHORTENING, 0); round++)
      this.dispatch();
    this.restoreBest();
  }

  private keepDrumOrder(): void {
    const [{ kernel, shop }, { network }] = [this.workload, this];
    const [nextInLine, inLine] = [new Int32Array(shop.size).fill(NONE), new Int32Array(shop.size)];
    const ops = network.inOrder(this.drum.lots.map(({ op }) => op)).filter((op) => !this.anchors.has(op));
    for (const line of Map.groupBy(ops, (op) => network.tasks[op].center).values()) {
      for (let place = 1; place < line.length; place++)
        [nextInLine[line[place - 1]], inLine[line[place]]] = [line[place], 1];
    }
    kernel.provide({ nextInLine, inLine });
  }

  private dispatch(): void {
    const { kernel, shop } = this.workload;
    kernel.call.dispatch();
    const { tardiness, makespan } = kernel.measure();
    const stock = kernel.call.holdingCost();
    const excessStock = makespan > HORIZON ? Infinity : Math.max(0, stock - this.stockLimit);
    const cost = (tardiness + LATENESS_IGNORED * shop.due.length) * stock;
    if (!this.best || (excessStock - this.best.excessStock || cost - this.best.cost) < 0)
      this.best = { plan: kernel.readPlan(), release: kernel.ints('release').slice(), excessStock, cost };
  }

  private restoreBest(): void {
    const { kernel } = this.workload;
    kernel.ints('release').set(this.best!.release);
    kernel.loadPlan(this.best!.plan);
    kernel.measure();
  }

  /** A constraint's own material keeps to the rope, since more of it would only queue. False if nothing changed. */
  private lengthen(secondsFor: (late: number) => number): boolean {
    const { kernel, shop } = this.workload;
    const [release, done] = [kernel.ints('release'), kernel.ints('done')];
    let isChanged = false;
    for (const op of this.gateways) {
      if (this.drum.hasConstraint && this.leadsToDrum[op]) continue;
      const sooner = Math.max(
        this.least[op],
        release[op] - secondsFor(done[shop.order[op]] - shop.due[shop.order[op]]),
      );
      isChanged ||= sooner < release[op];
      release[op] = sooner;
    }
    return isChanged;
  }

  /** False if nothing changed. */
  private shorten(share: number, kept: number): boolean {
    const [idle, release] = [this.idleTimes(), this.workload.kernel.ints('release')];
    const early = this.gateways.filter((op) => share * idle[op] > kept);
    for (const op of early) release[op] = Math.min(HORIZON, release[op] + share * idle[op] - kept);
    return early.length > 0;
  }

  /** By operation: how long its output waits, beyond the buffer, for other parts, for the drum or for its Due. */
  private idleTimes(): Float64Array {
    const [{ kernel, shop }, { network }, { bufferSeconds, horizon }] = [this.workload, this, this.drum];
    const [arrives, done, idle] = [
      kernel.ints('arrives'),
      kernel.ints('done'),
      new Float64Array(shop.size).fill(Infinity),
    ];
    for (let op = shop.size - 1; op >= 0; op--) {
      const [order, preds, { isOnDrum }] = [shop.order[op], network.predsOf(op), network.tasks[op]];
      const wanted = Math.max(done[order], deadlineOf(shop.due[order], horizon) - bufferSeconds);
      if (shop.delivers[op]) idle[op] = Math.min(idle[op], wanted - arrives[op]);
      const needed = isOnDrum
        ? kernel.call.startOf(op) - bufferSeconds
        : idle[op] + preds.reduce((latest, pred) => Math.max(latest, arrives[pred]), this.least[op]);
      for (const pred of preds) idle[pred] = Math.min(idle[pred], needed - arrives[pred]);
    }
    return idle;
  }
}

/** Leaves the plan in the kernel's hand. */
export const runByRope = (workload: Workload, network: Network, drum: Drum): void =>
  new RopedShop(workload, network, drum).run();

// A plan with one more order, which is the plant's last and gets only the stock and receipts that no other needs.
import { firstNumbers } from '../common/lists';
import type { Kernel } from '../kernel/kernel';
import { type Recipe } from '../netting/net-orders';
import { firstOperations } from '../netting/netted';
import type { Order, Plant } from '../plant/model';
import { HORIZON } from '../plant/time';
import { copyOf, turnAt } from '../schedule/following/course';
import { follow, strictPlans } from '../schedule/following/follow';
import { recipeOf } from '../schedule/following/from-schedule';
import { netAsPlanned } from '../schedule/following/net-as-planned';
import { replay } from '../schedule/following/replay';
import { listByTime } from '../schedule/listing';
import { Refitter } from '../schedule/refit';
import type { Schedule } from '../schedule/schedule';
import { Timeline } from '../schedule/timeline';
import { purchasesOf } from '../schedule/to-schedule';
import { buildShop } from '../shop/build-shop';
import type { Catalogue } from '../shop/catalogue';
import { NONE, type Plan } from '../shop/shop';
import { tailsOf } from '../shop/tails';
import type { Offer, Placement } from './quote';

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);

function recipeWith(plant: Plant, schedule: Schedule, buysAhead: boolean): Recipe {
  const recipe = recipeOf(plant, schedule);
  return { ...recipe, buysAhead: recipe.buysAhead.with(-1, buysAhead) };
}

export class Trial {
  readonly plant: Plant;
  readonly order: Order;
  readonly refitter: Refitter;
  private readonly kernel: Kernel;
  /** The operations from this one on are the new order's. */
  private readonly first: number;
  /** Those, the one with the longest way to go first. */
  private readonly own: number[];
  private readonly without: Plan;
  private readonly doneWithout: number[];
  private inGaps?: { offer: Offer; plan: Plan };

  /** `schedule` is that of the plant without its last order. */
  constructor(
    private readonly catalogue: Catalogue,
    private readonly schedule: Schedule,
    buysAhead = false,
  ) {
    const plant = (this.plant = catalogue.plant);
    this.order = plant.orders.at(-1)!;
    this.refitter = new Refitter(plant, schedule, recipeWith(plant, schedule, buysAhead), catalogue);
    const { kernel, shop } = this.refitter.workload;
    [this.kernel, this.first] = [kernel, shop.opFirst[this.order.index]];
    const tails = tailsOf(shop);
    this.own = range(this.first, shop.size).sort((a, b) => tails[b] - tails[a] || a - b);
    replay(kernel, this.refitter.course, this.first);
    this.without = kernel.readPlan();
    this.doneWithout = range(0, this.order.index).map((order) => kernel.call.doneOf(order));
  }

  /** Whether buying what it now waits for in receipts may get it done sooner in the gaps. */
  mayGainByBuying(): boolean {
    const { plant, catalogue, schedule, kernel, first } = this;
    const { awaited } = this.refitter.workload.netting[this.order.index];
    if (!awaited.some(({ item, time }) => item.kind === 'bought' && time > item.leadSeconds)) return false;
    if (this.order.item.kind !== 'made') return true;
    // Buying changes none of its jobs, only their releases, so it can be tried without building another shop.
    const buying = netAsPlanned(plant, schedule, recipeWith(plant, schedule, true)).netting.slice(-1);
    kernel.ints('release').set(buildShop(catalogue, buying).release, first);
    const { done } = this.placeAnew('gaps');
    kernel.ints('release').set(kernel.shop.release.subarray(first), first);
    return done < this.place('gaps').done;
  }

  /** Leaves the plan with the order in the kernel's hand. */
  place(placement: Placement): Offer {
    if (placement !== 'gaps') return this.placeAnew(placement);
    if (this.inGaps) this.kernel.loadPlan(this.inGaps.plan);
    else this.inGaps = { offer: this.placeAnew(placement), plan: this.kernel.readPlan() };
    return this.inGaps.offer;
  }

  private placeAnew(placement: Placement): Offer {
    const { kernel } = this;
    kernel.loadPlan(this.without, this.first);
    const pinsMissed = this.refitter.workload.missedPins().length;
    const deadlines = this.doneWithout.map((done, order) =>
      placement === 'front' ? HORIZON : placement === 'slack' ? Math.max(done, kernel.shop.due[order]) : done,
    );
    const isHarmless = (): boolean =>
      deadlines.every((deadline, order) => kernel.call.doneOf(order) <= deadline) &&
      this.refitter.workload.missedPins().length <= pinsMissed;
    if (placement !== 'gaps') this.holdBack(0, this.first, deadlines);
    this.insert(0);
    listByTime(kernel, firstNumbers(kernel.shop.size));
    if (placement === 'gaps') kernel.call.retime(kernel.shop.size);
    else this.letOthersBack(placement, isHarmless);
    // A schedule's times do not always tell the order of steps that take none.
    if (!isHarmless()) this.append();
    return this.offer(placement);
  }

  /** Moves the operations from `from` up to `to` as late as their orders' deadlines let them be. */
  private holdBack(from: number, to: number, deadlines: number[]): void {
    const { shop, call } = this.kernel;
    this.kernel.provide({
      wishes: new Int32Array(shop.size).fill(HORIZON, from, to),
      patience: shop.orderRelease.map((_, order) => Math.min(HORIZON, deadlines[order] ?? 0)),
    });
    call.holdBack(to);
  }

  /**
   * Making room has put the order ahead of work that could be done before it needs the machine. So its own work is
   * pinned as late as it can be without being done later, and the other work follows its course around that.
   */
  private letOthersBack(placement: Placement, isHarmless: () => boolean): void {
    const { kernel, refitter } = this;
    const { workload } = refitter;
    const [{ fixtures }, release, isFixed] = [workload, kernel.ints('release').slice(), kernel.ints('isFixed').slice()];
    const [course, crowded, done] = [copyOf(refitter.course), kernel.readPlan(), kernel.call.doneOf(this.order.index)];
    this.holdBack(this.first, kernel.shop.size, []);
    const pinned = this.own.map((op) => {
      const start = kernel.call.startOf(op);
      for (const name of ['mode', 'machine', 'unit'] as const) course[name][op] = crowded[name][op];
      course.turn[op] = turnAt(start);
      return { op, machine: crowded.machine[op], pin: { job: '', step: 0, machine: '', start } };
    });
    workload.fix([...fixtures, ...pinned], course);
    kernel.ints('release').set(release.subarray(0, this.first));
    // Where orders may turn late, work that is delayed gives way as it does after any other change.
    if (placement === 'front') follow(workload, course, 'due-dates');
    const around = placement === 'front' ? kernel.readPlan() : strictPlans(workload, course)[0];
    workload.fixtures = fixtures;
    kernel.ints('release').set(release);
    kernel.ints('isFixed').set(isFixed);
    kernel.loadPlan(around);
    if (!isHarmless() || kernel.call.doneOf(this.order.index) > done) kernel.loadPlan(crowded);
  }

  /** Each operation goes into the gap in which it ends first. */
  private insert(notBefore: number): void {
    const { shop, call } = this.kernel;
    const timeline = new Timeline(this.kernel);
    timeline.addAll(this.without.list.subarray(0, this.first));
    const lastLots = new Map<number, { op: number; ready: number }>();
    for (const op of this.own) {
      const [ready, last] = [Math.max(notBefore, call.readyAt(op)), lastLots.get(shop.step[op])];
      // A gap that did not hold the last lot does not hold this one, so an order of many lots searches each gap once.
      const isAlike = last && last.ready <= ready && shop.quantity[last.op] <= shop.quantity[op];
      timeline.insert(op, NONE, isAlike ? Math.max(ready, call.startOf(last.op)) : ready);
      lastLots.set(shop.step[op], { op, ready });
    }
  }

  /** After all other work on each machine, where it can delay none. */
  private append(): void {
    const { kernel } = this;
    kernel.loadPlan(this.without, this.first);
    this.insert(kernel.ints('end').reduce((last, end, op) => (op < this.first ? Math.max(last, end + 1) : last), 0));
    kernel.ints('list').set(this.own, this.first);
    kernel.call.retime(kernel.shop.size);
  }

  private offer(placement: Placement): Offer {
    const { call } = this.kernel;
    const moved = this.doneWithout.flatMap((before, index) => {
      const [{ id, due }, after] = [this.plant.orders[index], call.doneOf(index)];
      if (after <= before) return [];
      return { order: id, due: due === Infinity ? null : due, before, after, turnsLate: before <= due && after > due };
    });
    moved.sort((a, b) => Number(b.turnsLate) - Number(a.turnsLate) || b.after - b.before - (a.after - a.before));
    const start = this.own.reduce((first, op) => Math.min(first, call.startOf(op)), Infinity);
    const net = this.refitter.workload.netting[this.order.index];
    const firsts = new Map([...firstOperations([net])].map(([job, op]) => [job, this.first + op]));
    const [done, purchases] = [call.doneOf(this.order.index), purchasesOf(this.kernel, net, firsts)];
    return { placement, done, start: start === Infinity ? null : start, moved, purchases };
  }
}

/** The order buys what it would otherwise wait for, if that gets it done sooner in the gaps. */
export function trialOf(catalogue: Catalogue, schedule: Schedule): Trial {
  const waiting = new Trial(catalogue, schedule);
  if (!waiting.mayGainByBuying()) return waiting;
  const buying = new Trial(catalogue, schedule, true);
  return buying.place('gaps').done < waiting.place('gaps').done ? buying : waiting;
}

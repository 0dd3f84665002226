// Simulates the shop: whenever a machine is free and open, it takes the most urgent operation that waits for it.
import { nextOpen, workAt } from '../plant/calendar';
import { NEVER } from '../plant/time';
import { entryOf, Heaps, idOf, keyOf } from './heap';
import { buildLanes, type Lanes } from './lanes';
import { NONE, type Shop } from './shop';
import { setupAfter, Timeline } from './timeline';

/** Which operation goes first: the one with the lowest value. */
export interface Priorities {
  /** By operation; null for the time at which it joins the queue. */
  keys: Int32Array | null;
  /** What each second of setup adds to a key. */
  setupWeight: number;
  /** Takes the place of the key, which then only preselects from a very long queue. */
  urgency: ((op: number, mode: number, setup: number, now: number) => number) | null;
}

const URGENCY_SCAN = 1023;
const SETUP_SCAN = 63;
const EVENTS = 0;

export class Dispatcher {
  readonly timeline: Timeline;
  private readonly lanes: Lanes;
  private readonly queues: Heaps;
  /** An event's id is a machine that becomes free or opens, or past those, an operation that becomes ready. */
  private readonly events: Heaps;
  private readonly machineCount: number;
  // By operation.
  private readonly unplacedPreds: Int32Array;
  private readonly ready: Int32Array;
  private readonly placed: Uint8Array;
  // By machine.
  private readonly last: Int32Array;
  private readonly idle: Uint8Array;
  /** An operation that becomes ready just as the machine becomes free, and so needs no event of its own. */
  private readonly handsOver: Int32Array;
  /** The idle machines that may have something new to take. */
  private readonly called: Int32Array;
  private readonly isCalled: Uint8Array;
  private readonly unitFree: Int32Array;
  private priorities: Priorities = { keys: null, setupWeight: 0, urgency: null };
  private calledCount = 0;
  private placedCount = 0;
  private now = 0;
  // What `choose` found.
  private chosenLane = NONE;
  private chosenPlace = 0;
  private chosenValue = Infinity;
  private workLeft = 0;

  constructor(readonly shop: Shop) {
    const machines = (this.machineCount = shop.calendars.length);
    this.timeline = new Timeline(shop);
    this.lanes = buildLanes(shop);
    this.queues = new Heaps(this.lanes.capacity);
    this.events = new Heaps([machines + 2 * shop.size]);
    this.unplacedPreds = new Int32Array(shop.size);
    this.ready = new Int32Array(shop.size);
    this.placed = new Uint8Array(shop.size);
    this.last = new Int32Array(machines);
    this.idle = new Uint8Array(machines);
    this.handsOver = new Int32Array(machines);
    this.called = new Int32Array(machines);
    this.isCalled = new Uint8Array(machines);
    this.unitFree = new Int32Array(shop.unitFirst.at(-1)!);
  }

  /** Leaves the plan and its times in `timeline`. Work that finds no working time ends at NEVER. */
  dispatch(priorities: Priorities): void {
    const { events, shop, machineCount } = this;
    this.reset(priorities);
    for (;;) {
      while (this.calledCount > 0) {
        const machine = this.called[--this.calledCount];
        this.isCalled[machine] = 0;
        this.serve(machine);
      }
      if (this.placedCount === shop.size) return;
      if (events.size[EVENTS] === 0) this.giveUp();
      this.now = keyOf(events.top(EVENTS));
      do {
        const id = idOf(events.top(EVENTS));
        events.remove(EVENTS, 0);
        if (id < machineCount) this.free(id);
        else if (this.placed[id - machineCount]) this.returnAid(id - machineCount);
        else this.enqueue(id - machineCount);
      } while (events.size[EVENTS] > 0 && keyOf(events.top(EVENTS)) === this.now);
    }
  }

  private reset(priorities: Priorities): void {
    const { shop } = this;
    this.priorities = priorities;
    this.now = this.placedCount = this.events.size[EVENTS] = 0;
    this.queues.size.fill(0);
    this.placed.fill(0);
    this.last.fill(NONE);
    this.idle.fill(1);
    this.handsOver.fill(NONE);
    this.unitFree.fill(0);
    for (let op = 0; op < shop.size; op++) {
      this.unplacedPreds[op] = shop.predFirst[op + 1] - shop.predFirst[op];
      if (this.unplacedPreds[op] > 0) continue;
      this.ready[op] = shop.release[op];
      if (shop.release[op] <= 0) this.enqueue(op);
      else this.events.push(EVENTS, entryOf(shop.release[op], this.machineCount + op));
    }
  }

  /** What still waits fits into no machine's remaining time. Placing it anyway shows which machine falls short. */
  private giveUp(): void {
    for (let machine = 0; machine < this.machineCount; machine++) this.events.push(EVENTS, entryOf(NEVER, machine));
  }

  private free(machine: number): void {
    this.idle[machine] = 1;
    this.call(machine);
    if (this.handsOver[machine] !== NONE) this.enqueue(this.handsOver[machine]);
    this.handsOver[machine] = NONE;
  }

  private returnAid(op: number): void {
    for (const lane of this.lanes.ofAid[this.shop.aid[this.timeline.plan.mode[op]]]) {
      if (this.queues.size[lane] > 0) this.callLane(lane);
    }
  }

  private enqueue(op: number): void {
    const { keys } = this.priorities;
    for (let mode = this.shop.modeFirst[op]; mode < this.shop.modeFirst[op + 1]; mode++) {
      const lane = this.lanes.ofMode[mode];
      this.queues.push(lane, entryOf(keys === null ? this.now : keys[op], mode));
      this.callLane(lane);
    }
  }

  private callLane(lane: number): void {
    const machines = this.lanes.machines[lane];
    for (let i = 0; i < machines.length; i++) if (this.idle[machines[i]]) this.call(machines[i]);
  }

  private call(machine: number): void {
    if (this.isCalled[machine]) return;
    this.isCalled[machine] = 1;
    this.called[this.calledCount++] = machine;
  }

  /** A machine that turns out to be closed is left alone until it opens. */
  private isAvailable(machine: number): boolean {
    if (!this.idle[machine]) return false;
    const opens = nextOpen(this.shop.calendars[machine], this.now);
    if (opens <= this.now) return true;
    this.idle[machine] = 0;
    this.events.push(EVENTS, entryOf(opens, machine));
    return false;
  }

  /** The unit that has been free the longest, or NONE. */
  private freeUnit(aid: number): number {
    let best = this.shop.unitFirst[aid];
    for (let unit = best + 1; unit < this.shop.unitFirst[aid + 1]; unit++) {
      if (this.unitFree[unit] < this.unitFree[best]) best = unit;
    }
    return this.unitFree[best] <= this.now ? best : NONE;
  }

  private serve(machine: number): void {
    while (this.isAvailable(machine) && this.choose(machine)) {
      let taker = machine;
      while (this.lanes.aid[this.chosenLane] !== NONE) {
        const rival = this.rivalFor(taker);
        this.choose(rival);
        if (rival === taker) break;
        taker = rival;
      }
      const mode = idOf(this.queues.entries[this.queues.first[this.chosenLane] + this.chosenPlace]);
      this.queues.remove(this.chosenLane, this.chosenPlace);
      this.assign(this.shop.modeOp[mode], mode, taker);
    }
  }

  /** The available machine with the most urgent work, among those that may want the aid that `machine` has chosen. */
  private rivalFor(machine: number): number {
    let best = this.chosenValue;
    for (const lane of this.lanes.ofAid[this.lanes.aid[this.chosenLane]]) {
      if (this.queues.size[lane] === 0) continue;
      for (const other of this.lanes.machines[lane]) {
        if (other !== machine && this.isAvailable(other) && this.choose(other) && this.chosenValue < best) {
          best = this.chosenValue;
          machine = other;
        }
      }
    }
    return machine;
  }

  /** Finds the most urgent operation that `machine` can take now, if there is any. */
  private choose(machine: number): boolean {
    const { queues, shop, placed } = this;
    const lanes = this.lanes.ofMachine[machine];
    this.chosenLane = NONE;
    this.chosenValue = Infinity;
    const calendar = shop.calendars[machine];
    this.workLeft = this.now < NEVER ? calendar.total - workAt(calendar, this.now) : 2 * NEVER;
    for (let i = 0; i < lanes.length; i++) {
      const lane = lanes[i];
      // An operation that ran in another mode is still listed here.
      while (queues.size[lane] > 0 && placed[shop.modeOp[idOf(queues.top(lane))]]) queues.remove(lane, 0);
      if (queues.size[lane] === 0) continue;
      if (this.lanes.aid[lane] === NONE || this.freeUnit(this.lanes.aid[lane]) !== NONE) this.scan(machine, lane, 0);
    }
    return this.chosenLane !== NONE;
  }

  private scan(machine: number, lane: number, place: number): void {
    const { queues, shop } = this;
    const { urgency, setupWeight } = this.priorities;
    const entry = queues.entries[queues.first[lane] + place];
    // Setup only adds to a key, so nothing below this entry can win either.
    if (urgency === null && entry >= this.chosenValue) return;
    const mode = idOf(entry);
    const op = shop.modeOp[mode];
    if (!this.placed[op]) {
      const setup = setupAfter(shop, machine, this.last[machine], op, mode);
      const value = urgency === null ? entry + entryOf(setupWeight * setup, 0) : urgency(op, mode, setup, this.now);
      if ((value < this.chosenValue || this.chosenLane === NONE) && setup + shop.run[mode] <= this.workLeft) {
        this.chosenValue = value;
        this.chosenLane = lane;
        this.chosenPlace = place;
      }
    }
    const limit = Math.min(queues.size[lane], urgency === null ? SETUP_SCAN : URGENCY_SCAN);
    if (2 * place + 1 < limit) this.scan(machine, lane, 2 * place + 1);
    if (2 * place + 2 < limit) this.scan(machine, lane, 2 * place + 2);
  }

  private tryOn(op: number, mode: number, machine: number): void {
    const { plan } = this.timeline;
    const unit = this.shop.aid[mode] === NONE ? NONE : this.freeUnit(this.shop.aid[mode]);
    plan.mode[op] = mode;
    plan.machine[op] = machine;
    plan.unit[op] = unit;
    this.timeline.place(op, this.last[machine], unit === NONE ? 0 : this.unitFree[unit], this.ready[op]);
  }

  /** Gives `op` to whichever available machine ends it first; `taker` is one of them. */
  private assign(op: number, takerMode: number, taker: number): void {
    const { shop, timeline } = this;
    let bestMode = takerMode;
    let best = taker;
    this.tryOn(op, bestMode, best);
    let bestArrival = timeline.arrives[op];
    for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
      if (shop.aid[mode] !== NONE && this.freeUnit(shop.aid[mode]) === NONE) continue;
      const machines = shop.groups[shop.group[mode]];
      for (let i = 0; i < machines.length; i++) {
        const machine = machines[i];
        if (machine === taker || !this.isAvailable(machine)) continue;
        this.tryOn(op, mode, machine);
        if (timeline.arrives[op] > bestArrival || (timeline.arrives[op] === bestArrival && machine > best)) continue;
        bestArrival = timeline.arrives[op];
        bestMode = mode;
        best = machine;
      }
    }
    if (timeline.plan.machine[op] !== best) this.tryOn(op, bestMode, best);
    this.commit(op, best);
  }

  private commit(op: number, machine: number): void {
    const { shop, timeline, events, machineCount } = this;
    const end = Math.max(this.now, timeline.end[op]);
    timeline.plan.list[this.placedCount++] = op;
    this.placed[op] = 1;
    this.last[machine] = op;
    this.idle[machine] = 0;
    events.push(EVENTS, entryOf(end, machine));
    if (timeline.plan.unit[op] !== NONE) {
      this.unitFree[timeline.plan.unit[op]] = timeline.end[op];
      events.push(EVENTS, entryOf(end, machineCount + op));
    }
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      const next = shop.succs[arc];
      if (--this.unplacedPreds[next] > 0) continue;
      let time = (this.ready[next] = timeline.readyAt(next));
      if (shop.overlaps[next] !== NONE) time = Math.max(time, this.firstLotsReady(next));
      if (time === end && this.handsOver[machine] === NONE) this.handsOver[machine] = next;
      else events.push(EVENTS, entryOf(Math.max(time, this.now), machineCount + next));
    }
  }

  private firstLotsReady(op: number): number {
    const { shop } = this;
    let time = NEVER;
    for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
      const machines = shop.groups[shop.group[mode]];
      for (let i = 0; i < machines.length; i++) {
        const calendar = shop.calendars[machines[i]];
        if (i > 0 && calendar === shop.calendars[machines[i - 1]]) continue;
        time = Math.min(time, this.timeline.lotsReadyAt(op, mode, calendar));
      }
    }
    return time;
  }
}

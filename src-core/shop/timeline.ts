// The one place where the rules of a valid schedule become times.
import { endAtWork, startAtWork, workAt, type Calendar } from '../plant/calendar';
import { NEVER } from '../plant/time';
import { NO_ROW } from './changeovers';
import { emptyPlan, NONE, type Plan, type Shop } from './shop';

const DUST = 1e-6;

/** The setup of `op` in `mode` when `previous`, or NONE, ran last on the machine. */
export function setupAfter(shop: Shop, machine: number, previous: number, op: number, mode: number): number {
  if (previous !== NONE && shop.step[previous] === shop.step[op]) return 0;
  const table = shop.changeovers[machine];
  if (table === null) return shop.setup[mode];
  const family = previous === NONE ? shop.firstFamily[machine] : shop.family[previous];
  const listed = family === NONE ? NO_ROW : table.seconds[table.from[family] + table.to[shop.family[op]]];
  return listed === NO_ROW ? shop.setup[mode] : listed;
}

/** A plan and its times. "Work" is time on the clock of the operation's machine, which stands still while it is closed. */
export class Timeline {
  readonly plan: Plan;
  // By operation.
  readonly setup: Int32Array;
  readonly endWork: Int32Array;
  readonly end: Int32Array;
  /** When its output has waited and moves on. */
  readonly arrives: Int32Array;

  constructor(readonly shop: Shop) {
    this.plan = emptyPlan(shop.size);
    this.setup = new Int32Array(shop.size);
    this.endWork = new Int32Array(shop.size);
    this.end = new Int32Array(shop.size);
    this.arrives = new Int32Array(shop.size);
  }

  startWork(op: number): number {
    return this.endWork[op] - this.shop.run[this.plan.mode[op]];
  }

  start(op: number): number {
    if (this.shop.run[this.plan.mode[op]] === 0) return this.end[op];
    return startAtWork(this.shop.calendars[this.plan.machine[op]], this.startWork(op));
  }

  done(order: number): number {
    const { opFirst, delivers, suppliedAt } = this.shop;
    let done = suppliedAt[order];
    for (let op = opFirst[order]; op < opFirst[order + 1]; op++) {
      if (delivers[op] && this.arrives[op] > done) done = this.arrives[op];
    }
    return done;
  }

  /** When all that `op` waits for is there, but for transfer lots, which depend on its mode and machine. */
  readyAt(op: number): number {
    const { predFirst, preds, overlaps, release } = this.shop;
    let ready = release[op];
    for (let arc = predFirst[op], last = predFirst[op + 1]; arc < last; arc++) {
      const pred = preds[arc];
      if (this.arrives[pred] > ready && pred !== overlaps[op]) ready = this.arrives[pred];
    }
    return ready;
  }

  /** The earliest start at which a run on a machine with this calendar never lacks a transfer lot. */
  lotsReadyAt(op: number, mode: number, calendar: Calendar): number {
    const { shop } = this;
    const before = shop.overlaps[op];
    const source = this.plan.mode[before];
    const lots = Math.ceil(shop.quantity[op] / shop.transferLot[source] - DUST);
    // A step with no time per unit, such as an oven's, treats its job as a whole.
    const whole = shop.perUnit[mode] === 0 || shop.perUnit[source] === 0 || shop.run[mode] === 0;
    if (lots <= 1 || whole || shop.run[source] === 0 || this.end[before] >= NEVER) return this.arrives[before];
    let work = Math.max(this.lotsNeed(op, mode, calendar, 0, 0), this.lotsNeed(op, mode, calendar, 1, 1));
    work = Math.max(work, this.lotsNeed(op, mode, calendar, lots - 1, lots - 1));
    const sameClock = calendar === shop.calendars[this.plan.machine[before]];
    if (lots <= 3) return startAtWork(calendar, work);
    // On one clock the need changes evenly from lot to lot, up to the last, which may be smaller.
    const even = sameClock && (calendar.alwaysOpen || shop.wait[source] === 0);
    return startAtWork(calendar, this.greatestNeed(op, mode, calendar, even ? lots - 2 : 2, lots - 2, work));
  }

  /** Times `op` in the plan's mode and machine: after `previous` there, with its aid free from `aidFree`. */
  place(op: number, previous: number, aidFree: number, ready: number): void {
    const { shop } = this;
    const mode = this.plan.mode[op];
    const machine = this.plan.machine[op];
    const calendar = shop.calendars[machine];
    const setup = setupAfter(shop, machine, previous, op, mode);
    if (shop.overlaps[op] !== NONE) ready = Math.max(ready, this.lotsReadyAt(op, mode, calendar));
    let work = previous === NONE ? 0 : this.endWork[previous];
    if (aidFree > 0) work = Math.max(work, workAt(calendar, aidFree));
    work += setup;
    let end: number;
    if (shop.run[mode] > 0) {
      work = Math.min(NEVER, Math.max(work, workAt(calendar, ready)) + shop.run[mode]);
      end = endAtWork(calendar, work);
    } else {
      // A step that takes no time needs no working time either.
      end = Math.max(ready, aidFree, previous === NONE ? 0 : this.end[previous]);
      if (setup > 0) end = Math.max(end, endAtWork(calendar, work));
      work = workAt(calendar, end);
    }
    this.setup[op] = setup;
    this.endWork[op] = work;
    this.end[op] = end;
    this.arrives[op] = Math.min(NEVER, end + shop.wait[mode]);
  }

  /** Times the whole plan, with every run as early as it can be but none before its hold. */
  retime(holds?: Int32Array): void {
    const { list, machine, unit } = this.plan;
    const last = new Int32Array(this.shop.calendars.length).fill(NONE);
    const unitFree = new Int32Array(this.shop.unitFirst.at(-1)!);
    for (let i = 0; i < list.length; i++) {
      const op = list[i];
      const ready = holds ? Math.max(holds[op], this.readyAt(op)) : this.readyAt(op);
      this.place(op, last[machine[op]], unit[op] === NONE ? 0 : unitFree[unit[op]], ready);
      last[machine[op]] = op;
      if (unit[op] !== NONE) unitFree[unit[op]] = this.end[op];
    }
  }

  /** The work at which a run may start if it wants lot `wanted` when lot `made` arrives. */
  private lotsNeed(op: number, mode: number, calendar: Calendar, wanted: number, made: number): number {
    const { shop } = this;
    const before = shop.overlaps[op];
    const source = this.plan.mode[before];
    const lot = shop.transferLot[source];
    const making = Math.ceil(shop.fixed[source] + shop.perUnit[source] * (made + 1) * lot - DUST);
    const madeWork = this.startWork(before) + Math.max(1, Math.min(shop.run[source], making));
    const arrives = endAtWork(shop.calendars[this.plan.machine[before]], madeWork) + shop.wait[source];
    const ahead = wanted === 0 ? 0 : Math.floor(shop.fixed[mode] + shop.perUnit[mode] * wanted * lot + DUST);
    return workAt(calendar, arrives) - Math.min(ahead, shop.run[mode] - 1);
  }

  /** Halves the range of lots, and skips each part that cannot need more than `known`. */
  private greatestNeed(op: number, mode: number, calendar: Calendar, low: number, high: number, known: number): number {
    const most = this.lotsNeed(op, mode, calendar, low, high);
    if (most <= known || low === high) return Math.max(most, known);
    const middle = Math.floor((low + high) / 2);
    known = this.greatestNeed(op, mode, calendar, middle + 1, high, known);
    return this.greatestNeed(op, mode, calendar, low, middle, known);
  }
}

// Operations at times that stay as they are, and the gaps between them. The times are the kernel's.
import { firstWhere } from '../common/lists';
import type { Kernel } from '../kernel/kernel';
import { workAt } from '../plant/calendar';
import { NONE, type Shop } from '../shop/shop';

interface Slot {
  mode: number;
  machine: number;
  unit: number;
  /** Its places in the sequences of its machine and its unit. */
  onMachine: number;
  onUnit: number;
  end: number;
}

// An array that is asked for place -1 answers very slowly, so NONE is never used as one.
const opBefore = (sequence: number[], place: number): number => (place > 0 ? sequence[place - 1] : NONE);

export class Timeline {
  private readonly shop: Shop;
  /** By machine: its operations, in their order. */
  readonly machines: number[][];
  private readonly units: number[][];
  private readonly columns: Record<'mode' | 'machine' | 'unit' | 'end', Int32Array>;

  /** Gaps are looked for among the last `lookBack` operations of a machine. */
  constructor(
    private readonly kernel: Kernel,
    private readonly lookBack = Infinity,
  ) {
    this.shop = kernel.shop;
    this.machines = this.shop.calendars.map(() => []);
    this.units = Array.from({ length: this.shop.unitFirst.at(-1)! }, () => []);
    const [mode, machine, unit, end] = (['mode', 'machine', 'unit', 'end'] as const).map((name) => kernel.ints(name));
    this.columns = { mode, machine, unit, end };
  }

  /** Into the gap in which it ends first, on one of `only` or, if that is NONE, on any of its machines. */
  insert(op: number, only: number | number[], ready: number): void {
    const { shop } = this;
    const isAllowed = (machine: number): boolean =>
      Array.isArray(only) ? only.includes(machine) : only === NONE || machine === only;
    let best: Slot | undefined;
    for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
      const aid = shop.aid[mode];
      const [first, last] = aid === NONE ? [NONE, NONE] : [shop.unitFirst[aid], shop.unitFirst[aid + 1] - 1];
      for (const machine of shop.groups[shop.group[mode]]) {
        for (let unit = first; unit <= last && isAllowed(machine); unit++) {
          const slot = this.firstGap(op, { mode, machine, unit, onMachine: 0, onUnit: 0, end: 0 }, ready);
          if (!best || slot.end < best.end) best = slot;
        }
      }
    }
    this.time(op, best!, ready);
    this.machines[best!.machine].splice(best!.onMachine, 0, op);
    this.usersOf(best!.unit).splice(best!.onUnit, 0, op);
  }

  /** Each after all that its machine and its unit have, at the times that it has. */
  addAll(ops: Int32Array): void {
    const { machine, unit } = this.columns;
    for (let at = 0; at < ops.length; at++) {
      const op = ops[at];
      this.machines[machine[op]].push(op);
      if (unit[op] !== NONE) this.units[unit[op]].push(op);
    }
  }

  remove(op: number): void {
    for (const sequence of [this.machines[this.columns.machine[op]], this.usersOf(this.columns.unit[op])]) {
      const at = sequence.lastIndexOf(op);
      if (at >= 0) sequence.splice(at, 1);
    }
  }

  private usersOf(unit: number): number[] {
    return unit === NONE ? [] : this.units[unit];
  }

  private time(op: number, { mode, machine, unit, onMachine, onUnit }: Slot, ready: number): void {
    const { columns } = this;
    columns.mode[op] = mode;
    columns.machine[op] = machine;
    columns.unit[op] = unit;
    const previous = opBefore(this.machines[machine], onMachine);
    this.kernel.call.place(op, previous, opBefore(this.usersOf(unit), onUnit), ready);
  }

  private endedBy(sequence: number[], time: number): number {
    return firstWhere(sequence, (op) => this.columns.end[op] > time);
  }

  private firstGap(op: number, slot: Slot, ready: number): Slot {
    const [onMachine, onUnit] = [this.machines[slot.machine], this.usersOf(slot.unit)];
    [slot.onMachine, slot.onUnit] = [this.endedBy(onMachine, ready), this.endedBy(onUnit, ready)];
    slot.onMachine = Math.max(slot.onMachine, onMachine.length - this.lookBack);
    for (;;) {
      this.skipShortGaps(slot, onMachine);
      this.time(op, slot, ready);
      const [next, holder] = [onMachine.at(slot.onMachine), onUnit.at(slot.onUnit)];
      if (next !== undefined && this.delays(op, next, op)) slot.onMachine++;
      else if (holder !== undefined && holder !== next && this.delays(op, holder)) slot.onUnit++;
      else return { ...slot, end: this.columns.end[op] };
    }
  }

  /** On a busy machine nearly every gap is plainly shorter than the run, and timing the run in each is slow. */
  private skipShortGaps(slot: Slot, sequence: number[]): void {
    const [{ mode, end }, { run }] = [this.columns, this.shop];
    let place = slot.onMachine;
    for (; place > 0 && place < sequence.length; place++) {
      const next = sequence[place];
      if (end[next] - run[mode[next]] - end[sequence[place - 1]] >= run[slot.mode]) break;
    }
    slot.onMachine = place;
  }

  private before(sequence: number[], op: number): number {
    return opBefore(sequence, sequence.indexOf(op));
  }

  /** Whether `later` cannot start when it does, if `op` has its machine or its unit before it. */
  private delays(op: number, later: number, previous?: number): boolean {
    const { mode, machine, unit, end } = this.columns;
    const [calendar, start] = [this.shop.calendars[machine[later]], this.kernel.call.startOf(later)];
    if (end[op] > start) return true;
    previous ??= this.before(this.machines[machine[later]], later);
    const holder = this.before(this.usersOf(unit[later]), later);
    const setup = this.kernel.call.setupAfter(machine[later], previous, later, mode[later]);
    return workAt(calendar, Math.max(end[op], holder === NONE ? 0 : end[holder])) + setup > workAt(calendar, start);
  }
}

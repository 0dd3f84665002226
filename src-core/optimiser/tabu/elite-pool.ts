// Good plans of a plain shop that differ from each other, and new starts between them.
import type { Plan, Shop } from '../../shop/shop';
import type { Random } from '../random';

export interface Elite {
  plan: Plan;
  makespan: number;
  /** By operation. */
  end: Int32Array;
}

/** At first, members must differ by this share of the distance between unrelated plans. */
const FIRST_SPACING = 0.3;
/** Operations further apart than this on a machine are not compared. */
const COMPARED_PLACES = 12;

/** About how many pairs of operations the two run in opposite order, and how many on different machines. */
function distance(a: Elite, b: Elite): number {
  let count = 0;
  const machines = b.plan.machine;
  for (const [machine, sequence] of Map.groupBy(a.plan.list, (op) => a.plan.machine[op])) {
    const common = sequence.filter((op) => machines[op] === machine);
    count += 2 * (sequence.length - common.length);
    for (let i = 0; i < common.length; i++) {
      const last = Math.min(common.length, i + COMPARED_PLACES);
      for (let j = i + 1; j < last; j++) if (b.end[common[j]] < b.end[common[i]]) count++;
    }
  }
  return count;
}

export class ElitePool {
  private members: Elite[] = [];
  private readonly distances = new WeakMap<Elite, WeakMap<Elite, number>>();
  private spread: number | null = null;

  constructor(
    private readonly shop: Shop,
    private readonly capacity: number,
  ) {}

  get isFull(): boolean {
    return this.members.length >= this.capacity;
  }

  /** Keeps the best that lie far enough apart. That distance shrinks to nothing as `progress` nears 1. */
  add(elite: Elite, progress: number): void {
    this.distances.set(elite, new WeakMap(this.members.map((member) => [member, distance(elite, member)])));
    const waiting = [elite, ...this.members].sort((a, b) => a.makespan - b.makespan);
    this.members = waiting.splice(0, waiting.length > this.capacity ? 1 : waiting.length);
    if (waiting.length === 0) return;
    this.spread ??= waiting.reduce((sum, other) => sum + this.between(this.members[0], other), 0) / waiting.length;
    const spacing = Math.max(1, FIRST_SPACING * this.spread * (1 - progress));
    while (!this.isFull) {
      const gaps = waiting.map((one) => Math.min(spacing, ...this.members.map((member) => this.between(one, member))));
      this.members.push(...waiting.splice(gaps.indexOf(Math.max(...gaps)), 1));
    }
  }

  /** Path relinking: a plan part of the way from one member to another, which keeps every order that both agree on. */
  blend(random: Random): Plan {
    const first = random.below(this.members.length);
    const second = (first + 1 + random.below(this.members.length - 1)) % this.members.length;
    const [from, to] = [this.members[first], this.members[second]];
    const share = 0.5 - 0.2 * random.fraction();
    const [mode, machine, turns] = [
      from.plan.mode.slice(),
      from.plan.machine.slice(),
      new Float64Array(this.shop.size),
    ];
    const middle = ({ end, plan }: Elite, op: number): number => end[op] - this.shop.run[plan.mode[op]] / 2;
    for (let op = 0; op < turns.length; op++) {
      turns[op] = (1 - share) * middle(from, op) + share * middle(to, op);
      if (this.shop.predFirst[op] < this.shop.predFirst[op + 1]) {
        turns[op] = Math.max(turns[op], turns[this.shop.preds[this.shop.predFirst[op]]]);
      }
      if (random.fraction() < share) [mode[op], machine[op]] = [to.plan.mode[op], to.plan.machine[op]];
    }
    return {
      list: from.plan.list.toSorted((a, b) => turns[a] - turns[b] || a - b),
      mode,
      machine,
      unit: from.plan.unit,
    };
  }

  private between(a: Elite, b: Elite): number {
    return this.distances.get(a)!.get(b) ?? this.distances.get(b)!.get(a)!;
  }
}

// Tries each lever on the plan, exactly as applying it would, and keeps those that help.
import type { Order, Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { HOUR } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import { act } from '../steering/act';
import type { Action } from '../steering/action';
import { effectOn, type OrderEffect } from '../steering/effect';
import { type Desk } from '../steering/issuing';
import type { Lever } from './candidates';

/** Some other orders, the most affected first, and the seconds of lateness that they gain or lose in all. */
export interface Others {
  orders: string[];
  seconds: number;
}

/** Plain data, so that it can leave a worker. */
export interface Remedy {
  action: Action;
  /** When the order is then done, by how many seconds sooner, and how late it still is. */
  done: number;
  sooner: number;
  lateBy: number;
  losing: Others;
  gaining: Others;
  /** How many of the losing orders were on time. */
  newlyLate: number;
}

const othersOf = (effects: OrderEffect[], own: Order): Others => {
  const others = effects.filter(({ order }) => order !== own);
  return {
    orders: others.map(({ order }) => order.id),
    seconds: others.reduce((sum, { lateBefore, lateAfter }) => sum + Math.abs(lateAfter - lateBefore), 0),
  };
};

function scheduleAfter(desk: Desk, action: Action): Schedule | null {
  try {
    return act(desk, action).schedule;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Null if it cannot be done, or gains the order less than an hour and less than a tenth of its lateness. */
function tryAction(desk: Desk, plant: Plant, order: Order, action: Action): Remedy | null {
  const after = scheduleAfter(desk, action);
  if (!after) return null;
  const { done } = after.orders[order.index];
  const [sooner, lateBy] = [desk.schedule.orders[order.index].done - done, Math.max(0, done - order.due)];
  if (lateBy > 0 && sooner < Math.min(HOUR, (lateBy + sooner) / 10)) return null;
  const { losing, gaining } = effectOn(plant, desk.schedule, after);
  return {
    action,
    done,
    sooner,
    lateBy,
    losing: othersOf(losing, order),
    gaining: othersOf(gaining, order),
    newlyLate: losing.filter(({ lateBefore }) => lateBefore === 0).length,
  };
}

const netCost = ({ losing, gaining }: Remedy): number => losing.seconds - gaining.seconds;

/** What leaves the order least late, and of those what is best for the other orders. */
const bestFirst = (a: Remedy, b: Remedy): number => a.lateBy - b.lateBy || netCost(a) - netCost(b);

/** A larger size of a lever has to gain clearly more. */
const outdoes = (larger: Remedy, smaller?: Remedy): boolean =>
  !smaller || larger.lateBy === 0 || larger.sooner > 1.1 * smaller.sooner;

/** Yields, after each trial, the remedies so far: at most one size of each lever. */
export function* findRemedies(desk: Desk, plant: Plant, order: Order, levers: Lever[]): Generator<Remedy[]> {
  const [found, tried] = [new Map<Lever, Remedy>(), new Set<string>()];
  for (const lever of levers) {
    for (const action of lever) {
      // Two machines of one work center can lead to the same overtime.
      if (tried.has(JSON.stringify(action))) continue;
      tried.add(JSON.stringify(action));
      const remedy = tryAction(desk, plant, order, action);
      if (remedy && outdoes(remedy, found.get(lever))) found.set(lever, remedy);
      yield [...found.values()].sort(bestFirst);
      if (remedy?.lateBy === 0) break;
    }
  }
}

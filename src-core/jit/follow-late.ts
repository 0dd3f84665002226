// Fits a just-in-time plan to a plant that has changed.
import { HORIZON } from '../plant/time';
import { NO_TURN, turnAt, type Course } from '../schedule/course';
import { follow, isLower } from '../schedule/follow';
import type { Workload } from '../schedule/workload';
import type { Plan } from '../shop/shop';
import { tailsOf } from '../shop/tails';
import { wantedBy } from './safety';

/** New work takes its turn this many times its own path before it is wanted: the least that keeps the dates. */
const LEADS = [1, 2, 4];

/** From now on, holding back makes all work as late as it can be. */
export function holdUntilDue({ shop, kernel }: Workload, safetyHours: number): void {
  kernel.provide({
    wishes: new Int32Array(shop.size).fill(HORIZON),
    patience: Int32Array.from(shop.due, (due) => wantedBy(due, safetyHours)),
  });
}

function withNewWorkLate({ shop, kernel }: Workload, course: Course): Course[] {
  if (!course.turn.includes(NO_TURN)) return [];
  const [tails, wanted] = [tailsOf(shop), kernel.ints('patience').slice()];
  const turnOf = (op: number, lead: number): number =>
    turnAt(shop.due[shop.order[op]] === Infinity ? HORIZON : Math.round(wanted[shop.order[op]] - lead * tails[op]));
  return LEADS.map((lead) => ({
    ...course,
    turn: course.turn.map((turn, op) => (turn === NO_TURN ? turnOf(op, lead) : turn)),
  }));
}

/** The sequences are what keeps the stock low, so work gives way only where that saves a pin or lateness. */
export function followLate(workload: Workload, course: Course): void {
  const { kernel } = workload;
  const strict = [...withNewWorkLate(workload, course), course].map((each): [Course, boolean] => [each, true]);
  let best: { plan: Plan; faults: number[] } | undefined;
  for (const [each, isStrict] of [...strict, [course, false] as const]) {
    follow(workload, each, 'due-dates', isStrict);
    const faults = [workload.missedPins().length, kernel.measure().tardiness];
    if (!best || isLower(faults, best.faults)) best = { plan: kernel.readPlan(), faults };
    if (faults.every((fault) => fault === 0)) break;
  }
  kernel.loadPlan(best!.plan);
}

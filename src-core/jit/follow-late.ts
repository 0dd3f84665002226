// Fits a just-in-time plan to a plant that has changed.
import { HORIZON } from '../plant/time';
import { copyOf, NO_TURN, turnAt, type Course } from '../schedule/following/course';
import { follow, isLower } from '../schedule/following/follow';
import type { Schedule } from '../schedule/schedule';
import type { Workload } from '../schedule/workload';
import type { Plan } from '../shop/shop';
import { tailsOf } from '../shop/tails';
import { wantedBy } from './safety';

/** New work is tried this many times its own path before it is wanted. */
const LEADS = [1, 2, 4];

/** From now on, holding back makes all work as late as it can be, and so is what is bought for an order itself. */
export function holdUntilDue({ shop, kernel, netting }: Workload, safetyHours: number): void {
  const patience = Int32Array.from(shop.due, (due) => wantedBy(due, safetyHours));
  const buysOwnItem = (order: number): boolean =>
    netting[order].purchases.some(({ feeds }) => feeds.some(({ job }) => job === null));
  kernel.provide({
    wishes: new Int32Array(shop.size).fill(HORIZON),
    patience,
    suppliedAt: shop.suppliedAt.map((time, order) => (buysOwnItem(order) ? Math.max(time, patience[order]) : time)),
  });
}

/** An order whose Due is not what it was planned for counts as new, but for its pinned and running work. */
function withoutRedated({ plant, shop, fixtures }: Workload, course: Course, earlier: Schedule): Course {
  const [open, shift] = [copyOf(course), earlier.origin - plant.origin];
  const dues = new Map(earlier.orders.map(({ order, due }) => [order, (due ?? Infinity) + shift]));
  for (const { id, index, due } of plant.orders)
    if (dues.get(id) !== due) open.turn.fill(NO_TURN, shop.opFirst[index], shop.opFirst[index + 1]);
  for (const { op } of fixtures) open.turn[op] = course.turn[op];
  return open;
}

function withNewWorkLate({ shop, kernel }: Workload, course: Course): Course[] {
  const [tails, wanted] = [tailsOf(shop), kernel.ints('patience').slice()];
  const turnOf = (op: number, lead: number): number => turnAt(Math.round(wanted[shop.order[op]] - lead * tails[op]));
  return LEADS.map((lead) => ({
    ...course,
    turn: course.turn.map((turn, op) => (turn === NO_TURN ? turnOf(op, lead) : turn)),
  }));
}

/** The sequences are what keeps the stock low, so work gives way only where that saves a pin or lateness. */
export function followLate(workload: Workload, course: Course, earlier: Schedule): void {
  const { kernel, shop } = workload;
  const open = withoutRedated(workload, course, earlier);
  const courses = open.turn.includes(NO_TURN) ? [course, ...withNewWorkLate(workload, open)] : [course];
  let best: { plan: Plan; merit: number[] } | undefined;
  for (const isStrict of [true, false]) {
    if (best && best.merit[0] + best.merit[1] === 0) break;
    for (const each of isStrict ? courses : courses.slice(0, 2)) {
      follow(workload, each, 'due-dates', isStrict);
      const [plan, missed] = [kernel.readPlan(), workload.missedPins().length];
      kernel.call.holdBack(shop.size);
      const merit = [missed, kernel.measure().tardiness, Number(!isStrict), kernel.call.holdingCost()];
      if (!best || isLower(merit, best.merit)) best = { plan, merit };
    }
  }
  kernel.loadPlan(best!.plan);
}

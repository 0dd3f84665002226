// Plans a workload along an earlier course.
import { HORIZON, HOUR, NEVER } from '../../plant/time';
import { NONE, type Plan } from '../../shop/shop';
import { dispatchByRule } from '../rules';
import type { Goal } from '../settings';
import type { Workload } from '../workload';
import { assign, copyOf, NO_TURN, timeOfTurn, turnAt, withSpareAids, type Course } from './course';

interface Manner {
  /** How long an operation may keep its machine waiting before others go first, or be delayed before it goes elsewhere. */
  patience: number;
  changesMachines: boolean;
}

const STRICTLY: Manner = { patience: NEVER, changesMachines: false };
/** From the least change to the most. */
const MANNERS: Manner[] = [
  STRICTLY,
  { patience: 4 * HOUR, changesMachines: false },
  { patience: HOUR / 4, changesMachines: false },
  { patience: 4 * HOUR, changesMachines: true },
  { patience: HOUR, changesMachines: true },
  { patience: HOUR / 4, changesMachines: true },
];

/** Work that the course lacks goes where the due-date rule would put it, or else last. */
function withNewWork(workload: Workload, course: Course): Course[] {
  if (!course.turn.includes(NO_TURN)) return [course];
  const { kernel } = workload;
  dispatchByRule(kernel, 'edd');
  return [(op: number) => kernel.call.startOf(op), () => HORIZON].map((startOf) => ({
    ...course,
    turn: course.turn.map((turn, op) => (turn === NO_TURN ? turnAt(startOf(op)) : turn)),
  }));
}

function withFixtures({ shop, fixtures }: Workload, earlier: Course): Course {
  const course = copyOf(earlier);
  for (const { op, machine, pin } of fixtures) {
    if (machine !== NONE) assign(shop, course, op, machine);
    if (!pin) course.turn[op] = turnAt(-HORIZON);
    // Work that now fits before a pin that was moved need not stay behind it.
    else if (timeOfTurn(course.turn[op]) !== pin.start)
      course.turn[op] = turnAt(pin.start + shop.run[shop.modeFirst[op]] - 1);
  }
  return course;
}

function run({ kernel }: Workload, course: Course, manner: Manner, heedsAnchors: boolean): void {
  kernel.assign(course);
  kernel.ints('keys').set(course.turn);
  kernel.call.follow(manner.patience, manner.changesMachines, heedsAnchors);
}

/** Leaves a plan in hand that has the course's own sequences, unless those break a pin that can be kept. */
function followStrictly(workload: Workload, course: Course): void {
  const { kernel, fixtures } = workload;
  run(workload, course, STRICTLY, false);
  // The anchors allow for the worst case, so they might push aside work that does fit.
  if (fixtures.some(({ op }) => kernel.call.startOf(op) > kernel.call.latestStartOf(op)))
    run(workload, course, STRICTLY, true);
}

/** The plans that keep the course's machines and sequences: two, if there is new work. */
export function strictPlans(workload: Workload, course: Course): Plan[] {
  return withNewWork(workload, withFixtures(workload, course)).map((each) => {
    followStrictly(workload, each);
    return workload.kernel.readPlan();
  });
}

/** The lowest is best, and each figure counts only between plans that tie on those before it. */
function meritOf(workload: Workload, goal: Goal, { changesMachines }: Manner): number[] {
  const { makespan, tardiness, flow } = workload.kernel.measure();
  const faults = makespan > HORIZON ? Infinity : workload.missedPins().length;
  return [faults, goal === 'makespan' ? makespan : tardiness, Number(changesMachines), flow];
}

export const isLower = (a: number[], b: number[]): boolean => {
  const at = a.findIndex((value, i) => value !== b[i]);
  return at >= 0 && a[at] < b[at];
};

/**
 * Leaves a plan in hand that keeps to the course, but for delayed work that gives way where the plan gains by it.
 * With `isStrict`, none does.
 */
export function follow(workload: Workload, course: Course, goal: Goal, isStrict = false): void {
  const { kernel } = workload;
  let best: { plan: Plan; merit: number[] } | undefined;
  for (const each of withNewWork(workload, withFixtures(workload, course))) {
    const loose = isStrict ? each : withSpareAids(workload.shop, each);
    for (const manner of isStrict ? [STRICTLY] : MANNERS) {
      if (manner === STRICTLY) followStrictly(workload, each);
      else run(workload, loose, manner, true);
      const merit = meritOf(workload, goal, manner);
      if (!best || isLower(merit, best.merit)) best = { plan: kernel.readPlan(), merit };
    }
  }
  if (best!.merit[0] === Infinity) dispatchByRule(kernel, 'edd');
  else kernel.loadPlan(best!.plan);
}

// Plans the fixtures and all that they wait for, ahead of any other work, and makes them the kernel's anchors.
import { sumOf } from '../../common/lists';
import type { Kernel } from '../../kernel/kernel';
import { HORIZON, MINUTE } from '../../plant/time';
import { NONE, shortestRuns, type Plan, type Shop } from '../../shop/shop';
import { assign, copyOf, NO_TURN, timeOfTurn, turnAt, type Course } from '../following/course';
import { listByTime, listInTurn } from '../listing';
import { Timeline } from '../timeline';
import type { Fixture } from './fixtures';

/** Beside its delay. Many pins that slip by minutes do less harm than a few that give way to the rest and lose a day. */
const COST_OF_MISSED_PIN = 30 * MINUTE;

/** Each after all that it waits for. */
export function withAncestors(shop: Shop, fixtures: Fixture[]): number[] {
  const isIn = new Uint8Array(shop.size);
  for (const { op } of fixtures) isIn[op] = 1;
  const ops: number[] = [];
  for (let op = shop.size - 1; op >= 0; op--) {
    if (!isIn[op]) continue;
    ops.push(op);
    for (let arc = shop.predFirst[op]; arc < shop.predFirst[op + 1]; arc++) isIn[shop.preds[arc]] = 1;
  }
  return ops.reverse();
}

/** False if the course leaves a choice open. */
function keepCourse(kernel: Kernel, ops: number[], fixtures: Fixture[], earlier: Course): boolean {
  const [{ shop }, course] = [kernel, copyOf(earlier)];
  for (const { op, machine, pin } of fixtures) {
    if (machine !== NONE) assign(shop, course, op, machine);
    if (!pin) course.turn[op] = NO_TURN + 1;
    else if (timeOfTurn(course.turn[op]) !== pin.start) course.turn[op] = turnAt(pin.start);
  }
  const isOpen = (op: number): boolean =>
    course.turn[op] === NO_TURN ||
    course.mode[op] === NONE ||
    (course.unit[op] === NONE && shop.aid[course.mode[op]] !== NONE);
  if (ops.some(isOpen)) return false;
  kernel.assign(course);
  listInTurn(kernel, ops, course.turn);
  kernel.call.retime(ops.length);
  return true;
}

/** Running work first, and the rest by about when it has to start. */
function byUrgency(shop: Shop, ops: number[], fixtures: Fixture[]): number[] {
  const [runs, latest] = [shortestRuns(shop), new Float64Array(shop.size).fill(Infinity)];
  for (const { op, pin } of fixtures) latest[op] = pin ? pin.start : -2 * HORIZON;
  for (const op of ops.toReversed()) {
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      latest[op] = Math.min(latest[op], latest[shop.succs[arc]] - runs[op] - shop.wait[shop.modeFirst[op]]);
    }
  }
  return ops.toSorted((a, b) => latest[a] - latest[b] || a - b);
}

/** Gives the most urgent operation the first gap that holds it. With `reserves`, each pin's place is kept free for it. */
function fillGaps(
  kernel: Kernel,
  ops: number[],
  fixtures: Fixture[],
  preferred?: Int32Array,
  reserves = true,
): boolean {
  const { shop, call } = kernel;
  const machines = preferred?.slice() ?? new Int32Array(shop.size).fill(NONE);
  for (const { op, machine } of fixtures) if (machine !== NONE) machines[op] = machine;
  const [timeline, hasPlace] = [new Timeline(kernel), new Set<number>()];
  // What a pin waits for has no times yet, so its transfer lots cannot be counted.
  kernel.ints('overlaps').fill(NONE);
  const startOf = ({ pin }: Fixture): number => pin?.start ?? -2 * HORIZON;
  for (const { op, pin } of reserves ? fixtures.toSorted((a, b) => startOf(a) - startOf(b)) : []) {
    timeline.insert(op, machines[op], Math.max(shop.release[op], Math.min(HORIZON, pin?.start ?? 0)));
    if (pin && call.startOf(op) !== pin.start) timeline.remove(op);
    else hasPlace.add(op);
  }
  kernel.ints('overlaps').set(shop.overlaps);
  for (const op of byUrgency(shop, ops, fixtures)) {
    if (hasPlace.has(op)) timeline.remove(op);
    timeline.insert(op, machines[op], call.readyAt(op));
  }
  listByTime(kernel, ops);
  call.retime(ops.length);
  return true;
}

export const missesPin = ({ call }: Kernel, { op, pin }: Fixture): boolean =>
  pin !== null && call.startOf(op) !== pin.start;

/** A pin that cannot be kept still holds its operation to its machine, which runs it as soon after as it can. */
export function anchor(kernel: Kernel, fixtures: Fixture[], course: Course | null): void {
  const { shop, call } = kernel;
  const [release, isFixed] = [kernel.ints('release'), kernel.ints('isFixed').fill(0)];
  release.set(shop.release);
  for (const { op, pin } of fixtures) {
    release[op] = Math.max(release[op], Math.min(HORIZON, pin?.start ?? 0));
    isFixed[op] = 1;
  }
  const ops = withAncestors(shop, fixtures);
  const attempts = [
    () => course && keepCourse(kernel, ops, fixtures, course),
    () => course && fillGaps(kernel, ops, fixtures, course.machine),
    () => fillGaps(kernel, ops, fixtures),
    () => fillGaps(kernel, ops, fixtures, course?.machine, false),
  ];
  let best: { plan: Plan; cost: number } | undefined;
  for (const attempt of attempts) {
    if (best?.cost === 0 || !attempt()) continue;
    const end = kernel.ints('end');
    const missed = fixtures.filter((each) => missesPin(kernel, each));
    const cost = ops.some((op) => end[op] > HORIZON)
      ? Infinity
      : sumOf(missed, ({ op, pin }) => COST_OF_MISSED_PIN + call.startOf(op) - pin!.start);
    if (!best || cost < best.cost) best = { plan: kernel.readPlan(), cost };
  }
  kernel.loadPlan(best!.plan, ops.length);
  call.setAnchors(ops.length);
}

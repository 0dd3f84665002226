// The decisions of an earlier schedule, for the operations of today's shop.
import { machineNumbers } from '../../plant/look-ups';
import type { Plant } from '../../plant/model';
import { HORIZON } from '../../plant/time';
import { modeOn, NONE, type Shop } from '../../shop/shop';
import type { Operation } from '../schedule';

/** By operation. NONE leaves a choice open. */
export interface Course {
  mode: Int32Array;
  machine: Int32Array;
  unit: Int32Array;
  /** The lowest goes first. NO_TURN for work that the schedule lacks. */
  turn: Int32Array;
}

export const NO_TURN = -(2 ** 31);
/** As in the kernel's follower. */
const TURNS_A_SECOND = 4;

/** Of the operations that start at one moment, one with only a setup goes first, and one that takes time last. */
export function turnAt(start: number, takesTime = true, hasSetup = false): number {
  return TURNS_A_SECOND * Math.max(-HORIZON, Math.min(HORIZON, start)) + (takesTime ? 2 : hasSetup ? 0 : 1);
}

export const timeOfTurn = (turn: number): number => Math.floor(turn / TURNS_A_SECOND);

export const copyOf = ({ mode, machine, unit, turn }: Course): Course => ({
  mode: mode.slice(),
  machine: machine.slice(),
  unit: unit.slice(),
  turn: turn.slice(),
});

/** Its unit stays, if it needs the same aid there. */
export function assign(shop: Shop, course: Course, op: number, machine: number): void {
  const mode = machine === NONE ? NONE : modeOn(shop, op, machine);
  if (mode === NONE || course.mode[op] === NONE || shop.aid[mode] !== shop.aid[course.mode[op]]) course.unit[op] = NONE;
  course.mode[op] = mode;
  course.machine[op] = mode === NONE ? NONE : machine;
}

/** An aid with a unit that nothing uses may have got more of them, so its units are left open. */
export function withSpareAids(shop: Shop, course: Course): Course {
  const { mode, unit } = course;
  const isUsed = new Uint8Array(shop.unitFirst.at(-1)!);
  for (const held of unit) if (held !== NONE) isUsed[held] = 1;
  const hasSpare = shop.unitFirst.map((first, aid) =>
    Number(isUsed.subarray(first, shop.unitFirst[aid + 1]).includes(0)),
  );
  return { ...course, unit: unit.map((held, op) => (held !== NONE && hasSpare[shop.aid[mode[op]]] ? NONE : held)) };
}

/** `were` has each operation's counterpart in the schedule. */
export function courseOf(plant: Plant, shop: Shop, were: (Operation | undefined)[]): Course {
  const machines = machineNumbers(plant);
  const column = (value: number): Int32Array => new Int32Array(shop.size).fill(value);
  const course = { mode: column(NONE), machine: column(NONE), unit: column(NONE), turn: column(NO_TURN) };
  were.forEach((was, op) => {
    if (!was) return;
    course.turn[op] = turnAt(was.start, was.end > was.start, was.setupSeconds > 0);
    assign(shop, course, op, machines.get(was.machine) ?? NONE);
    const aid = course.mode[op] === NONE ? NONE : shop.aid[course.mode[op]];
    if (aid === NONE || was.aidUnit === null) return;
    if (shop.unitFirst[aid] + was.aidUnit < shop.unitFirst[aid + 1])
      course.unit[op] = shop.unitFirst[aid] + was.aidUnit;
  });
  return course;
}

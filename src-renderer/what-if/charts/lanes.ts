// What each chart of a comparison shows. All have the same rows, so that a machine is at the same height in each.
import { makeCalendar } from '../../../src-core/plant/calendar';
import type { Machine } from '../../../src-core/plant/model';
import type { Operation } from '../../../src-core/schedule/schedule';
import { mergedNames } from '../../../src-core/what-if/load-differences';
import { counterpartsBetween, hasMoved } from '../../../src-core/what-if/moved-work';
import { machineKey, type Row } from '../../gantt/rows';
import { indexPlan, type Plan } from '../../plan/plan-index';
import type { Side } from '../side';

export interface Lane {
  side: Side;
  plan: Plan;
  /** With the first side's operations, in both directions. The first side's own is empty. */
  counterparts: Map<Operation, Operation>;
}

const NEVER_OPEN = makeCalendar([], []);

export const lanesOf = (sides: Side[]): Lane[] =>
  sides.map((side, position) => ({
    side,
    plan: indexPlan(side.plant, side.schedule),
    counterparts: position > 0 ? counterpartsBetween(sides[0].schedule, side.schedule) : new Map(),
  }));

/** For each lane, what has moved from the first; for the first, what has moved in any other. */
export function movedIn(lanes: Lane[], seconds: number): Set<Operation>[] {
  return lanes.map((lane, position) => {
    const against = position > 0 ? [lane] : lanes.slice(1);
    const isMoved = (operation: Operation): boolean =>
      against.some(({ counterparts }) => hasMoved(operation, counterparts.get(operation), seconds));
    return new Set(lane.plan.schedule.operations.filter(isMoved));
  });
}

/** Work center by work center. */
export function machinesOf(lanes: Lane[]): Machine[] {
  const lists = lanes.map(({ plan }) =>
    [...Map.groupBy(plan.plant.machines, (each) => each.workCenter).values()].flat(),
  );
  const byId = new Map(lists.flat().map((machine) => [machine.id, machine]));
  return mergedNames(lists.map((list) => list.map(({ id }) => id))).map((id) => byId.get(id)!);
}

/** A machine that the plan lacks shows as closed. */
export function rowsFor({ plant, queues }: Plan, machines: Machine[]): Row[] {
  const own = new Map(plant.machines.map((machine) => [machine.id, machine]));
  return machines.map((other) => {
    const machine = own.get(other.id);
    const shown = machine
      ? { machine, queue: queues[machine.index] }
      : { machine: { ...other, calendar: NEVER_OPEN }, queue: [] };
    return { kind: 'machine', key: machineKey(other.id), ...shown };
  });
}

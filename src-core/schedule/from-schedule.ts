// Reads an earlier schedule back into a plan, as far as the plant still has the same work.
import { plainRecipe, type Recipe } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { NEVER } from '../plant/time';
import { NONE, type Plan, type Shop } from '../shop/shop';
import type { Operation, Schedule } from './schedule';
import type { Workload } from './workload';

/** Orders that the schedule lacks get stock last. */
export function recipeOf(plant: Plant, schedule: Schedule): Recipe {
  const byId = new Map(schedule.orders.map((order) => [order.order, order]));
  const known = plant.orders.map((order) => byId.get(order.id));
  const turn = (order: number): number => known[order]?.stockTurn ?? schedule.orders.length;
  return {
    stockTurns: plainRecipe(plant).stockTurns.toSorted((a, b) => turn(a) - turn(b)),
    jobLimits: known.map((order) => order?.jobLimit ?? Infinity),
    buysAhead: known.map((order) => order?.buysAhead ?? false),
  };
}

/** For each operation, the same step of the same lot of the same item and order in the schedule, on today's clock. */
export function counterparts({ plant, netting }: Workload, schedule: Schedule): (Operation | undefined)[] {
  const keyOf = (order: string, item: string): string => JSON.stringify([order, item]);
  const lots = Map.groupBy(schedule.jobs, (job) => keyOf(job.order, job.item));
  const operations = Map.groupBy(schedule.operations, (operation) => operation.job);
  const shift = schedule.origin - plant.origin;
  return netting.flatMap(({ order, jobs }) =>
    jobs.flatMap(({ item }) => {
      const own = operations.get(lots.get(keyOf(order.id, item.id))?.shift()?.job ?? '');
      return item.steps.map((step) => {
        const found = own?.find((operation) => operation.step === step.number);
        return found && shift !== 0 ? { ...found, start: found.start + shift, end: found.end + shift } : found;
      });
    }),
  );
}

function modeOn(shop: Shop, op: number, machine: number): number {
  for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
    if (shop.groups[shop.group[mode]].includes(machine)) return mode;
  }
  return NONE;
}

/** Operations that the schedule lacks keep the machine that they have in the plan in hand, and their time or go last. */
export function planOf(workload: Workload, schedule: Schedule, newWorkLast: boolean): Plan {
  const { plant, shop, kernel } = workload;
  const machines = new Map(plant.machines.map((machine) => [machine.id, machine.index]));
  const plan = kernel.readPlan();
  const turns = new Float64Array(shop.size);
  counterparts(workload, schedule).forEach((was, op) => {
    const machine = machines.get(was?.machine ?? '') ?? NONE;
    const mode = modeOn(shop, op, machine);
    if (was && mode !== NONE) {
      const aid = shop.aid[mode];
      [plan.mode[op], plan.machine[op]] = [mode, machine];
      plan.unit[op] =
        aid === NONE ? NONE : Math.min(shop.unitFirst[aid] + (was.aidUnit ?? 0), shop.unitFirst[aid + 1] - 1);
    }
    // Of those that start at one moment, one with a setup goes first, and one that takes time last.
    turns[op] = was
      ? was.start + (was.end > was.start ? 0.5 : was.setupSeconds > 0 ? 0 : 0.25)
      : kernel.call.startOf(op) + (newWorkLast ? NEVER : 0);
    for (let arc = shop.predFirst[op]; arc < shop.predFirst[op + 1]; arc++) {
      turns[op] = Math.max(turns[op], turns[shop.preds[arc]]);
    }
  });
  plan.list.sort((a, b) => turns[a] - turns[b] || a - b);
  return plan;
}

// The plant in the paper's terms: work centers in the order of the flow, each with its tasks. Periods count from 1.
import { workAt } from '../../plant/calendar';
import { withCommas } from '../../plant/limits';
import type { Machine, Order, Step } from '../../plant/model';
import { InputError } from '../../plant/problems';
import { DAY } from '../../plant/time';
import type { Workload } from '../../schedule/workload';
import { modeOn, NONE } from '../../shop/shop';
import { wantedBy } from '../safety';

const MOST_OPERATIONS = 5_000;
const MOST_PERIODS = 2_000;

/** One lot of a task. */
export interface Lot {
  op: number;
  task: Task;
  /** For each second from its start. */
  holding: number;
  release: number;
  /** By machine of its center. Null where it cannot run. */
  times: ({ setup: number; run: number; wait: number } | null)[];
}

/** The paper's item: one step of one item for one order, with all its lots. */
export interface Task {
  order: Order;
  step: Step;
  lots: Lot[];
  /** The tasks that take its output. */
  parents: Set<Task>;
  /** It is wanted at the start of this period. Infinity if only its parents want it. */
  duePeriod: number;
  /** Neither the plan start, nor a release, nor a purchase lets it start sooner. */
  earliestPeriod: number;
  /** For a period. */
  holding: number;
  seconds: number;
  /** The period in which it starts, once it is planned. */
  from: number;
}

export interface Center {
  name: string;
  machines: Machine[];
  /** By period: its machines' working seconds. */
  capacity: Float64Array;
  tasks: Task[];
}

/** The period at whose start it has to be done. Its parents must have been planned. */
export const untilOf = ({ duePeriod, parents }: Task): number =>
  Math.min(duePeriod, ...Array.from(parents, ({ from }) => from));

/** A step that may run in several work centers stays in the first. */
const centerOf = ({ options }: Step): string => options[0].machine.workCenter;

function refuse(cause: string): never {
  throw new InputError(`Park and Kim's methods cannot plan this plant: ${cause} Leave out --paper.`);
}

/** Each center comes before those that feed it. */
function inFlowOrder(centers: Center[]): Center[] {
  const [sorted, left] = [[] as Center[], new Map(centers.map((center) => [center.name, center]))];
  const fedBy = ({ tasks }: Center): Task | undefined =>
    tasks.flatMap(({ parents }) => [...parents]).find(({ step }) => left.has(centerOf(step)));
  while (left.size > 0) {
    const next = [...left.values()].find((center) => !fedBy(center));
    if (!next) {
      let [center] = left.values();
      for (let steps = 0; steps < left.size; steps++) center = left.get(centerOf(fedBy(center)!.step))!;
      refuse(`material that has left work center ${center.name} comes back to it.`);
    }
    sorted.push(next);
    left.delete(next.name);
  }
  return sorted;
}

/** The workload has a forward plan in hand, by whose end an order with no Due is wanted. */
export function centersOf(workload: Workload, period: number, safetyHours: number): Center[] {
  const { plant, shop, kernel, hasHoldingCosts } = workload;
  if (shop.size > MOST_OPERATIONS) refuse(`it has more than ${withCommas(MOST_OPERATIONS)} operations.`);
  const periodOf = (time: number): number => Math.floor(time / period) + 1;
  const machinesOf = Map.groupBy(plant.machines, ({ workCenter }) => workCenter);
  const undated = periodOf(kernel.measure().makespan) + 1;
  const [tasks, taskOfOp] = [new Map<string, Task>(), [] as Task[]];

  for (let op = 0; op < shop.size; op++) {
    const [order, step, key] = [
      plant.orders[shop.order[op]],
      plant.steps[shop.step[op]],
      `${shop.order[op]} ${shop.step[op]}`,
    ];
    const blank = { duePeriod: Infinity, earliestPeriod: 1, holding: 0, seconds: 0, from: 0 };
    if (!tasks.has(key)) tasks.set(key, { order, step, lots: [], parents: new Set(), ...blank });
    const task = (taskOfOp[op] = tasks.get(key)!);
    const times = machinesOf.get(centerOf(step))!.map(({ index }) => {
      const mode = modeOn(shop, op, index);
      return mode === NONE ? null : { setup: shop.setup[mode], run: shop.run[mode], wait: shop.wait[mode] };
    });
    const holding = ((hasHoldingCosts ? step.item.holdingCost : 1) * shop.quantity[op]) / DAY;
    task.lots.push({ op, task, holding, release: shop.release[op], times });
    task.holding += holding * period;
    task.seconds += Math.min(...times.map((own) => (own ? own.setup + own.run : Infinity)));
    task.earliestPeriod = Math.max(task.earliestPeriod, periodOf(shop.release[op]));
    if (shop.delivers[op])
      task.duePeriod = order.due === Infinity ? undated : periodOf(wantedBy(order.due, safetyHours));
    for (let arc = shop.predFirst[op]; arc < shop.predFirst[op + 1]; arc++) taskOfOp[shop.preds[arc]].parents.add(task);
  }

  const periods = Math.max(1, ...taskOfOp.map(({ duePeriod }) => (duePeriod < Infinity ? duePeriod : 1)));
  if (periods > MOST_PERIODS) refuse(`its last order is due after more than ${withCommas(MOST_PERIODS)} periods.`);
  const centers = [...Map.groupBy(tasks.values(), ({ step }) => centerOf(step))].map(([name, own]) => {
    const machines = machinesOf.get(name)!;
    const workBy = (time: number): number => machines.reduce((sum, { calendar }) => sum + workAt(calendar, time), 0);
    const capacity = Float64Array.from(
      { length: periods + 1 },
      (_, at) => workBy(at * period) - workBy((at - 1) * period),
    );
    return { name, machines, capacity, tasks: own };
  });
  return inFlowOrder(centers);
}

// The runs as a plan of their own, which is what the Gantt chart draws.
import type { Run } from '../../src-core/cycles/advice';
import { workAt } from '../../src-core/plant/calendar';
import type { Order, Plant } from '../../src-core/plant/model';
import { HORIZON } from '../../src-core/plant/time';
import type { Job, Operation } from '../../src-core/schedule/schedule';
import { machineKey, type Row } from '../gantt/rows';
import { indexPlan, type Charted, type Plan } from '../plan/plan-index';
import type { Advised } from './views';

export interface CyclePlan {
  plan: Plan<Charted>;
  /** The machine's, and then one for each item. */
  rows: Row[];
  /** Where the machine only keeps its setup, and runs units as they come. */
  stays: Set<Operation>;
}

/** The chart needs an order for its work, so each item stands as one, with no due date. */
function itemsAsOrders(plant: Plant, { station }: Advised): Order[] {
  const items = new Map(plant.items.map((item) => [item.id, item]));
  const unordered = { due: Infinity, release: 0, weight: 1, customer: null, issued: [] };
  return station.queues.map(({ item, waiting }, index) => ({
    ...unordered,
    index,
    id: item,
    item: items.get(item)!,
    quantity: waiting,
  }));
}

export function cyclePlanOf(whole: Plant, advised: Advised): CyclePlan {
  const { station, advice } = advised;
  const { origin, calendar } = station;
  const machine = { ...whole.machines.find(({ id }) => id === station.machine)!, index: 0, calendar };
  const plant = { ...whole, origin, machines: [machine], orders: itemsAsOrders(whole, advised) };
  const [jobs, operations, stays]: [Job[], Operation[], Set<Operation>] = [[], [], new Set()];
  const steps = new Map(station.queues.map(({ item, step }) => [item, step]));

  function add(
    job: string,
    { item }: Run,
    quantity: number,
    start: number,
    end: number,
    setup: Run['setup'],
  ): Operation {
    jobs.push({ job, order: item, item, quantity, feeds: [] });
    operations.push({
      ...{ job, step: steps.get(item)!, machine: machine.id, aid: null, aidUnit: null },
      ...{ setupStart: setup?.start ?? start, setupEnd: setup?.end ?? start, start, end },
      setupSeconds: Math.round((setup?.minutes ?? 0) * 60),
      runSeconds: calendar.alwaysOpen ? end - start : workAt(calendar, end) - workAt(calendar, start),
    });
    return operations.at(-1)!;
  }

  // Shifts are laid out only so far.
  const end = Math.min(calendar.alwaysOpen ? Infinity : HORIZON, advice.readings.at(-1)!.time);
  for (const [index, run] of advice.runs.filter((each) => each.end <= end).entries()) {
    if (run.setup || run.quantity > 0) add(`Run ${index + 1}`, run, run.quantity, run.start, run.end, run.setup);
    const leaves = Math.min(end, run.leaves ?? end);
    if (leaves > run.end) stays.add(add(`After run ${index + 1}`, run, run.trailing, run.end, leaves, null));
  }
  const plan = indexPlan(plant, { orders: plant.orders.map(() => ({ done: end })), jobs, operations });
  const [queue] = plan.queues;
  const byItem = Map.groupBy(queue, ({ job }) => job.job.item);
  const itemRows = station.queues.map(({ item }): Row => {
    const shown = { ...machine, id: item, workCenter: '' };
    return { kind: 'machine', key: `item ${item}`, machine: shown, queue: byItem.get(item) ?? [] };
  });
  return { plan, rows: [{ kind: 'machine', key: machineKey(machine.id), machine, queue }, ...itemRows], stays };
}

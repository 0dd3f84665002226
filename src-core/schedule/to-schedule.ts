import type { Need, NetJob } from '../netting/net-orders';
import { endAtWork, startAtWork, workAt } from '../plant/calendar';
import { InputError } from '../plant/problems';
import { HORIZON, HORIZON_DAYS } from '../plant/time';
import { firstOperations } from '../shop/build-shop';
import { NONE } from '../shop/shop';
import type { Timeline } from '../shop/timeline';
import type { Workload } from '../shop/workload';
import { kpisOf } from './kpis';
import type { Job, Operation, Purchase, Schedule } from './schedule';

export type Heading = Pick<Schedule, 'method' | 'goal' | 'aims' | 'bounds'>;

/** Refuses a plan that runs past the horizon, naming the first operation that does. */
export function requireWorkingTime({ plant, shop }: Workload, timeline: Timeline): void {
  const op = timeline.plan.list.find((candidate) => timeline.arrives[candidate] > HORIZON);
  if (op === undefined) {
    const order = plant.orders.find(({ index }) => shop.suppliedAt[index] > HORIZON);
    if (!order) return;
    const message = `order ${order.id} waits for material that arrives more than ${HORIZON_DAYS} days after the plan start. Check the Lead days and receipts of ${order.item.id}.`;
    throw new InputError([{ table: 'orders', index: order.index, message }]);
  }
  const [step, machine] = [plant.steps[shop.step[op]], plant.machines[timeline.plan.machine[op]]];
  const work = `step ${step.number} of ${step.item.id} for order ${plant.orders[shop.order[op]].id}`;
  if (shop.release[op] >= HORIZON || timeline.end[op] <= HORIZON) {
    const message = `${work} would end more than ${HORIZON_DAYS} days after the plan start. Check the order's Release, the step's Wait min, and the Lead days and receipts of its components.`;
    throw new InputError([{ table: 'orders', index: shop.order[op], message }]);
  }
  const message = `${machine.id} has no working time left for ${work} within ${HORIZON_DAYS} days of the plan start. Give it more shifts or less downtime, or check the step's times and the order's quantity.`;
  throw new InputError([{ table: 'machines', index: machine.index, column: 'Calendar', message }]);
}

/** A rule sets up as early as it can. The optimiser sets up just before the run, which leaves the machine free until then. */
function setupTimes(timeline: Timeline, early: boolean): { from: Int32Array; to: Int32Array } {
  const { shop, plan } = timeline;
  const [from, to] = [new Int32Array(shop.size), new Int32Array(shop.size)];
  const [machineFree, unitFree] = [new Int32Array(shop.calendars.length), new Int32Array(shop.unitFirst.at(-1)!)];
  for (const op of plan.list) {
    const [machine, unit, setup] = [plan.machine[op], plan.unit[op], timeline.setup[op]];
    const calendar = shop.calendars[machine];
    const free = Math.max(machineFree[machine], unit === NONE ? 0 : unitFree[unit]);
    const work = early ? workAt(calendar, free) : timeline.startWork(op) - setup;
    from[op] = setup === 0 ? timeline.start(op) : startAtWork(calendar, work);
    to[op] = setup === 0 ? from[op] : endAtWork(calendar, work + setup);
    machineFree[machine] = timeline.end[op];
    if (unit !== NONE) unitFree[unit] = timeline.end[op];
  }
  return { from, to };
}

export function toSchedule(workload: Workload, timeline: Timeline, heading: Heading): Schedule {
  const { plant, netting, shop } = workload;
  const { plan } = timeline;
  const firsts = firstOperations(netting);
  const setups = setupTimes(timeline, heading.method !== 'optimise');
  const [jobs, operations, purchases] = [[] as Job[], [] as Operation[], [] as Purchase[]];

  for (const { order, jobs: own, purchases: bought } of netting) {
    const names = new Map<NetJob, string>(own.map((job, i) => [job, `${order.id}/${i + 1}`]));
    for (const [job, name] of names) {
      const feeds = job.feeds.flatMap((need) =>
        need.job ? [{ job: names.get(need.job)!, step: need.job.item.steps[need.stepPosition].number }] : [],
      );
      jobs.push({ job: name, order: order.id, item: job.item.id, quantity: job.quantity, feeds });
      job.item.steps.forEach((step, position) => {
        const op = firsts.get(job)! + position;
        const machine = plant.machines[plan.machine[op]];
        operations.push({
          job: name,
          step: step.number,
          machine: machine.id,
          aid: step.options.find((option) => option.machine === machine)!.aid?.id ?? null,
          setupStart: setups.from[op],
          setupEnd: setups.to[op],
          start: timeline.start(op),
          end: timeline.end[op],
          setupSeconds: timeline.setup[op],
          runSeconds: shop.run[plan.mode[op]],
        });
      });
    }
    const drawnAt = ({ job, stepPosition }: Need): number =>
      job ? timeline.start(firsts.get(job)! + stepPosition) : timeline.done(order.index);
    for (const { item, quantity, feeds } of bought) {
      const arrives = feeds.reduce((first, need) => Math.min(first, drawnAt(need)), Infinity);
      purchases.push({ item: item.id, quantity, order: order.id, orderBy: arrives - item.leadSeconds, arrives });
    }
  }

  const orders = plant.orders.map(({ id, index }) => ({ order: id, done: timeline.done(index), stockTurn: 0 }));
  workload.stockTurns.forEach((order, turn) => (orders[order].stockTurn = turn));
  const kpis = kpisOf(timeline, workload.holding);
  return { origin: plant.origin, ...heading, orders, jobs, operations, purchases, kpis };
}

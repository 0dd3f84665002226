import type { Kernel } from '../kernel/kernel';
import type { Recipe } from '../netting/net-orders';
import type { Need, NetJob, NetOrder } from '../netting/netted';
import { firstOperations } from '../netting/netted';
import { endAtWork, startAtWork, workAt } from '../plant/calendar';
import { NONE, type Plan } from '../shop/shop';
import type { Job, Operation, Purchase, Schedule } from './schedule';
import { RULES } from './settings';
import type { Workload } from './workload';

export type Heading = Pick<Schedule, 'method' | 'goal' | 'aims' | 'bounds' | 'drum' | 'safetyHours' | 'periodPlan'>;

/** A rule sets up as early as it can. The other methods set up just before the run, which leaves the machine free until then. */
function setupTimes(
  kernel: Kernel,
  plan: Plan,
  starts: Int32Array,
  early: boolean,
): { from: Int32Array; to: Int32Array } {
  const { shop } = kernel;
  const [setups, endWork, end] = [kernel.ints('setupTime'), kernel.ints('endWork'), kernel.ints('end')];
  const [from, to] = [new Int32Array(shop.size), new Int32Array(shop.size)];
  const [machineFree, unitFree] = [new Int32Array(shop.calendars.length), new Int32Array(shop.unitFirst.at(-1)!)];
  for (let at = 0; at < plan.list.length; at++) {
    const op = plan.list[at];
    const machine = plan.machine[op];
    const unit = plan.unit[op];
    const setup = setups[op];
    const calendar = shop.calendars[machine];
    const free = Math.max(machineFree[machine], unit === NONE ? 0 : unitFree[unit]);
    const work = early ? workAt(calendar, free) : endWork[op] - shop.run[plan.mode[op]] - setup;
    from[op] = setup === 0 ? starts[op] : startAtWork(calendar, work);
    to[op] = setup === 0 ? from[op] : endAtWork(calendar, work + setup);
    machineFree[machine] = end[op];
    if (unit !== NONE) unitFree[unit] = end[op];
  }
  return { from, to };
}

/** An order's new lots of one item get the free numbers in the order in which they start. */
function namesOf(jobs: NetJob[], taken: Set<string>, startOf: (job: NetJob) => number): Map<NetJob, string> {
  const names = new Map<NetJob, string>();
  let number = 0;
  for (const lots of Map.groupBy(jobs, (job) => job.item.index).values()) {
    if (lots.some(({ name }) => name === null)) lots.sort((a, b) => startOf(a) - startOf(b));
    for (const job of lots) {
      let { name } = job;
      while (name === null || (job.name === null && taken.has(name))) name = `${job.order.id}/${++number}`;
      names.set(job, name);
    }
  }
  return names;
}

/** Each arrives when the plan in hand first draws it. `firsts` has the first operation of each of the order's jobs. */
export function purchasesOf({ call }: Kernel, { order, purchases }: NetOrder, firsts: Map<NetJob, number>): Purchase[] {
  const drawnAt = ({ job, stepPosition }: Need): number =>
    job ? call.startOf(firsts.get(job)! + stepPosition) : call.doneOf(order.index);
  return purchases.map(({ item, quantity, feeds }) => {
    const arrives = feeds.reduce((first, need) => Math.min(first, drawnAt(need)), Infinity);
    return { item: item.id, quantity, order: order.id, orderBy: arrives - item.leadSeconds, arrives };
  });
}

/** Of the plan that the workload's kernel has in hand. */
export function toSchedule(workload: Workload, recipe: Recipe, heading: Heading): Schedule {
  const { plant, netting, shop, kernel } = workload;
  const [plan, kpis] = [kernel.readPlan(), workload.kpis()];
  const [setupTime, end, done] = [kernel.ints('setupTime'), kernel.ints('end'), kernel.ints('done')];
  const firsts = firstOperations(netting);
  const starts = new Int32Array(shop.size);
  for (let op = 0; op < shop.size; op++) starts[op] = kernel.call.startOf(op);
  const isByRule = RULES.some((rule) => rule === heading.method);
  const setups = setupTimes(kernel, plan, starts, isByRule);
  const [jobs, operations, purchases] = [[] as Job[], [] as Operation[], [] as Purchase[]];
  const taken = new Set(plant.jobNumbers);
  for (const { name } of firsts.keys()) if (name !== null) taken.add(name);

  for (const net of netting) {
    const { order, jobs: own } = net;
    const names = namesOf(own, taken, (job) => starts[firsts.get(job)!]);
    for (const job of own) {
      const name = names.get(job)!;
      const feeds: Job['feeds'] = [];
      for (const need of job.feeds)
        if (need.job) feeds.push({ job: names.get(need.job)!, step: need.job.item.steps[need.stepPosition].number });
      jobs.push({ job: name, order: order.id, item: job.item.id, quantity: job.quantity, feeds });
      const first = firsts.get(job)!;
      job.item.steps.forEach((step, position) => {
        const op = first + position;
        const machine = plant.machines[plan.machine[op]];
        operations.push({
          job: name,
          step: step.number,
          machine: machine.id,
          aid: step.options.find((option) => option.machine === machine)!.aid?.id ?? null,
          aidUnit: plan.unit[op] === NONE ? null : plan.unit[op] - shop.unitFirst[shop.aid[plan.mode[op]]],
          setupStart: setups.from[op],
          setupEnd: setups.to[op],
          start: starts[op],
          end: end[op],
          setupSeconds: setupTime[op],
          runSeconds: shop.run[plan.mode[op]],
        });
      });
    }
    for (const purchase of purchasesOf(kernel, net, firsts)) purchases.push(purchase);
  }

  const orders = plant.orders.map(({ id, index, due }) => ({
    order: id,
    done: done[index],
    stockTurn: 0,
    buysAhead: recipe.buysAhead[index],
    jobLimit: recipe.jobLimits[index] === Infinity ? null : recipe.jobLimits[index],
    ...(recipe.lots?.[index] && { lots: recipe.lots[index] }),
    ...(heading.method === 'jit' && due < Infinity && { due }),
  }));
  recipe.stockTurns.forEach((order, turn) => (orders[order].stockTurn = turn));
  return { origin: plant.origin, ...heading, orders, jobs, operations, purchases, kpis };
}

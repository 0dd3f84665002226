import { firstOperations, type NetJob, type NetOrder } from '../netting/netted';
import { withCommas } from '../plant/limits';
import { runningAt } from '../plant/look-ups';
import { InputError } from '../plant/problems';
import { MINUTE, NEVER, wholeSeconds } from '../plant/time';
import type { Catalogue, StepMode } from './catalogue';
import { NONE, type Shop } from './shop';

/** A heap entry has room for the number of any mode. */
const MAX_MODES = 4_000_000;

/** Groups `to` by `from`, keeping their order. */
function adjacency(size: number, from: number[], to: number[]): [first: Int32Array, list: Int32Array] {
  const [first, list] = [new Int32Array(size + 1), new Int32Array(to.length)];
  for (const op of from) first[op + 1]++;
  for (let op = 0; op < size; op++) first[op + 1] += first[op];
  const next = first.slice();
  from.forEach((op, arc) => (list[next[op]++] = to[arc]));
  return [first, list];
}

function precedences(firsts: Map<NetJob, number>, size: number) {
  const [from, to, delivers] = [[] as number[], [] as number[], new Int32Array(size)];
  const link = (before: number, after: number): void => {
    from.push(before);
    to.push(after);
  };
  for (const [job, first] of firsts) {
    const last = first + job.item.steps.length - 1;
    for (let op = first; op < last; op++) link(op, op + 1);
    // A job that has begun goes on even if nothing needs it any more.
    if (job.feeds.length === 0) delivers[last] = 1;
    for (const need of job.feeds) {
      if (need.job) link(last, firsts.get(need.job)! + need.stepPosition);
      else delivers[last] = 1;
    }
  }
  const [[succFirst, succs], [predFirst, preds]] = [adjacency(size, from, to), adjacency(size, to, from)];
  return { delivers, succFirst, succs, predFirst, preds };
}

function modesOf({ modes, resources }: Catalogue, { item, firstMachine }: NetJob, position: number): StepMode[] {
  const all = modes[item.steps[position].index];
  if (!firstMachine || position > 0) return all;
  const own = all.find(({ group }) => resources.groups[group].includes(firstMachine.index))!;
  return [{ ...own, group: firstMachine.index }];
}

function countWork(catalogue: Catalogue, jobs: Iterable<NetJob>): [size: number, modeCount: number] {
  let [size, modeCount] = [0, 0];
  for (const job of jobs) {
    size += job.item.steps.length;
    for (const position of job.item.steps.keys()) modeCount += modesOf(catalogue, job, position).length;
  }
  if (modeCount > MAX_MODES) {
    const message = `the operations have more than ${withCommas(MAX_MODES)} alternatives in all. Name work centers in place of single machines.`;
    throw new InputError([{ table: 'routings', message }]);
  }
  return [size, modeCount];
}

export function buildShop(catalogue: Catalogue, netting: NetOrder[]): Shop {
  const firsts = firstOperations(netting);
  const [size, modeCount] = countWork(catalogue, firsts.keys());
  const shop: Shop = {
    ...catalogue.resources,
    ...precedences(firsts, size),
    size,
    order: new Int32Array(size),
    step: new Int32Array(size),
    family: new Int32Array(size),
    quantity: new Float64Array(size),
    release: new Int32Array(size),
    isRunning: new Int32Array(size),
    overlaps: new Int32Array(size).fill(NONE),
    modeFirst: new Int32Array(size + 1),
    modeOp: new Int32Array(modeCount),
    group: new Int32Array(modeCount),
    run: new Int32Array(modeCount),
    setup: new Int32Array(modeCount),
    wait: new Int32Array(modeCount),
    aid: new Int32Array(modeCount),
    fixed: new Float64Array(modeCount),
    perUnit: new Float64Array(modeCount),
    transferLot: new Float64Array(modeCount),
    opFirst: new Int32Array(netting.length + 1),
    due: Float64Array.from(netting, ({ order }) => order.due),
    weight: Float64Array.from(netting, ({ order }) => order.weight),
    orderRelease: Int32Array.from(netting, ({ order }) => Math.min(NEVER, order.release)),
    suppliedAt: Int32Array.from(netting, ({ suppliedAt }) => Math.min(NEVER, suppliedAt)),
  };

  let [op, mode] = [0, 0];
  for (const [index, { order, jobs }] of netting.entries()) {
    for (const job of jobs) {
      const { item, materialAt } = job;
      item.steps.forEach((step, position) => {
        const running = runningAt(job.running, position);
        const quantity = running?.quantity ?? job.quantity;
        if (running) shop.isRunning[op] = 1;
        shop.order[op] = index;
        shop.step[op] = step.index;
        shop.family[op] = catalogue.families[item.index];
        shop.quantity[op] = quantity;
        shop.release[op] = Math.min(
          NEVER,
          Math.max(materialAt[position], position === 0 && !running ? order.release : 0),
        );
        for (const { group, aid, option } of modesOf(catalogue, job, position)) {
          shop.modeOp[mode] = op;
          shop.group[mode] = group;
          const seconds = wholeSeconds(option.fixedMinutes + option.runMinutes * quantity);
          const spent = Math.min(seconds, running?.spentSeconds ?? 0);
          shop.run[mode] = seconds - spent;
          shop.setup[mode] = running ? 0 : option.setupSeconds;
          shop.wait[mode] = option.waitSeconds;
          shop.aid[mode] = aid;
          shop.fixed[mode] = option.fixedMinutes * MINUTE - spent;
          shop.perUnit[mode] = option.runMinutes * MINUTE;
          shop.transferLot[mode++] = option.transferLot;
          if (option.transferLot < quantity && position + 1 < item.steps.length) shop.overlaps[op + 1] = op;
        }
        shop.modeFirst[++op] = mode;
      });
    }
    shop.opFirst[index + 1] = op;
  }
  return shop;
}

// Orders the drum so that its latest lot is as little late as it can be.
import { sumOf } from '../../common/lists';
import type { Calendar } from '../../plant/calendar';
import { MINUTE } from '../../plant/time';
import { shortestRuns } from '../../shop/shop';
import { LinearModel, type Term } from '../../solver/linear-model';
import type { Drummer, Lot } from './drum';
import { isPulled, type Network } from './network';
import { deadlineOf } from './rope';
import { before, minuteOf } from './working-time';

/** The model has a binary for each pair on a machine, and HiGHS gains nothing on more lots than this in seconds. */
export const MODELLED_LOTS = 16;
const EFFORT = { nodes: 2000, seconds: 3 };

/** By operation: the latest end that leaves time for the buffer and the steps that follow. Infinity: it has no Due. */
export function latestEnds(network: Network, bufferSeconds: number): Float64Array {
  const { shop, tasks } = network;
  const latest = new Float64Array(shop.size).fill(Infinity);
  for (let op = shop.size - 1; op >= 0; op--) {
    const { job, calendar, seconds, waitSeconds } = tasks[op];
    if (job.order.due === Infinity) continue;
    if (shop.delivers[op])
      latest[op] = Math.min(latest[op], before(calendar, deadlineOf(job.order.due, 0), bufferSeconds));
    latest[op] -= waitSeconds;
    const start = before(calendar, latest[op], seconds);
    for (const pred of network.predsOf(op)) latest[pred] = Math.min(latest[pred], start);
  }
  return latest;
}

const lateness = ({ op, machine: { calendar }, end }: Lot, latest: Float64Array): number =>
  latest[op] === Infinity ? 0 : minuteOf(calendar, end) - minuteOf(calendar, latest[op]);

/** In working minutes. */
export const maxTardiness = (lots: Lot[], latest: Float64Array): number =>
  lots.reduce((most, lot) => Math.max(most, lateness(lot, latest)), 0);

/** For a lot: the lots that it waits for, each with the least seconds from that one's end to its own run. */
function gapFinder(network: Network): (op: number) => Map<number, number> {
  const [{ shop, tasks }, runs] = [network, shortestRuns(network.shop)];
  function lag(pred: number, op: number): number {
    const [from, to] = [shop.modeFirst[pred], shop.modeFirst[op]];
    const ahead = shop.overlaps[op] === pred ? Math.max(0, shop.quantity[op] - shop.transferLot[from]) : 0;
    return tasks[pred].waitSeconds - ahead * Math.min(shop.perUnit[from], shop.perUnit[to]);
  }
  return (lot) => {
    const [toRun, gaps] = [new Map([[lot, 0]]), new Map<number, number>()];
    for (let op = lot; op >= shop.opFirst[shop.order[lot]]; op--) {
      for (const pred of toRun.has(op) ? network.predsOf(op) : []) {
        if (isPulled(tasks[pred])) continue;
        const [found, own] = tasks[pred].isOnDrum ? [gaps, 0] : [toRun, runs[pred]];
        found.set(pred, Math.max(found.get(pred) ?? -Infinity, toRun.get(op)! + lag(pred, op) + own));
      }
    }
    return gaps;
  };
}

/** The lots' operations in the model's order. Each keeps its machine, and all times are working minutes of `calendar`. */
async function modelOrder(
  network: Network,
  lots: Lot[],
  latest: Float64Array,
  bufferSeconds: number,
  calendar: Calendar,
): Promise<number[] | null> {
  const model = new LinearModel('minimize');
  const [tardiness, gapsOf] = [model.addColumn({ cost: 1 }), gapFinder(network)];
  const modelled = lots.map((lot) => {
    const { op, runSeconds } = lot;
    const setup = network.shop.setup[network.shop.modeFirst[op]] / MINUTE;
    const [time, release] = [setup + runSeconds / MINUTE, minuteOf(calendar, network.tasks[op].job.order.release)];
    return { ...lot, setup, time, release, end: model.addColumn({ lower: Math.max(time, release + time - setup) }) };
  });
  const apart = (first: number, second: number, ...more: Term[]): Term[] => [[second, 1], [first, -1], ...more];
  let longest = sumOf(modelled, ({ time }) => time) + Math.max(...modelled.map(({ release }) => release));
  for (const { op, end, setup, time } of modelled) {
    if (latest[op] < Infinity) model.addRow(apart(tardiness, end), { upper: minuteOf(calendar, latest[op]) });
    for (const [earlier, gap] of gapsOf(op)) {
      const first = modelled.find((lot) => lot.op === earlier);
      if (!first) continue;
      const rod = (gap + bufferSeconds / 2) / MINUTE - setup;
      longest += Math.max(0, rod);
      model.addRow(apart(first.end, end), { lower: rod + time });
    }
  }
  modelled.forEach((first, place) => {
    for (const second of modelled.slice(place + 1).filter(({ machine }) => machine === first.machine)) {
      const keepsOrder = model.addColumn({ upper: 1, isInteger: true });
      model.addRow(apart(first.end, second.end, [keepsOrder, -longest]), { lower: second.time - longest });
      model.addRow(apart(second.end, first.end, [keepsOrder, longest]), { lower: first.time });
    }
  });
  const best = await model.solve(EFFORT);
  const startOf = ({ end, time }: (typeof modelled)[number]): number => best!.values[end] - time;
  return best && modelled.toSorted((a, b) => startOf(a) - startOf(b)).map(({ op }) => op);
}

/**
 * Tries the order of the latest ends, and then the model on the first lots. An order is kept only if it is better
 * with the real calendars and changeovers, and ends no later than `lots` or the horizon.
 */
export async function leastTardy(
  network: Network,
  drummer: Drummer,
  lots: Lot[],
  bufferSeconds: number,
  horizon: number,
): Promise<Lot[]> {
  const latest = latestEnds(network, bufferSeconds);
  const endOf = (drum: Lot[]): number => drum.reduce((most, { end }) => Math.max(most, end), horizon);
  let best = lots;
  function tryOrder(ops: number[]): void {
    const tried = drummer.lay(network.inOrder(ops));
    if (maxTardiness(tried, latest) < maxTardiness(best, latest) && endOf(tried) <= endOf(lots)) best = tried;
  }
  tryOrder(lots.map(({ op }) => op).sort((a, b) => latest[a] - latest[b] || 0));
  const first = best.slice(0, MODELLED_LOTS);
  if (maxTardiness(first, latest) === 0) return best;
  const order = await modelOrder(network, first, latest, bufferSeconds, first[0].machine.calendar);
  if (order) tryOrder([...order, ...best.slice(MODELLED_LOTS).map(({ op }) => op)]);
  return best;
}

// The times of all other work, from the drum's: forward after it, and backward before it.
import { HORIZON } from '../../plant/time';
import type { Lot } from './drum';
import { isPulled, type Network } from './network';
import { after, before } from './working-time';

/** By operation. Times below 0 lie in the past. */
export interface Rope {
  /** Of its setup. */
  start: Float64Array;
  /** When its output can move on. */
  arrives: Float64Array;
  /** When what it draws has to be there. */
  materialDue: Float64Array;
}

/** When an order has to be done: one with no Due at the end of the horizon, one that is overdue now. */
export const deadlineOf = (due: number, horizon: number): number =>
  due === Infinity ? horizon : Math.max(0, Math.min(HORIZON, due));

export function tieRope(network: Network, lots: Lot[], bufferSeconds: number, horizon: number): Rope {
  const { shop, tasks } = network;
  const [start, materialDue] = [new Float64Array(shop.size), new Float64Array(shop.size)];
  const arrives = new Float64Array(shop.size).fill(Infinity);
  for (const lot of lots) {
    [start[lot.op], arrives[lot.op]] = [lot.setupStart, lot.end + tasks[lot.op].waitSeconds];
    materialDue[lot.op] = before(lot.machine.calendar, lot.setupStart, bufferSeconds);
  }
  tasks.forEach(({ isOnDrum, followsDrum, calendar, seconds, waitSeconds }, op) => {
    if (isOnDrum || !followsDrum) return;
    for (const pred of network.predsOf(op)) if (!isPulled(tasks[pred])) start[op] = Math.max(start[op], arrives[pred]);
    arrives[op] = after(calendar, start[op], seconds) + waitSeconds;
    materialDue[op] = before(calendar, start[op], bufferSeconds);
  });
  for (let op = shop.size - 1; op >= 0; op--) {
    const { job, calendar, seconds, waitSeconds } = tasks[op];
    if (isPulled(tasks[op])) {
      if (shop.delivers[op])
        arrives[op] = Math.min(arrives[op], before(calendar, deadlineOf(job.order.due, horizon), bufferSeconds));
      start[op] = materialDue[op] = before(calendar, arrives[op] - waitSeconds, seconds);
    }
    const crowding = network.crowdingAt(op);
    for (const pred of network.predsOf(op)) {
      if (isPulled(tasks[pred]))
        arrives[pred] = Math.min(arrives[pred], before(tasks[pred].calendar, materialDue[op], crowding(pred)));
    }
  }
  return { start, arrives, materialDue };
}

/** The first step of a job that draws from no other, which is where the rope lets work into the plant. */
export const isGateway = (network: Network, op: number): boolean =>
  network.predsOf(op).length === 0 && !network.shop.isRunning[op];

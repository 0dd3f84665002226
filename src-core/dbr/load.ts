// Each work center's load against its working time, and which of them is the constraint.
import { addTo, sumOf } from '../common/lists';
import type { NetJob, NetOrder } from '../netting/netted';
import { Netter } from '../netting/netter';
import { workAt } from '../plant/calendar';
import { runningAt } from '../plant/look-ups';
import type { Order, Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import type { CenterLoad } from './analysis';
import type { Routes } from './routes';
import type { Demand } from './system/demand';

export interface Work {
  minutes: number;
  setupMinutes: number;
}

/** In that order they get stock. */
export const netInTurn = (plant: Plant, orders: Order[]): NetOrder[] =>
  new Netter(plant, false).net(orders.map((order) => ({ order, jobLimit: Infinity, buysAhead: false })));

/** What is left to do of the jobs, by work center. */
export function workOf(jobs: NetJob[], routes: Routes): Map<string, Work> {
  const work = new Map<string, Work>();
  for (const { item, quantity, running } of jobs) {
    item.steps.forEach((step, position) => {
      const { machine, runMinutes, fixedMinutes, setupSeconds } = routes.rowOf(step);
      const begun = runningAt(running, position);
      if (!work.has(machine.workCenter)) work.set(machine.workCenter, { minutes: 0, setupMinutes: 0 });
      const own = work.get(machine.workCenter)!;
      const whole = fixedMinutes + runMinutes * (begun?.quantity ?? quantity);
      own.minutes += Math.max(0, whole - (begun?.spentSeconds ?? 0) / MINUTE);
      if (!begun) own.setupMinutes += setupSeconds / MINUTE;
    });
  }
  return work;
}

/** `jobs` make the whole demand. */
export function loadOf(plant: Plant, routes: Routes, { products, horizon }: Demand, jobs: NetJob[]): CenterLoad[] {
  const [net, gross] = [workOf(jobs, routes), new Map<string, number>()];
  for (const { minutes } of products.values()) for (const [center, own] of minutes) addTo(gross, center, own);
  return [...Map.groupBy(plant.machines, (machine) => machine.workCenter)].map(([resource, machines]) => ({
    resource,
    machines: machines.length,
    minutes: gross.get(resource) ?? 0,
    netMinutes: net.get(resource)?.minutes ?? 0,
    setupMinutes: net.get(resource)?.setupMinutes ?? 0,
    available: sumOf(machines, ({ calendar }) => workAt(calendar, horizon)) / MINUTE,
  }));
}

/** Infinity for work that has no working time. */
export const shareOf = (minutes: number, available: number): number => (minutes > 0 ? minutes / available : 0);

export const loadShare = ({ netMinutes, setupMinutes, available }: CenterLoad, countsSetups: boolean): number =>
  shareOf(netMinutes + (countsSetups ? setupMinutes : 0), available);

export const isOverloaded = (load: CenterLoad, countsSetups: boolean): boolean =>
  loadShare(load, countsSetups) > 1 + 1e-9;

export const busiestFirst = (load: CenterLoad[], countsSetups: boolean): CenterLoad[] =>
  load.toSorted((a, b) => loadShare(b, countsSetups) - loadShare(a, countsSetups) || 0);

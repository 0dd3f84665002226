// The method's decisions for one plant: the constraint, the mix and the buffer.
import { tidy } from '../../common/quantities';
import type { Order, Plant } from '../../plant/model';
import { didYouMean } from '../../plant/near-match';
import { InputError } from '../../plant/problems';
import { MINUTE } from '../../plant/time';
import type { DrumSettings } from '../../schedule/settings';
import { buildCatalogue, type Catalogue } from '../../shop/catalogue';
import type { CenterLoad } from '../analysis';
import { type Quantities } from '../drum/trim';
import { busiestFirst, isOverloaded, loadOf, netInTurn, shareOf, workOf } from '../load';
import { Routes } from '../routes';
import { economicBuffer } from './buffer-size';
import { demandOf, type Demand } from './demand';
import { chooseMix, type Mix } from './mix';

/** A work center of which the mix takes this much joins the drum. */
const FULL = 0.95;

export interface System {
  plant: Plant;
  catalogue: Catalogue;
  routes: Routes;
  settings: DrumSettings;
  demand: Demand;
  load: CenterLoad[];
  mix: Mix;
  /** The mix, order by order. */
  wanted: Quantities;
  /** Those of the drum, the busiest first. None: the market is the constraint. */
  centers: string[];
  busiest: CenterLoad;
  bufferSeconds: number;
  /** How many jobs the whole demand takes. */
  jobCount: number;
}

function namedCenters({ machines }: Plant, names: string[]): string[] {
  return names.map((name) => {
    const machine = machines.find(({ workCenter }) => workCenter === name) ?? machines.find(({ id }) => id === name);
    if (machine) return machine.workCenter;
    const hint = didYouMean(name, new Set(machines.map(({ workCenter }) => workCenter)));
    throw new InputError(`The constraint "${name}" is no work center of the machines table.${hint}`);
  });
}

function shareOut({ orders, products }: Demand, { quantities }: Mix): Quantities {
  const wanted: Quantities = new Map(orders.map((order) => [order, 0]));
  for (const { item, orders: own, demand } of products.values()) {
    let left = quantities.get(item)!;
    const isWhole = left === demand;
    for (const order of own) {
      wanted.set(order, isWhole ? order.quantity : Math.min(left, order.quantity));
      left = Math.max(0, tidy(left - order.quantity));
    }
  }
  return wanted;
}

export const partsOf = (quantities: Quantities): Order[] =>
  [...quantities].flatMap(([order, quantity]) => (quantity > 0 ? { ...order, quantity } : []));

/** Throws an InputError for settings that the plant cannot meet. */
export async function systemOf(plant: Plant, settings: DrumSettings, horizon: number): Promise<System> {
  if (plant.machines.length === 0)
    throw new InputError([
      { table: 'machines', message: 'The table has no rows, so there is no drum. Add a machine.' },
    ]);
  const { setups: countsSetups, buffer } = settings;
  const [routes, named] = [new Routes(plant), namedCenters(plant, settings.constraints)];
  const demand = demandOf(plant, routes, horizon);
  const jobsOf = (orders: Order[]) => netInTurn(plant, orders).flatMap(({ jobs }) => jobs);
  const jobs = jobsOf(demand.orders);
  const load = loadOf(plant, routes, demand, jobs);
  const mix = await chooseMix({ plant, routes, demand, jobs, load, countsSetups });
  const [wanted, ranked] = [shareOut(demand, mix), busiestFirst(load, countsSetups)];

  let drum = ranked.filter(({ resource }) => named.includes(resource));
  if (named.length === 0 && isOverloaded(ranked[0], countsSetups)) {
    const work = workOf(jobsOf(partsOf(wanted)), routes);
    drum = ranked.filter(({ resource, available }, place) => {
      const { minutes = 0, setupMinutes = 0 } = work.get(resource) ?? {};
      return place === 0 || shareOf(minutes + (countsSetups ? setupMinutes : 0), available) >= FULL;
    });
  }
  const [centers, busiest] = [drum.map(({ resource }) => resource), drum[0] ?? ranked[0]];
  const bufferSeconds = Math.round(
    MINUTE * (buffer === 'auto' ? economicBuffer(demand, mix.quantities, busiest) : buffer),
  );
  const catalogue = buildCatalogue(plant);
  return {
    plant,
    catalogue,
    routes,
    settings,
    demand,
    load,
    mix,
    wanted,
    centers,
    busiest,
    bufferSeconds,
    jobCount: jobs.length,
  };
}

// The method's decisions for one plant: the constraint, the mix, the buffer, and what goes on the drum.
import { sumOf, tidy } from '../netting/lots';
import type { Order, Plant, Step } from '../plant/model';
import { didYouMean } from '../plant/near-match';
import { InputError } from '../plant/problems';
import { MINUTE } from '../plant/time';
import type { DrumSettings } from '../schedule/settings';
import { buildShop } from '../shop/build-shop';
import { buildCatalogue, type Catalogue } from '../shop/catalogue';
import type { CenterLoad } from './analysis';
import { economicBuffer } from './buffer-size';
import { demandOf, minutesOn, type Demand } from './demand';
import { Drummer, drumOrder, type Lot } from './drum';
import { busiestFirst, isOverloaded, loadOf, netInTurn, shareOf, workOf } from './load';
import { chooseMix, type Mix } from './mix';
import { Network } from './network';
import { Routes } from './routes';
import { trim, trimEffort, type Fit, type Quantities } from './trim';
import { cutIntoWaves, type Standing, type Wave } from './waves';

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

/** The waves of some quantities, netted, with their lots on the drum. */
export interface Beat {
  network: Network;
  drummer: Drummer;
  standingOf: (op: number) => Standing;
  lots: Lot[];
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

const partsOf = (quantities: Quantities): Order[] =>
  [...quantities].flatMap(([order, quantity]) => (quantity > 0 ? { ...order, quantity } : []));

/** Throws an InputError for settings that the plant cannot meet. */
export async function systemOf(plant: Plant, settings: DrumSettings, horizon: number): Promise<System> {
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

/** Infinity for a product that visits the drum and takes no time there. */
export function rankOf({ demand, centers }: System, { item }: Order): number {
  const product = demand.products.get(item);
  return product && demand.isPriced ? product.margin! / minutesOn(product, centers) || 0 : 0;
}

function visitsDrum({ demand, centers }: System, { item }: Order): boolean {
  return centers.some((center) => demand.products.get(item)!.minutes.has(center));
}

/** Waves claim stock in drum order, and the products that never visit the drum come last. */
export function beatOf(system: System, quantities: Quantities, splitLots = true): Beat {
  const { plant, catalogue, routes, centers, settings, bufferSeconds } = system;
  const { visiting = [], free = [] } = Object.groupBy(partsOf(quantities), (order) =>
    visitsDrum(system, order) ? 'visiting' : 'free',
  );
  const whole = visiting.map((order): Wave => ({
    order,
    isLeftOut: false,
    due: order.due,
    wave: 1,
    rank: rankOf(system, order),
  }));
  const splits = splitLots && !settings.setups;
  const waves = cutIntoWaves(whole, routes, (step: Step) => centers.includes(routes.centerOf(step)), splits);
  const netting = netInTurn(plant, [...waves.map(({ order }) => order), ...free]);
  const shop = buildShop(catalogue, netting);
  const network = new Network(plant, netting, shop, routes, centers);
  function standingOf(op: number): Standing {
    const { order } = network.tasks[op].job;
    const wave = waves.at(shop.order[op]) ?? { isLeftOut: false, due: order.due, wave: 1, rank: 0 };
    // Issued jobs are not cut anew, so each goes by whether its own material is there.
    const waits = splits && order.issued.length > 0 && (network.predsOf(op).length > 0 || shop.release[op] > 0);
    return waits ? { ...wave, wave: 2 } : wave;
  }
  const drummer = new Drummer(network, bufferSeconds, false);
  return { network, drummer, standingOf, lots: drummer.lay(drumOrder(network, standingOf)) };
}

function fitOf({ demand, busiest }: System, { network: { tasks }, lots }: Beat): Fit {
  const centerOf = ({ op }: Lot): string => tasks[op].center;
  const overrun = new Set(lots.filter(({ end }) => end > demand.horizon).map(centerOf));
  const onBusiest = lots.filter((lot) => centerOf(lot) === busiest.resource);
  return {
    crowded: new Set(lots.flatMap((lot) => (overrun.has(centerOf(lot)) ? tasks[lot.op].job.order.index : []))),
    used: shareOf(sumOf(onBusiest, (lot) => lot.setupSeconds + lot.runSeconds) / MINUTE, busiest.available),
  };
}

/** The mix, less what the drum cannot fit into the horizon: the last orders of the lowest-ranked products. */
export function scheduledQuantities(system: System, splitLots = true): Quantities {
  const victims = [...system.wanted.keys()]
    .filter((order) => system.wanted.get(order)! > 0 && visitsDrum(system, order))
    .sort((a, b) => rankOf(system, a) - rankOf(system, b) || b.due - a.due || b.index - a.index);
  if (victims.length === 0) return system.wanted;
  const effort = trimEffort(system.jobCount);
  return trim(system.wanted, victims, (tried) => fitOf(system, beatOf(system, tried, splitLots)), effort);
}

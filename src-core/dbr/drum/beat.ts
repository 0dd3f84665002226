// What goes on the drum: the mix in waves, laid out, and cut back until it fits the horizon.
import { sumOf } from '../../common/lists';
import type { Order, Step } from '../../plant/model';
import { MINUTE } from '../../plant/time';
import { buildShop } from '../../shop/build-shop';
import { netInTurn, shareOf } from '../load';
import { minutesOn } from '../system/demand';
import { partsOf, type System } from '../system/system';
import { Drummer, drumOrder, type Lot } from './drum';
import { Network } from './network';
import { trim, trimEffort, type Fit, type Quantities } from './trim';
import { cutIntoWaves, type Standing, type Wave } from './waves';

/** The waves of some quantities, netted, with their lots on the drum. */
export interface Beat {
  network: Network;
  drummer: Drummer;
  standingOf: (op: number) => Standing;
  lots: Lot[];
}

/** Infinity for a product that visits the drum and takes no time there. */
function rankOf({ demand, centers }: System, { item }: Order): number {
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

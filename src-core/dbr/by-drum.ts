// A full schedule by drum-buffer-rope: the method's drum, then what its mix left out, and all else at the rope's pace.
import { addTo } from '../common/lists';
import { dustOf } from '../common/quantities';
import { netOrders, plainRecipe, type Recipe } from '../netting/net-orders';
import { type NetJob, type NetOrder } from '../netting/netted';
import type { Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import { boundsOf } from '../schedule/bounds/bounds';
import { recipeOf } from '../schedule/following/from-schedule';
import { requireWorkingTime } from '../schedule/horizon';
import type { Schedule } from '../schedule/schedule';
import { AIMS_OF_GOAL, DEFAULT_DRUM, type SolveSettings } from '../schedule/settings';
import { toSchedule } from '../schedule/to-schedule';
import { Workload } from '../schedule/workload';
import { beatOf, scheduledQuantities, type Beat } from './drum/beat';
import { Drummer, drumOrder } from './drum/drum';
import { Network } from './drum/network';
import { leastTardy } from './drum/tardiness-model';
import type { Standing } from './drum/waves';
import { runByRope } from './scheduling/run-by-rope';
import { horizonOf } from './system/demand';
import { systemOf, type System } from './system/system';

const itemKey = ({ order, item }: NetJob): string => `${order.index} ${item.index}`;

/** The waves of an order become its first jobs. With `byDrum`, orders get stock in drum order. */
function recipeFor({ plant }: System, { network }: Beat, byDrum: boolean, earlier?: Schedule): Recipe {
  const lots = plant.orders.map((): NonNullable<Recipe['lots']>[number] => undefined);
  for (const [index, waves] of Map.groupBy(network.netting, ({ order }) => order.index)) {
    if (waves.length === 1 && waves[0].order.quantity === plant.orders[index].quantity) continue;
    const byItem = Map.groupBy(
      waves.flatMap(({ jobs }) => jobs),
      ({ item }) => item.id,
    );
    lots[index] = [...byItem].map(([item, jobs]) => ({ item, quantities: jobs.map(({ quantity }) => quantity) }));
  }
  const plain = plainRecipe(plant);
  // A pin may depend on the stock that its order had.
  if (plant.pins.size > 0) return { ...(earlier ? recipeOf(plant, earlier) : plain), jobLimits: plain.jobLimits, lots };
  const first = byDrum ? network.netting.map(({ order }) => order.index) : [];
  return { ...plain, stockTurns: [...new Set([...first, ...plain.stockTurns])], lots };
}

/** A job has the standing of the same lot in the method's drum. One that is not there was left out. */
function standings({ network, standingOf }: Beat, netting: NetOrder[]): Map<NetJob, Standing> {
  const ofJob = new Map<NetJob, Standing>();
  network.tasks.forEach(({ job, isOnDrum }, op) => isOnDrum && !ofJob.has(job) && ofJob.set(job, standingOf(op)));
  const [known, found] = [Map.groupBy(ofJob.keys(), itemKey), new Map<NetJob, Standing>()];
  const scheduled = new Map<number, number>();
  for (const { order } of network.netting) addTo(scheduled, order.index, order.quantity);
  for (const job of netting.flatMap(({ jobs }) => jobs)) {
    const { index, due, quantity } = job.order;
    const isLeftOut = (scheduled.get(index) ?? 0) < quantity - dustOf(quantity);
    const same = known.get(itemKey(job))?.shift();
    found.set(job, same ? ofJob.get(same)! : { isLeftOut, due, wave: 2, rank: 0 });
  }
  return found;
}

function placesByMargin({ plant, demand }: System): number[] {
  const margins = plant.orders.map(({ item }) => demand.products.get(item)?.margin ?? 0);
  const places = new Map([...new Set(margins)].sort((a, b) => b - a).map((margin, place) => [margin, place]));
  return margins.map((margin) => places.get(margin)!);
}

/** Throws an InputError when the plant cannot be planned. `earlier` only helps to keep the pins. */
export async function scheduleByDrum(
  plant: Plant,
  { goal, splitLots = true, drum: settings = DEFAULT_DRUM }: Pick<SolveSettings, 'goal' | 'splitLots' | 'drum'>,
  earlier?: Schedule,
): Promise<Schedule> {
  const horizon = horizonOf(plant, settings.days);
  const found = await systemOf(plant, settings, horizon);
  const hasConstraint = found.centers.length > 0;
  const system = hasConstraint ? found : { ...found, centers: [found.busiest.resource] };
  const { catalogue, routes, centers, bufferSeconds, demand } = system;
  // Without prices the last orders would give way, and those come last as it is.
  const whole = new Map(demand.orders.map((order) => [order, order.quantity]));
  const chooses = hasConstraint && demand.isPriced && splitLots;
  const beat = beatOf(system, chooses ? scheduledQuantities(system) : whole, splitLots);

  const recipe = recipeFor(system, beat, hasConstraint, earlier);
  const workload = new Workload(catalogue, netOrders(plant, recipe), earlier);
  const network = new Network(plant, workload.netting, workload.shop, routes, centers);
  const [standingOf, drummer] = [standings(beat, workload.netting), new Drummer(network, bufferSeconds, true)];
  let lots = drummer.lay(drumOrder(network, (op) => standingOf.get(network.tasks[op].job)!));
  if (settings.optimise) lots = await leastTardy(network, drummer, lots, bufferSeconds, horizon);

  runByRope(workload, network, { lots, bufferSeconds, horizon, hasConstraint, places: placesByMargin(system) });
  requireWorkingTime(workload);
  const drum = { workCenters: centers, bufferMinutes: bufferSeconds / MINUTE };
  return toSchedule(workload, recipe, {
    method: 'dbr',
    goal,
    aims: AIMS_OF_GOAL[goal],
    bounds: boundsOf(catalogue, splitLots),
    drum,
  });
}

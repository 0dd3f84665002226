// The whole method, from the load to the score.
import { sumOf } from '../common/lists';
import { tidy } from '../common/quantities';
import { planStart } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { MINUTE } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import type { DrumSettings } from '../schedule/settings';
import type { Analysis, BufferLine, DrumLine, MixLine } from './analysis';
import { plantAsReported, PlanWatch } from './as-reported';
import { BufferWatch, causesOf } from './board';
import { beatOf, scheduledQuantities, type Beat } from './drum/beat';
import { tieRope, type Rope } from './drum/rope';
import { latestEnds, leastTardy, maxTardiness } from './drum/tardiness-model';
import type { Quantities } from './drum/trim';
import { minuteOf } from './drum/working-time';
import { noticesOf } from './findings/notices';
import { jobReleases, materialReleases, orderLines } from './findings/releases';
import { dayScores } from './findings/score';
import { horizonOf, minutesOn } from './system/demand';
import { systemOf, type System } from './system/system';

export interface DrumRequest {
  tables: PlantTables;
  today: string;
  settings: DrumSettings;
  /** The score is measured against it, and so is the buffer board if it has a drum. */
  published?: { schedule: Schedule; at: string };
}

function mixLines({ demand, mix, centers }: System, scheduled: Quantities): MixLine[] {
  return [...demand.products.values()].map((product) => {
    const { item, orders, margin } = product;
    const constraintMinutes = minutesOn(product, centers);
    return {
      item: item.id,
      demand: product.demand,
      quantity: mix.quantities.get(item)!,
      scheduled: tidy(sumOf(orders, (order) => scheduled.get(order)!)),
      margin,
      constraintMinutes,
      marginPerMinute: margin !== null && constraintMinutes > 0 ? margin / constraintMinutes : null,
    };
  });
}

function drumLines({ network, lots }: Beat, rope: Rope, bufferSeconds: number): DrumLine[] {
  const watch = new BufferWatch(network, bufferSeconds);
  return lots.map((lot) => {
    const { op, machine, ...times } = lot;
    return {
      ...times,
      ...watch.lineOf(lot, { jobOf: ({ name }) => name, machineOf: () => undefined }),
      endMinute: minuteOf(machine.calendar, lot.end),
      materialDue: Math.max(0, rope.materialDue[op]),
    };
  });
}

function boardOf(
  plant: Plant,
  own: BufferLine[],
  ownMinutes: number,
  published: DrumRequest['published'],
): Analysis['board'] {
  const pace = published?.schedule.drum;
  const lines = pace ? new PlanWatch(plant, published.schedule).lines() : own;
  return {
    published: pace ? published.at : null,
    bufferMinutes: pace?.bufferMinutes ?? ownMinutes,
    lines,
    causes: causesOf(lines),
  };
}

/** The horizon of `plant`, which starts at the latest report. Days count from the plan start. */
function horizonLeft(plant: Plant, { tables, today, settings }: DrumRequest): number {
  if (settings.days === undefined || tables.progress.length === 0) return horizonOf(plant, settings.days);
  const left = horizonOf(plant, settings.days) - (plant.origin - planStart(tables, today));
  if (left <= 0)
    throw new InputError('Progress is reported beyond the horizon. Choose more days, or move the plan start on.');
  return left;
}

/** Throws an InputError when the plant cannot be netted, or cannot meet the settings. */
export async function analyse(request: DrumRequest): Promise<Analysis> {
  const { tables, today, settings, published } = request;
  const plant = plantAsReported(tables, today);
  const horizon = horizonLeft(plant, request);
  const system = await systemOf(plant, settings, horizon);
  const { centers, bufferSeconds, demand, busiest } = system;
  const scheduled = scheduledQuantities(system);
  const beat = beatOf(system, scheduled);
  const { network } = beat;
  if (settings.optimise) beat.lots = await leastTardy(network, beat.drummer, beat.lots, bufferSeconds, horizon);

  const rope = tieRope(network, beat.lots, bufferSeconds, horizon);
  const { calendar } = plant.machines.find(({ workCenter }) => workCenter === busiest.resource)!;
  const [mix, drum] = [mixLines(system, scheduled), drumLines(beat, rope, bufferSeconds)];
  const [releases, starts] = [materialReleases(network, rope, horizon, calendar), jobReleases(network, rope)];
  const throughputOf = (field: 'quantity' | 'scheduled'): number | null =>
    demand.isPriced ? tidy(sumOf(mix, (line) => line.margin! * line[field])) : null;
  return {
    origin: plant.origin,
    horizon,
    constraint: centers.at(0) ?? null,
    constraints: centers.map((resource) => ({
      resource,
      hourWorth: demand.isPriced ? (system.mix.hourWorth.get(resource) ?? 0) : null,
    })),
    bufferMinutes: bufferSeconds / MINUTE,
    throughput: throughputOf('quantity'),
    scheduledThroughput: throughputOf('scheduled'),
    maxTardinessMinutes: maxTardiness(beat.lots, latestEnds(network, bufferSeconds)),
    load: system.load,
    mix,
    drum,
    releases,
    jobReleases: starts,
    orders: orderLines(network, rope, scheduled, calendar),
    board: boardOf(plant, drum, bufferSeconds / MINUTE, published),
    scores: published ? dayScores(plant, system.routes, tables, published.schedule) : [],
    notices: noticesOf(system, beat, drum, releases, starts),
  };
}

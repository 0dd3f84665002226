// The plant as of its latest report, and a plan by drum-buffer-rope held against it.
import { netOrders } from '../netting/net-orders';
import { type NetJob } from '../netting/netted';
import { buildPlant, planStart } from '../plant/build-plant';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { MINUTE, startOf } from '../plant/time';
import { withPlanStart } from '../progress/roll';
import { counterpartJobs, counterparts, recipeOf } from '../schedule/following/from-schedule';
import type { Schedule } from '../schedule/schedule';
import { type Operation } from '../schedule/schedule';
import { buildShop } from '../shop/build-shop';
import { buildCatalogue } from '../shop/catalogue';
import type { BufferLine, BufferStatus } from './analysis';
import { BufferWatch, type Appointment, type Names } from './board';
import { Network } from './drum/network';
import { Routes } from './routes';

/** Its plan start is "now": the plant's own, or the latest time that a report names. */
export function plantAsReported(tables: PlantTables, today: string): Plant {
  const start = planStart(tables, today);
  const now = tables.progress.reduce(
    (latest, { started, finished }) => Math.max(latest, ...[started, finished].map((at) => (at ? startOf(at) : 0))),
    start,
  );
  return buildPlant(now > start ? withPlanStart(tables, now) : tables, today);
}

/** `schedule` has a drum, and may be older than the plant. Work that it lacks is passed over. */
export class PlanWatch {
  private readonly watch: BufferWatch;
  private readonly planned: (Operation | undefined)[];
  private readonly jobs: Map<NetJob, string>;
  private readonly lots: Appointment[];

  constructor(plant: Plant, schedule: Schedule) {
    const { workCenters, bufferMinutes } = schedule.drum!;
    const netting = netOrders(plant, recipeOf(plant, schedule));
    const shop = buildShop(buildCatalogue(plant), netting);
    const network = new Network(plant, netting, shop, new Routes(plant), workCenters);
    const drum = new Map(
      plant.machines.flatMap((each) => (workCenters.includes(each.workCenter) ? [[each.id, each]] : [])),
    );
    this.watch = new BufferWatch(network, bufferMinutes * MINUTE);
    this.jobs = counterpartJobs(plant, netting, schedule);
    this.planned = counterparts(plant, netting, schedule, this.jobs);
    this.lots = this.planned.flatMap((operation, op) => {
      const machine = operation && drum.get(operation.machine);
      return machine ? { op, machine, setupStart: operation.setupStart + schedule.origin - plant.origin } : [];
    });
  }

  /** In the order in which they start. */
  lines(): BufferLine[] {
    const names: Names = { jobOf: (job) => this.jobs.get(job) ?? null, machineOf: (op) => this.planned[op]?.machine };
    return this.lots.map((lot) => this.watch.lineOf(lot, names)).sort((a, b) => a.setupStart - b.setupStart);
  }

  /** By `operationKey`, for the drum's operations and those that feed it. */
  statuses(): Map<string, BufferStatus> {
    const statuses = [...this.watch.statuses(this.lots)];
    return new Map(
      statuses.flatMap(([op, status]) => (this.planned[op] ? [[operationKey(this.planned[op]), status]] : [])),
    );
  }
}

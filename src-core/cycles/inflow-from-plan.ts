// The work that a plan sends to a machine, as rows of the inflow table.
import { toDigits } from '../common/quantities';
import { workAt } from '../plant/calendar';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, momentText } from '../plant/time';
import { stepOf } from '../progress/begun';
import type { Schedule } from '../schedule/schedule';
import { machineNamed } from './inflow-rows';
import { openShareOf } from './read-station';
import { FORECAST_DAYS } from './settings';

interface Arrival {
  item: string;
  quantity: number;
  /** Null: it is there already. */
  time: number | null;
}

const RATE_DIGITS = 4;

/** Work arrives when the step before it ends. A first step's is issued when the plan starts it. */
function arrivalsAt(plant: Plant, { jobs, operations }: Schedule, machine: string): Arrival[] {
  const jobByName = new Map(jobs.map((job) => [job.job, job]));
  return operations.flatMap((operation, index) => {
    if (operation.machine !== machine) return [];
    const { item, quantity } = jobByName.get(operation.job)!;
    const before = operations[index - 1];
    if (before?.job === operation.job) return { item, quantity, time: before.end };
    const issued = stepOf(plant, operation.job, operation.step);
    if (issued?.job.state !== 'begun') return { item, quantity, time: operation.start };
    return { item, quantity: issued.progress.left, time: null };
  });
}

/** A rate for every four weeks. The last goes on, as orders that are not yet known will follow. */
export function inflowFromPlan(tables: PlantTables, plant: Plant, schedule: Schedule, name: string): Row<'inflow'>[] {
  const row = machineNamed(tables, name);
  const arrivals = arrivalsAt(plant, schedule, row.machine);
  if (arrivals.length === 0) throw new InputError(`The plan sends no work to "${row.machine}".`);
  const end = schedule.operations.reduce((last, op) => (op.machine === row.machine ? Math.max(last, op.end) : last), 0);
  const { calendar } = plant.machines.find(({ id }) => id === row.machine)!;
  // In average days of its week: five working days that end on a Friday are seven.
  const days = Math.max(1, workAt(calendar, end) / openShareOf(tables, row, plant.origin) / DAY);
  const periods = Math.max(1, Math.floor(days / FORECAST_DAYS));

  return [...Map.groupBy(arrivals, ({ item }) => item)].flatMap(([item, own]) => {
    const arriving = new Array<number>(periods).fill(0);
    let waiting = 0;
    for (const { quantity, time } of own) {
      if (time === null) waiting += quantity;
      else arriving[Math.min(periods - 1, Math.floor(time / DAY / FORECAST_DAYS))] += quantity;
    }
    return arriving.map((quantity, period) => {
      const length = period === periods - 1 ? days - period * FORECAST_DAYS : FORECAST_DAYS;
      return {
        resource: row.machine,
        item,
        from: momentText(plant.origin + period * FORECAST_DAYS * DAY),
        waiting: period === 0 ? waiting : null,
        perDay: toDigits(quantity / length, RATE_DIGITS),
      };
    });
  });
}

// What is true on the shop floor now, for lists whose plan may be older.
import type { BufferStatus } from '../dbr/analysis';
import { PlanWatch, plantAsReported } from '../dbr/as-reported';
import { operationKey } from '../plant/look-ups';
import { missingMaterial } from '../insight/missing-material';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { dayOf, stamp } from '../plant/time';
import type { Operation, Schedule } from '../schedule/schedule';
import { movesSince } from './moves-since';

export interface MissingItem {
  item: string;
  quantity: number;
  /** `nothing`: no stock, receipt, purchase or job covers it. */
  waitsFor: 'receipt' | 'purchase' | 'job' | 'nothing';
  /** The job that makes it. */
  job: string | null;
  expected: string | null;
  /** It is expected after the run is to start, or not at all. */
  late: boolean;
}

export interface FloorFacts {
  status: 'planned' | 'running' | 'finished';
  /** The good quantity that has been reported. */
  done: number | null;
  /** What it draws that is not on hand. */
  missing: MissingItem[];
  /** Only in a plan by drum-buffer-rope, for work on the drum or on its way there. */
  buffer?: BufferStatus;
}

export type Floor = (operation: Operation) => FloorFacts;

/** A step also counts as finished once a later one shows it to be. */
function statusOf(plant: Plant, { job, step }: Operation): FloorFacts['status'] {
  const issued = plant.issued.get(job);
  const state = issued?.steps[issued.item.steps.findIndex(({ number }) => number === step)]?.state ?? 'waiting';
  return state === 'waiting' ? 'planned' : state;
}

/** `plant` is built from `tables`, which are the current ones. `planned` is the plant that the schedule was made for. */
export function floorOf(plant: Plant, tables: PlantTables, schedule: Schedule, planned: Plant): Floor {
  const lacks = missingMaterial(movesSince(planned, schedule, plant));
  const reports = new Map(tables.progress.map((row) => [operationKey(row), row]));
  const delivered = new Set(tables.issued.filter((row) => row.delivered !== null).map((row) => row.job));
  const buffers = schedule.drum && new PlanWatch(plantAsReported(tables, dayOf(plant.origin)), schedule).statuses();
  return (operation) => {
    const key = operationKey(operation);
    const missing = (lacks.get(key) ?? []).map(({ item, quantity, supply, isLate }): MissingItem => ({
      item,
      quantity,
      waitsFor: !supply ? 'nothing' : supply.operation ? 'job' : supply.kind === 'receipt' ? 'receipt' : 'purchase',
      job: supply?.operation?.job ?? null,
      expected: supply && stamp(plant.origin + supply.time),
      late: isLate,
    }));
    const status = delivered.has(operation.job) ? 'finished' : statusOf(plant, operation);
    return {
      status,
      done: reports.get(key)?.done ?? null,
      missing,
      ...(buffers?.has(key) && { buffer: buffers.get(key) }),
    };
  };
}

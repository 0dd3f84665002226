// How full machines are, period by period. Times are seconds after the plan start.
import { workBetween, type Span } from '../plant/calendar';
import type { Machine, Plant } from '../plant/model';
import { DAY } from '../plant/time';
import type { Operation, Schedule } from '../schedule/schedule';

export type PeriodUnit = 'day' | 'week';
export type LoadGrouping = 'machine' | 'work-center';

/** In seconds of working time. */
export interface Load {
  run: number;
  setup: number;
  open: number;
}

/** A machine or a work center. */
export interface Resource {
  name: string;
  machines: Machine[];
}

export interface LoadRow extends Resource {
  /** One for each period. */
  loads: Load[];
}

export interface WorkShare {
  operation: Operation;
  run: number;
  setup: number;
}

const FIRST_MONDAY = 4 * DAY;

/** Whole days, or weeks from Monday, that cover the time from the plan start to `end`: at least one. */
export function periodsOf(origin: number, end: number, unit: PeriodUnit): Span[] {
  const length = unit === 'day' ? DAY : 7 * DAY;
  const first = Math.floor((origin - FIRST_MONDAY) / length) * length + FIRST_MONDAY - origin;
  const count = Math.max(1, Math.ceil((end - first) / length));
  return Array.from({ length: count }, (_, i) => [first + i * length, first + (i + 1) * length]);
}

export function resourcesOf({ machines }: Plant, grouping: LoadGrouping): Resource[] {
  const groups = Map.groupBy(machines, (machine) => (grouping === 'machine' ? machine.id : machine.workCenter));
  return [...groups].map(([name, machines]) => ({ name, machines }));
}

function openWithin({ calendar }: Machine, from: number, to: number, period: Span): number {
  return workBetween(calendar, Math.max(from, period[0]), Math.min(to, period[1]));
}

function shareOf(machine: Machine, operation: Operation, period: Span): WorkShare {
  const { setupStart, setupEnd, start, end } = operation;
  return {
    operation,
    run: openWithin(machine, start, end, period),
    setup: openWithin(machine, setupStart, setupEnd, period),
  };
}

/** `periods` follow one another and are of one length. */
export function loadRows(resources: Resource[], schedule: Schedule, periods: Span[]): LoadRow[] {
  const places = new Map<string, { machine: Machine; loads: Load[] }>();
  const rows = resources.map((resource) => {
    const loads = periods.map((period) => ({
      run: 0,
      setup: 0,
      open: resource.machines.reduce((sum, machine) => sum + openWithin(machine, ...period, period), 0),
    }));
    for (const machine of resource.machines) places.set(machine.id, { machine, loads });
    return { ...resource, loads };
  });
  if (periods.length === 0) return rows;

  const [from, to] = periods[0];
  for (const operation of schedule.operations) {
    const place = places.get(operation.machine);
    if (!place) continue;
    const first = Math.max(0, Math.floor((operation.setupStart - from) / (to - from)));
    for (let i = first; i < periods.length && periods[i][0] < operation.end; i++) {
      const { run, setup } = shareOf(place.machine, operation, periods[i]);
      place.loads[i].run += run;
      place.loads[i].setup += setup;
    }
  }
  return rows;
}

/** The operations behind one load, in the order in which they run. */
export function workIn({ machines }: Resource, schedule: Schedule, period: Span): WorkShare[] {
  const byId = new Map(machines.map((machine) => [machine.id, machine]));
  return schedule.operations
    .filter(({ machine }) => byId.has(machine))
    .map((operation) => shareOf(byId.get(operation.machine)!, operation, period))
    .filter(({ run, setup }) => run + setup > 0)
    .sort((a, b) => a.operation.start - b.operation.start);
}

/** From 0 to 1; 0 for a machine that is closed. */
export const busyShare = ({ run, setup, open }: Load): number => (open > 0 ? (run + setup) / open : 0);

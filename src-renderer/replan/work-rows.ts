// The lines of the progress list. Times are seconds since 1970.
import type { Plant, Step, StepProgress } from '../../src-core/plant/model';
import type { PlantTables } from '../../src-core/plant/tables';
import { DAY, startOf } from '../../src-core/plant/time';
import { operationKey } from '../../src-core/plant/look-ups';
import { stepOf } from '../../src-core/progress/begun';
import { showsWork, stepsBooked, type Report } from '../../src-core/progress/job-state';
import type { Schedule } from '../../src-core/schedule/schedule';

export type WorkFilter = 'due' | 'running' | 'all';

export interface WorkRow {
  key: string;
  job: string;
  step: Step;
  /** Where it ran, or else where it is planned; null if neither is known. */
  machine: string | null;
  /** The machine that it is listed under, which a report does not change. */
  listedUnder: string;
  planned: { start: number; end: number } | null;
  /** The followed plan has it: the shop floor knows of it. */
  isExpected: boolean;
  /** Its place among the work of its machine. */
  time: number;
  state: StepProgress['state'];
  quantity: number;
  report: Report | undefined;
  /** It was finished before the plan start, and is booked. */
  isPast: boolean;
}

function placesIn(schedule: Schedule | null): Map<string, { machine: string; start: number; end: number }> {
  const { origin = 0, operations = [] } = schedule ?? {};
  return new Map(
    operations.map((each) => [
      operationKey(each),
      { machine: each.machine, start: origin + each.start, end: origin + each.end },
    ]),
  );
}

/** By machine and time. Work that the `followed` plan has keeps its place in that. */
export function workRows(tables: PlantTables, plant: Plant, working: Schedule, followed: Schedule | null): WorkRow[] {
  const [current, earlier] = [placesIn(working), placesIn(followed)];
  const reports = new Map(tables.progress.filter(showsWork).map((report) => [operationKey(report), report]));
  const issued = new Map(tables.issued.map((row) => [row.job, row]));
  const items = new Map(plant.items.map((item) => [item.id, item]));
  const jobs = new Map(working.jobs.map(({ job, item, quantity }) => [job, { item: items.get(item), quantity }]));
  for (const { job, item, quantity } of followed?.jobs ?? [])
    if (jobs.get(job)?.item?.id === item) jobs.get(job)!.quantity = quantity;
  for (const job of plant.issued.values()) if (job.state !== 'unstarted') jobs.set(job.name, job);

  const rows = [...jobs].flatMap(([job, { item, quantity }]) =>
    (item?.steps ?? []).flatMap((step, position): WorkRow | [] => {
      const key = operationKey({ job, step: step.number });
      const [planned = null, report] = [earlier.get(key) ?? current.get(key), reports.get(key)];
      const found = stepOf(plant, job, step.number);
      const progress = found?.job.state === 'unstarted' ? undefined : found?.progress;
      const state = progress?.state ?? 'waiting';
      if (progress?.input === 0 || issued.get(job)?.delivered) return [];
      const reportedAt = report?.started ?? report?.finished;
      const isBooked = state === 'finished' && position < stepsBooked(step.item, issued.get(job)!);
      return {
        ...{ key, job, step, planned, state, report },
        isExpected: earlier.has(key),
        machine: report?.machine ?? planned?.machine ?? null,
        listedUnder: planned?.machine ?? report?.machine ?? step.options[0].machine.id,
        time: planned?.start ?? (reportedAt ? startOf(reportedAt) : plant.origin),
        quantity: progress?.input ?? quantity,
        isPast: isBooked && !planned && !(report?.finished && startOf(report.finished) > plant.origin),
      };
    }),
  );
  const turns = new Map(plant.machines.map(({ id, index }) => [id, index]));
  const turnOf = (row: WorkRow): number => turns.get(row.listedUnder) ?? turns.size;
  // Work that was finished when the plan was made is no longer in it, and came first.
  // New work comes last: a report can add some, and the next key must not land on it.
  const rankOf = (row: WorkRow): number => (row.isExpected ? 1 : row.planned ? 2 : 0);
  return rows.sort((a, b) => turnOf(a) - turnOf(b) || rankOf(a) - rankOf(b) || a.time - b.time);
}

/** Due is what has begun, and what is to begin by the end of the day of `moment`. */
export function passes(row: WorkRow, filter: WorkFilter, moment: number): boolean {
  if (filter !== 'due') return filter === 'all' || row.state === 'running';
  return !row.isPast && (row.state !== 'waiting' || row.time < (Math.floor(moment / DAY) + 1) * DAY);
}

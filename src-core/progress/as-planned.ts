// Reporting that all went as planned. Times are seconds since 1970.
import { tidy } from '../netting/lots';
import { buildPlant } from '../plant/build-plant';
import { workAt } from '../plant/calendar';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { MINUTE, momentText, startOf } from '../plant/time';
import type { Operation, Schedule } from '../schedule/schedule';
import { operationKey, stepOf } from './begun';
import type { Report } from './job-state';
import { withChanges, withIssued, type ReportChange } from './reporting';

/**
 * The plan whose times the shop floor is working to: the published one, unless the plan start has moved since.
 * The working plan serves less well, since each report pulls the work that is left forward to the plan start.
 */
export const followedPlan = (published: Schedule | undefined, working: Schedule): Schedule =>
  published?.origin === working.origin ? published : working;

/** The followed plan's operations that begin before `until`, and that the working plan has not yet done without. */
export function dueBefore(working: Schedule, followed: Schedule, until: number): Operation[] {
  const [open, limit] = [new Set(working.operations.map(operationKey)), until - followed.origin];
  return followed.operations.filter(
    (each) => (each.start < limit || each.end <= limit) && open.has(operationKey(each)),
  );
}

/** Leaves out what waits for work that has not ended by then, such as a job that makes up for scrap. */
function withoutHeldUp(operations: Operation[], working: Schedule, limit: number): Operation[] {
  const byJob = Map.groupBy(operations, (operation) => operation.job);
  const lastSteps = new Map(working.operations.map(({ job, step }) => [job, step]));
  const heldFrom = new Map<string, number>();
  // A component's jobs come before those that draw it.
  return working.jobs.flatMap(({ job, feeds }) => {
    const own = (byJob.get(job) ?? []).filter(({ step }) => step < (heldFrom.get(job) ?? Infinity));
    if (own.some(({ step, end }) => step === lastSteps.get(job) && end <= limit)) return own;
    for (const fed of feeds) heldFrom.set(fed.job, Math.min(fed.step, heldFrom.get(fed.job) ?? Infinity));
    return own;
  });
}

function asPlanned(plant: Plant, operation: Operation, limit: number, earlier: Report | undefined): ReportChange | [] {
  const { job, step, start, end } = operation;
  const found = stepOf(plant, job, step);
  if (!found || found.progress.state === 'finished') return [];
  const started = earlier?.started ?? momentText(plant.origin + start);
  const report = { job, step, started, machine: earlier?.machine ?? operation.machine };
  // With Done left blank, scrap that is reported later lowers it.
  if (end <= limit)
    return { ...report, done: null, finished: momentText(Math.max(startOf(started), plant.origin + end)) };

  const option = found.job.item.steps[found.position].options.find(({ machine }) => machine.id === operation.machine);
  if (!option?.runMinutes) return report;
  const { calendar } = option.machine;
  const unitsLeft = (workAt(calendar, end) - workAt(calendar, limit)) / (option.runMinutes * MINUTE);
  // Only whole units count as done.
  const units = Math.floor(found.progress.left - unitsLeft + 1e-6);
  return units > 0 && units < found.progress.left ? { ...report, done: tidy((earlier?.done ?? 0) + units) } : report;
}

/** Reports the followed plan as done up to `until`. Scrap and finishes that were reported stay. */
export function withAllAsPlanned(
  tables: PlantTables,
  today: string,
  working: Schedule,
  until: number,
  followed: Schedule = working,
): PlantTables {
  const limit = until - followed.origin;
  const operations = withoutHeldUp(dueBefore(working, followed, until), working, limit);
  const issued = withIssued(tables, working, operations);
  const plant = buildPlant(issued, today);
  const earlier = new Map(tables.progress.map((row) => [operationKey(row), row]));
  return withChanges(
    issued,
    operations.flatMap((each) => asPlanned(plant, each, limit, earlier.get(operationKey(each)))),
  );
}
